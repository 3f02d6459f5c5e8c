package io.github.simptrans.verification;

import io.github.simptrans.transport.paper.BalancedProblem;

/**
 * The first place at which the graph and linear algebra disagree.
 *
 * @param problem the problem, in the paper's form
 * @param step the number of pivots made before
 * @param entry what was compared
 * @param graph its value on the graph side
 * @param algebra its value on the other side
 */
public record Mismatch(
    BalancedProblem problem, int step, String entry, String graph, String algebra) {
  @Override
  public String toString() {
    return "after %d pivots, %s is %s on the graph but %s by algebra, for supplies %s, demands %s and tariffs %s"
        .formatted(
            step,
            entry,
            graph,
            algebra,
            problem.supplies(),
            problem.demands(),
            problem.arcs().stream().map(problem::tariff).toList());
  }
}
