package io.github.simptrans.transport.fast;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * A basis in arrays: a spanning tree of the sources, the sinks and one artificial root. Each vertex
 * stands for the arc to its parent. An arc at the root costs so much that it carries something only
 * if the problem has no plan, and once it leaves the tree it is gone.
 *
 * <p>The tree is <em>strongly feasible</em>: every arc of weight 0 points up, to the root. A pivot
 * keeps that by removing the last of the lightest backward arcs that the cycle meets from its apex.
 * A pivot with θ = 0 then always cuts the tree on the source's side, and so lowers the potentials
 * of what it moves. Each pivot lowers the cost or the sum of the potentials, so no tree comes
 * twice.
 *
 * <p>A leaf that no arc of the pool touches is on no cycle. It <em>sleeps</em>: it is left out of
 * the preorder, and holds its potential relative to its parent's, so that pivots pass it by.
 */
final class Tree {
  /** No path costs more than this, and no guessed potential is larger. */
  static final long SPAN = 1L << 57;

  /** Potentials stay within 4 spans, and reduced costs within 9, far from a forbidden cost. */
  private static final long ARTIFICIAL_COST = 2 * SPAN;

  /** A source with so many arcs of reduced cost 0 in the pool likely has more in its row. */
  private static final int MANY_TIES = 6;

  private final int p;
  private final int root;
  private final int[] parent;
  private final boolean[] up; // whether the arc runs from the vertex to its parent
  private final Flows weights; // the root's slot holds θ
  private final long[] potentials;
  private final Preorder order;
  private boolean[] awake;

  /** The most arcs that a path between sources and sinks can have. */
  static long longestPath(int p, int q) {
    return 2L * Math.min(p, q) + 2;
  }

  /** The largest size of a cost for which nothing overflows. */
  static long costLimit(int p, int q) {
    return SPAN / longestPath(p, q);
  }

  /**
   * Ships greedily on arcs of guessed reduced cost 0, and hangs what is left from the root. The
   * costs at the root include the guess, so that arcs that it favours enter first.
   */
  Tree(long[][] costs, Flows amounts, long[] guess, Pool pool) {
    p = costs.length;
    root = guess.length - 1;
    parent = new int[root + 1];
    up = new boolean[root + 1];
    weights = amounts;
    potentials = new long[root + 1];
    Arrays.fill(parent, root);
    parent[root] = -1;
    int[] zeros = new int[p];
    for (int arc = 0; arc < pool.size(); arc++) {
      if (pool.reducedCost(arc, guess) == 0) {
        ship(pool.source(arc), pool.sink(arc), pool.cost(arc));
        zeros[pool.source(arc)]++;
      }
    }
    for (int i = 0; i < p; i++) {
      if (zeros[i] >= MANY_TIES) {
        shipAlongRow(i, costs[i], guess);
      }
    }
    for (int x = 0; x < root; x++) {
      up[x] = x < p || weights.isZero(x);
      if (parent[x] == root) {
        potentials[x] = guess[x] + (up[x] ? ARTIFICIAL_COST : -ARTIFICIAL_COST);
      }
    }
    awake = new boolean[root + 1];
    Arrays.fill(awake, true);
    order = new Preorder(parent);
    order.rebuild(awake);
    for (int x = order.next(root); x != root; x = order.next(x)) {
      potentials[x] += potentials[parent[x]];
    }
  }

  private void shipAlongRow(int source, long[] row, long[] guess) {
    for (int k = 0; k < row.length && parent[source] == root; k++) {
      if (row[k] + guess[p + k] == guess[source]) {
        ship(source, p + k, row[k]);
      }
    }
  }

  /** A step of MinTarif: the end that is used up hangs from the other. */
  private void ship(int source, int sink, long cost) {
    if (parent[source] == root && parent[sink] == root && carries(source) && carries(sink)) {
      int child = weights.less(sink, source) ? sink : source;
      parent[child] = child == sink ? source : sink;
      weights.change(parent[child], child, false);
      potentials[child] = child == sink ? -cost : cost;
    }
  }

  /** Puts to sleep the leaves that are not marked, and marks all other vertices. */
  void keepAwake(boolean[] marked) {
    awake = marked;
    for (int x = 0; x < root; x++) {
      awake[parent[x]] = true;
    }
    for (int x = 0; x < root; x++) {
      potentials[x] -= awake[x] ? 0 : potentials[parent[x]];
    }
    order.rebuild(awake);
  }

  /** Makes every potential true again, with the root's at 0. */
  void wakeAll() {
    long drift = potentials[root];
    for (int x = 0; x <= root; x++) {
      potentials[x] -= awake[x] ? drift : 0;
    }
    for (int x = 0; x < root; x++) {
      potentials[x] += awake[x] ? 0 : potentials[parent[x]];
    }
  }

  /** The Jordan transition with an arc of negative reduced cost. */
  void pivot(int source, int sink, long reducedCost) {
    int apex = order.commonAncestor(source, sink);
    // The cycle runs from the apex down to the source, over the new arc, and up from the sink.
    int leaving = lightestAboveSource(source, apex);
    int other = lightestAboveSink(sink, apex);
    boolean sourceSide = other < 0 || (leaving >= 0 && weights.less(leaving, other));
    leaving = sourceSide ? leaving : other;
    weights.copy(root, leaving);
    if (carries(root)) {
      push(source, apex, false);
      push(sink, apex, true);
    }
    int newTop = sourceSide ? source : sink;
    int newParent = sourceSide ? sink : source;
    order.move(leaving, newTop, newParent, apex);
    turnOver(newTop, leaving, newParent);
    order.shift(newTop, potentials, sourceSide ? reducedCost : -reducedCost);
  }

  private int lightestAboveSource(int source, int apex) {
    int lightest = -1;
    for (int x = source; x != apex; x = parent[x]) {
      if (up[x] && (lightest < 0 || weights.less(x, lightest))) { // ties to the lowest
        lightest = x;
      }
    }
    return lightest;
  }

  private int lightestAboveSink(int sink, int apex) {
    int lightest = -1;
    for (int x = sink; x != apex; x = parent[x]) {
      if (!up[x] && (lightest < 0 || !weights.less(lightest, x))) { // ties to the highest
        lightest = x;
      }
    }
    return lightest;
  }

  private void push(int from, int apex, boolean upwards) {
    for (int x = from; x != apex; x = parent[x]) {
      weights.change(x, root, up[x] == upwards);
    }
  }

  /** Reverses the path from the new top to the old. Each weight moves up one vertex, θ first. */
  private void turnOver(int newTop, int oldTop, int newParent) {
    for (int x = newTop, above = newParent; above != oldTop; ) {
      int oldParent = parent[x];
      parent[x] = above;
      up[x] = x < p;
      weights.swap(x, root);
      above = x;
      x = oldParent;
    }
  }

  /** Whether the artificial arcs carry nothing. */
  boolean isFeasible() {
    for (int x = 0; x < root; x++) {
      if (parent[x] == root && carries(x)) {
        return false;
      }
    }
    return true;
  }

  int sources() {
    return p;
  }

  int root() {
    return root;
  }

  int parent(int x) {
    return parent[x];
  }

  boolean pointsUp(int x) {
    return up[x];
  }

  boolean carries(int x) {
    return !weights.isZero(x);
  }

  BigDecimal weight(int x) {
    return weights.get(x);
  }

  /** The tree's own array, which pivots keep up to date. */
  long[] potentials() {
    return potentials;
  }
}
