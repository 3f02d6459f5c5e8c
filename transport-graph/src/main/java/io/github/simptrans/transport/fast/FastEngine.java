package io.github.simptrans.transport.fast;

import io.github.simptrans.transport.Arc;
import io.github.simptrans.transport.Shipment;
import io.github.simptrans.transport.TransportResult;
import io.github.simptrans.transport.internal.Answer;
import io.github.simptrans.transport.internal.CostRow;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.LongConsumer;

/** Solves a balanced problem of least cost exactly, whatever the size of its numbers. */
public final class FastEngine {
  private FastEngine() {}

  /** Solves the problem, and words the result through the answer. */
  public static TransportResult solve(
      CostRow[] costs,
      List<BigDecimal> supplies,
      List<BigDecimal> demands,
      Answer answer,
      LongConsumer progress) {
    Simplex simplex = new Simplex(progress);
    Plan plan;
    if (fitLongs(costs, Tree.costLimit(supplies.size(), demands.size()))) {
      long[][] units = new long[costs.length][];
      for (int i = 0; i < units.length; i++) {
        units[i] = costs[i].units();
      }
      plan = simplex.solve(units, costs[0].scale(), supplies, demands);
    } else {
      plan = new Refinement(costs, supplies, demands).solve(simplex);
    }
    for (Shipment s : plan.shipments()) {
      answer.ship(s.source(), s.sink(), s.amount());
    }
    Arc stranded = plan.stranded();
    if (stranded != null) {
      answer.ship(stranded.source(), stranded.sink(), BigDecimal.ONE);
    }
    return answer.result(plan.u(), plan.v(), simplex.pivots());
  }

  private static boolean fitLongs(CostRow[] costs, long limit) {
    for (CostRow row : costs) {
      if (!row.isNarrow() || row.scale() != costs[0].scale() || row.largest() > limit) {
        return false;
      }
    }
    return true;
  }
}
