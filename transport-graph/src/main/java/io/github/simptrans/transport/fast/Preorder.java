package io.github.simptrans.transport.fast;

import java.util.Arrays;

/**
 * A tree's vertices in preorder, as a ring linked both ways. The subtree of x is the run of {@code
 * size[x]} vertices from x to {@code last[x]}, so it can be moved by changing a few links.
 */
final class Preorder {
  private final int[] parent; // the tree's own array, with the root last
  private final int root;
  private final int[] next;
  private final int[] previous;
  private final int[] size;
  private final int[] last;

  Preorder(int[] parent) {
    this.parent = parent;
    root = parent.length - 1;
    next = new int[parent.length];
    previous = new int[parent.length];
    size = new int[parent.length];
    last = new int[parent.length];
  }

  /** Orders the marked vertices afresh. The parent of each must be marked too. */
  void rebuild(boolean[] marked) {
    int[] nextChild = new int[parent.length];
    int[] sibling = new int[parent.length];
    Arrays.fill(nextChild, -1);
    Arrays.fill(size, 1);
    for (int x = 0; x < root; x++) {
      if (marked[x]) {
        sibling[x] = nextChild[parent[x]];
        nextChild[parent[x]] = x;
      }
    }
    int end = root;
    for (int x = root; x != root || nextChild[root] >= 0; ) {
      int child = nextChild[x];
      if (child >= 0) {
        nextChild[x] = sibling[child];
        link(end, child);
        end = child;
        x = child;
      } else {
        last[x] = end;
        size[parent[x]] += size[x];
        x = parent[x];
      }
    }
    last[root] = end;
    link(end, root);
  }

  int next(int x) {
    return next[x];
  }

  int commonAncestor(int first, int second) {
    int a = first;
    int b = second;
    while (a != b) {
      if (size[a] < size[b]) { // so a is not above b
        a = parent[a];
      } else {
        b = parent[b];
      }
    }
    return a;
  }

  /**
   * Takes out the subtree of the old top, and hangs it by another of its vertices from a new
   * parent. The parents must still be the old ones. No size changes from the apex upwards.
   */
  void move(int oldTop, int newTop, int newParent, int apex) {
    int moved = size[oldTop];
    int before = previous[oldTop];
    link(before, next[last[oldTop]]);
    updateAncestors(parent[oldTop], apex, -moved, last[oldTop], before);
    int end = reorder(oldTop, newTop);
    for (int x = newTop, below = 0; below < moved; x = parent[x]) {
      int oldSize = size[x];
      size[x] = moved - below;
      last[x] = end;
      below = oldSize;
    }
    link(end, next[newParent]);
    link(newParent, newTop);
    updateAncestors(newParent, apex, moved, newParent, end);
  }

  private void updateAncestors(int from, int apex, int growth, int oldLast, int newLast) {
    for (int x = from; x != apex; x = parent[x]) {
      size[x] += growth;
    }
    for (int x = from; x >= 0 && last[x] == oldLast; x = parent[x]) {
      last[x] = newLast;
    }
  }

  /**
   * Links the new top's subtree, and then each ancestor's without the child that it came from: the
   * run before that child's subtree, and the run after it. Returns the last vertex.
   */
  private int reorder(int oldTop, int newTop) {
    int end = last[newTop];
    int beforeChild = previous[newTop];
    int afterChild = next[end];
    for (int child = newTop; child != oldTop; child = parent[child]) {
      int x = parent[child];
      int beforeX = previous[x];
      link(end, x);
      end = beforeChild;
      if (last[x] != last[child]) {
        link(end, afterChild);
        end = last[x];
        afterChild = next[end];
      }
      beforeChild = beforeX;
    }
    return end;
  }

  /**
   * Raises the values of a subtree against the rest, by changing whichever is smaller. All values
   * may so drift, and even wrap round; their differences stay right.
   */
  void shift(int top, long[] values, long by) {
    if (2 * size[top] <= size[root]) {
      add(top, last[top], size[top], values, by);
    } else {
      add(next[last[top]], previous[top], size[root] - size[top], values, -by);
    }
  }

  /** Walks in from both ends, since the processor can follow two chains of links at once. */
  private void add(int first, int end, int count, long[] values, long by) {
    int a = first;
    int b = end;
    for (int pairs = count >> 1; pairs > 0; pairs--) {
      values[a] += by;
      values[b] += by;
      a = next[a];
      b = previous[b];
    }
    values[a] += (count & 1) * by;
  }

  private void link(int a, int b) {
    next[a] = b;
    previous[b] = a;
  }
}
