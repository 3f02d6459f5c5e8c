package io.github.simptrans.transport.paper;

import io.github.simptrans.transport.Arc;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The Jordan exchange, made on the tree. By Lemma 10 the entering column has +1 in the rows of the
 * path's forward arcs and nothing else positive, so the ratio test looks at their weights alone.
 *
 * @param entering the arc that is added
 * @param path the path between its ends in the old tree
 * @param theta the least weight of a forward arc, which may be 0
 * @param leaving the arc that is removed
 * @param tree the new tree
 */
public record JordanTransition(
    Arc entering, TreePath path, BigDecimal theta, Arc leaving, BasisTree tree) {

  /**
   * The transition that adds an arc to a tree.
   *
   * @throws IllegalArgumentException if the arc is in the tree already
   */
  public static JordanTransition of(BasisTree tree, Arc entering) {
    if (tree.weights().containsKey(entering)) {
      throw new IllegalArgumentException("arc " + entering + " is in the tree already");
    }
    TreePath path = tree.path(entering);
    // Bland's rule for the row: of the lightest forward arcs, the one of smallest index.
    Arc leaving =
        Collections.min(
            path.forward(),
            Comparator.comparing(tree::weight).thenComparing(Comparator.naturalOrder()));
    BigDecimal theta = tree.weight(leaving);

    SortedMap<Arc, BigDecimal> weights = new TreeMap<>(tree.weights());
    path.forward().forEach(arc -> weights.merge(arc, theta, BigDecimal::subtract));
    path.backward().forEach(arc -> weights.merge(arc, theta, BigDecimal::add));
    weights.put(entering, theta);
    weights.remove(leaving); // still a tree, by Lemma 5
    return new JordanTransition(
        entering, path, theta, leaving, new BasisTree(tree.problem(), weights));
  }
}
