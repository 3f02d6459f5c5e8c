package io.github.simptrans.tableau;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the outcome and its proof off the table at which SimpAnticycle stopped. */
final class Certificates {
  private Certificates() {}

  static Outcome.Optimal optimal(LinearProgram lp, STable table, long pivots) {
    return new Outcome.Optimal(
        table.objective(), table.plan(lp.variables()), duals(lp, table), pivots);
  }

  /** The ray raises the variable of column s by one, and the basic variables follow. */
  static Outcome.Unbounded unbounded(LinearProgram lp, STable table, int s, long pivots) {
    BigFraction[] ray = new BigFraction[lp.variables()];
    Arrays.fill(ray, BigFraction.ZERO);
    ray[table.free(s)] = BigFraction.ONE;
    for (int i = 0; i < table.rows(); i++) {
      ray[table.basic(i)] = table.entry(i, s).negate();
    }
    return new Outcome.Unbounded(table.plan(lp.variables()), List.of(ray), pivots);
  }

  /** Since f_j = Π·A_j − d_j, a variable that stands in one equation alone shows its dual. */
  private static List<BigFraction> duals(LinearProgram lp, STable table) {
    BigFraction[] fRow = new BigFraction[lp.variables()];
    BigFraction[] duals = new BigFraction[lp.equations()];
    for (int column = 0; column < table.columns(); column++) {
      fRow[table.free(column)] = table.reducedCost(column);
    }
    for (int j = 0; j < lp.variables(); j++) {
      int i = lp.soleEquation(j);
      if (i >= 0) {
        duals[i] = (fRow[j] == null ? lp.d(j) : fRow[j].add(lp.d(j))).divide(lp.a(i, j));
      }
    }
    return Arrays.asList(duals).contains(null) ? dualsByElimination(lp, table) : List.of(duals);
  }

  /**
   * Solves Π·A_B = D_B, since the condensed table does not hold A_B⁻¹. Redundant equations leave
   * some of the unknowns free, and those are 0.
   */
  private static List<BigFraction> dualsByElimination(LinearProgram lp, STable table) {
    int m = lp.equations();
    BigFraction[][] columns = new BigFraction[table.rows()][m];
    BigFraction[] costs = new BigFraction[table.rows()];
    for (int row = 0; row < table.rows(); row++) {
      int variable = table.basic(row);
      Arrays.setAll(columns[row], i -> lp.a(i, variable));
      costs[row] = lp.d(variable);
    }
    BigFraction[] noObjective = new BigFraction[m];
    Arrays.fill(noObjective, BigFraction.ZERO);
    STable system =
        STable.residuals(LinearProgram.of(columns, costs, noObjective), table.arithmetic());
    for (int i = 0; i < m; i++) {
      system.eliminate(i, m);
    }
    return system.plan(m);
  }
}
