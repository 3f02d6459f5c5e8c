package io.github.simptrans.transport.paper;

import io.github.simptrans.transport.Arc;
import java.util.List;

/** The method of potentials: it solves system (14) without inverting A_B (Lemma 11). */
public final class MetPoten {
  private MetPoten() {}

  /** The potentials with z_q = 0 and y_i − z_k = d_ik on every arc of the tree, in O(p + q). */
  public static Potentials solve(BasisTree tree) {
    BalancedProblem problem = tree.problem();
    Cost[] y = new Cost[problem.sources()];
    Cost[] z = new Cost[problem.sinks()];
    z[z.length - 1] = Cost.ZERO;
    for (Arc arc : tree.arcsFromLastSink()) { // so exactly one end has its potential
      int i = arc.source();
      int k = arc.sink();
      if (y[i] == null) {
        y[i] = z[k].plus(problem.tariff(arc));
      } else {
        z[k] = y[i].minus(problem.tariff(arc));
      }
    }
    return new Potentials(problem, List.of(y), List.of(z));
  }
}
