package io.github.simptrans.verification;

import io.github.simptrans.tableau.Arithmetic;
import io.github.simptrans.tableau.Outcome;
import io.github.simptrans.tableau.PrecisionException;
import io.github.simptrans.tableau.STable;
import io.github.simptrans.tableau.SimpAnticycle;
import io.github.simptrans.tableau.TableObserver;
import io.github.simptrans.transport.Arc;
import io.github.simptrans.transport.TransportProblem;
import io.github.simptrans.transport.TransportResult;
import io.github.simptrans.transport.paper.BalancedProblem;
import io.github.simptrans.transport.paper.MinTarif;
import io.github.simptrans.transport.paper.Reduction;
import java.math.BigDecimal;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Solves a transportation problem by SimpAnticycle on problem (9), from MinTarif's basis. */
public final class TableauMethod {
  private TableauMethod() {}

  /** The result. In doubles it is rounded, and has to be checked to a tolerance. */
  public static TransportResult solve(TransportProblem problem, Arithmetic arithmetic) {
    Reduction reduction = Reduction.of(problem);
    BalancedProblem balanced = reduction.balanced();
    ProblemNine nine = new ProblemNine(balanced);
    STable table = nine.table(MinTarif.start(balanced).weights().keySet(), arithmetic);
    for (int i = 0; i < table.rows(); i++) {
      if (table.value(i).signum() < 0) {
        throw new PrecisionException("rounding has made MinTarif's plan negative");
      }
    }
    if (!(SimpAnticycle.solve(nine.program(), table, TableObserver.NONE)
        instanceof Outcome.Optimal optimal)) {
      throw new PrecisionException("a bounded problem seems unbounded");
    }
    SortedMap<Arc, BigDecimal> plan = new TreeMap<>();
    for (int i = 0; i < table.rows(); i++) {
      plan.put(nine.arc(table.basic(i)), Fractions.decimal(table.value(i), arithmetic));
    }
    // The program maximises −D·X, so its duals are minus the potentials. Then comes z_q = 0.
    List<BigDecimal> potentials =
        Stream.concat(optimal.duals().stream(), Stream.of(BigFraction.ZERO))
            .map(dual -> Fractions.decimal(dual.negate(), arithmetic))
            .toList();
    int p = balanced.sources();
    return reduction.result(
        plan, potentials.subList(0, p), potentials.subList(p, potentials.size()), optimal.pivots());
  }

  /** About how many bytes a solve holds at its peak: the matrix A and two tables. */
  public static double bytesNeeded(TransportProblem problem, Arithmetic arithmetic) {
    double arcs = (problem.sources() + 1.0) * (problem.sinks() + 1.0);
    double cells = arcs * (problem.sources() + problem.sinks());
    // An exact cell is a reference, and each entry on a path is a fraction of about 100 bytes.
    double nonZero = arcs * Math.min(30, 2 * Math.min(problem.sources(), problem.sinks()));
    return 300 * arcs + (arithmetic == Arithmetic.EXACT ? 16 * cells + 100 * nonZero : 24 * cells);
  }
}
