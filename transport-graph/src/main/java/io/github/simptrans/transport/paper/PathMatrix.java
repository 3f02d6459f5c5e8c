package io.github.simptrans.transport.paper;

import io.github.simptrans.transport.Arc;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The matrix P of Lemma 10: a row for each arc of the tree, and a column for each path P_ik. Its
 * free columns are A_B⁻¹A_N, the body of the s-table, which is why SimpMainTrans need store none.
 */
public final class PathMatrix {
  private PathMatrix() {}

  /** Column (i,k), by the arcs of its rows: +1 if forward on P_ik, −1 if backward, else 0. */
  public static SortedMap<Arc, Integer> column(BasisTree tree, Arc ends) {
    SortedMap<Arc, Integer> column = new TreeMap<>();
    TreePath path = tree.path(ends);
    tree.weights().keySet().forEach(arc -> column.put(arc, 0));
    path.forward().forEach(arc -> column.put(arc, 1));
    path.backward().forEach(arc -> column.put(arc, -1));
    return column;
  }
}
