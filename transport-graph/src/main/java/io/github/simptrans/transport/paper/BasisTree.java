package io.github.simptrans.transport.paper;

import io.github.simptrans.transport.Arc;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The weighted tree T_B. By Lemma 9 its m = p + q − 1 arcs are a basis of problem (9), and their
 * weights are the basic plan. An arc of weight 0 is an arc like any other. Immutable.
 */
public final class BasisTree {
  private final BalancedProblem problem;
  private final SortedMap<Arc, BigDecimal> weights;

  // The tree hangs from w_q. Arcs are listed from there outwards.
  private final List<Arc> outwards = new ArrayList<>();
  private final Arc[] towardsRoot;
  private final int[] depth;

  BasisTree(BalancedProblem problem, SortedMap<Arc, BigDecimal> weights) {
    this.problem = problem;
    this.weights = Collections.unmodifiableSortedMap(weights);
    towardsRoot = new Arc[problem.vertices()];
    depth = new int[problem.vertices()];
    hang();
    // Connected, with one arc fewer than vertices: a tree, by Lemma 6.
    if (weights.size() != problem.vertices() - 1 || outwards.size() != weights.size()) {
      throw new IllegalArgumentException("not a spanning tree: " + weights.keySet());
    }
  }

  /**
   * The tree of these arcs, with the only weights that meet every supply and demand.
   *
   * @throws IllegalArgumentException if the arcs are no spanning tree, or a weight is negative
   */
  public static BasisTree of(BalancedProblem problem, Collection<Arc> arcs) {
    SortedMap<Arc, BigDecimal> weights = new TreeMap<>();
    for (Arc arc : arcs) {
      Objects.checkIndex(arc.source(), problem.sources());
      Objects.checkIndex(arc.sink(), problem.sinks());
      weights.put(arc, BigDecimal.ZERO);
    }
    BasisTree tree = new BasisTree(problem, weights);
    BigDecimal[] left = problem.vertexWeights();
    for (int j = tree.outwards.size() - 1; j >= 0; j--) {
      Arc arc = tree.outwards.get(j);
      int leaf = tree.lowerEnd(arc); // a leaf of what remains, so this arc takes all it has left
      int other = tree.across(arc, leaf);
      if (left[leaf].signum() < 0) {
        throw new IllegalArgumentException("arc " + arc + " would have weight " + left[leaf]);
      }
      weights.put(arc, left[leaf]);
      left[other] = left[other].subtract(left[leaf]);
    }
    return tree;
  }

  /** A breadth-first search from w_q. */
  private void hang() {
    List<List<Arc>> incident = new ArrayList<>();
    for (int vertex = 0; vertex < problem.vertices(); vertex++) {
      incident.add(new ArrayList<>());
    }
    for (Arc arc : weights.keySet()) {
      incident.get(problem.tail(arc)).add(arc);
      incident.get(problem.head(arc)).add(arc);
    }
    int root = problem.vertices() - 1;
    depth[root] = 1; // 0 marks a vertex that is not reached yet
    Deque<Integer> queue = new ArrayDeque<>(List.of(root));
    while (!queue.isEmpty()) {
      int vertex = queue.remove();
      for (Arc arc : incident.get(vertex)) {
        int next = across(arc, vertex);
        if (depth[next] == 0) {
          depth[next] = depth[vertex] + 1;
          towardsRoot[next] = arc;
          outwards.add(arc);
          queue.add(next);
        }
      }
    }
  }

  private int across(Arc arc, int vertex) {
    return vertex == problem.tail(arc) ? problem.head(arc) : problem.tail(arc);
  }

  private int lowerEnd(Arc arc) {
    return depth[problem.tail(arc)] > depth[problem.head(arc)]
        ? problem.tail(arc)
        : problem.head(arc);
  }

  /** The problem whose basis this is. */
  public BalancedProblem problem() {
    return problem;
  }

  /** The arcs of the tree by rising index, each with its weight. */
  public SortedMap<Arc, BigDecimal> weights() {
    return weights;
  }

  /** The plan's coordinate for any arc: 0 off the tree. */
  public BigDecimal weight(Arc arc) {
    return weights.getOrDefault(arc, BigDecimal.ZERO);
  }

  /** The cost of the plan. */
  public Cost cost() {
    return outwards.stream()
        .map(arc -> problem.tariff(arc).times(weight(arc)))
        .reduce(Cost.ZERO, Cost::plus);
  }

  /** The tree's arcs in an order in which each touches w_q or an earlier one. */
  public List<Arc> arcsFromLastSink() {
    return Collections.unmodifiableList(outwards);
  }

  /** The path P_ik from u_i to w_k, which is unique by Lemma 6. */
  public TreePath path(Arc ends) {
    List<Arc> fromSource = new ArrayList<>();
    Deque<Arc> toSink = new ArrayDeque<>();
    int u = problem.tail(ends);
    int w = problem.head(ends);
    while (u != w) {
      if (depth[u] > depth[w]) {
        fromSource.add(towardsRoot[u]);
        u = across(towardsRoot[u], u);
      } else {
        toSink.addFirst(towardsRoot[w]);
        w = across(towardsRoot[w], w);
      }
    }
    fromSource.addAll(toSink);
    return new TreePath(fromSource);
  }

  @Override
  public String toString() {
    return weights.toString();
  }
}
