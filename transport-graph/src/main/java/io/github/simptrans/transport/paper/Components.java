package io.github.simptrans.transport.paper;

import io.github.simptrans.transport.Arc;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The connected components of a graph that grows arc by arc. */
final class Components {
  private final BalancedProblem problem;
  private final int[] label;

  Components(BalancedProblem problem) {
    this.problem = problem;
    label = IntStream.range(0, problem.vertices()).toArray();
  }

  /** Adds an arc, and says whether its ends were in different components. */
  boolean join(Arc arc) {
    int kept = label[problem.tail(arc)];
    int lost = label[problem.head(arc)];
    if (kept != lost) {
      Arrays.setAll(label, vertex -> label[vertex] == lost ? kept : label[vertex]);
    }
    return kept != lost;
  }
}
