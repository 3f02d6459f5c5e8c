package io.github.simptrans.transport.paper;

import io.github.simptrans.transport.Arc;
import java.util.List;

/**
 * The row Π of table (11), with z_q appended. The textbooks' u_i is y_i, and their v_k is −z_k.
 *
 * @param problem the problem whose tariffs they are measured against
 * @param y the potential of each source
 * @param z the potential of each sink
 */
public record Potentials(BalancedProblem problem, List<Cost> y, List<Cost> z) {
  /** Copies the lists. */
  public Potentials {
    y = List.copyOf(y);
    z = List.copyOf(z);
  }

  /** The entry d_ik − y_i + z_k of D − ΠA, the f-row. It is 0 on the tree. */
  public Cost reducedCost(Arc arc) {
    return problem.tariff(arc).minus(y.get(arc.source())).plus(z.get(arc.sink()));
  }
}
