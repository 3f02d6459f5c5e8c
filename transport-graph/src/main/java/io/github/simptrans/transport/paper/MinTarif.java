package io.github.simptrans.transport.paper;

import io.github.simptrans.transport.Arc;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The paper's start. By Theorem 2 it ends with a basic plan, however degenerate the problem. */
public final class MinTarif {
  private MinTarif() {}

  /** The starting tree, in O(pq log pq). */
  public static BasisTree start(BalancedProblem problem) {
    return BasisTree.of(problem, steps(problem).keySet());
  }

  /** The m arcs with their weights, in the order in which they are added. */
  public static Map<Arc, BigDecimal> steps(BalancedProblem problem) {
    // The paper leaves ties open. The sort is stable, so ours go to the smallest index.
    List<Arc> byTariff =
        problem.arcs().stream().sorted(Comparator.comparing(problem::tariff)).toList();
    Map<Arc, BigDecimal> added = new LinkedHashMap<>();
    Components components = new Components(problem);

    // Case 1. Vertex weights only fall, so an arc that is passed over never becomes usable.
    BigDecimal[] left = problem.vertexWeights();
    for (Arc arc : byTariff) {
      int u = problem.tail(arc);
      int w = problem.head(arc);
      BigDecimal delta = left[u].min(left[w]);
      if (delta.signum() > 0) {
        left[u] = left[u].subtract(delta);
        left[w] = left[w].subtract(delta);
        added.put(arc, delta);
        components.join(arc);
      }
    }

    // Case 2. Arcs of weight 0 tie the forest into one tree.
    for (Arc arc : byTariff) {
      if (components.join(arc)) {
        added.put(arc, BigDecimal.ZERO);
      }
    }
    return Collections.unmodifiableMap(added);
  }
}
