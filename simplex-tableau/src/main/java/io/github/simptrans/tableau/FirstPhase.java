package io.github.simptrans.tableau;

import io.github.simptrans.tableau.TableObserver.Phase;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Finds a first s-table, which the paper leaves out.
 *
 * <p>An equation that has a slack starts with it in the basis. Every other one gets an artificial
 * variable, and SimpAnticycle maximises minus their sum. If that stays below zero, the duals of
 * this auxiliary problem are a Farkas vector of the given one.
 */
final class FirstPhase {
  private FirstPhase() {}

  static Outcome solve(LinearProgram lp, Arithmetic arithmetic, TableObserver observer) {
    int n = lp.variables();
    int[] basis = startingBasis(lp);
    if (Arrays.stream(basis).allMatch(variable -> variable < n)) {
      return SimpAnticycle.run(lp, STable.of(lp, basis, arithmetic), Phase.SECOND, observer, 0);
    }
    LinearProgram auxiliary = auxiliary(lp, basis);
    STable table = STable.of(auxiliary, basis, arithmetic);
    if (!(SimpAnticycle.run(auxiliary, table, Phase.FIRST, observer, 0)
        instanceof Outcome.Optimal first)) {
      throw new PrecisionException("the first phase seems unbounded, though its f is at most 0");
    }
    if (IntStream.range(0, table.rows())
        .anyMatch(i -> table.basic(i) >= n && table.valueSign(i) > 0)) {
      return new Outcome.Infeasible(first.duals(), first.pivots());
    }
    long pivots = first.pivots() + removeArtificials(table, n, observer);
    return SimpAnticycle.run(lp, table.restrictedTo(lp), Phase.SECOND, observer, pivots);
  }

  /** For each equation its last slack, or else the next artificial variable. */
  private static int[] startingBasis(LinearProgram lp) {
    int[] basis = new int[lp.equations()];
    Arrays.fill(basis, -1);
    for (int j = 0; j < lp.variables(); j++) {
      int i = lp.soleEquation(j);
      // A slack stands in one equation alone, and can take up its right-hand side.
      if (i >= 0 && lp.a(i, j).signum() * lp.c(i).signum() >= 0) {
        basis[i] = j;
      }
    }
    int artificial = lp.variables();
    for (int i = 0; i < basis.length; i++) {
      if (basis[i] < 0) {
        basis[i] = artificial++;
      }
    }
    return basis;
  }

  private static LinearProgram auxiliary(LinearProgram lp, int[] basis) {
    int n = lp.variables();
    int width = Arrays.stream(basis).max().orElseThrow() + 1;
    BigFraction[][] a = new BigFraction[lp.equations()][width];
    BigFraction[] c = new BigFraction[lp.equations()];
    for (int row = 0; row < a.length; row++) {
      int i = row;
      c[i] = lp.c(i);
      BigFraction unit = BigFraction.of(c[i].signum() < 0 ? -1 : 1); // so that it starts at |C_i|
      Arrays.setAll(a[i], j -> j < n ? lp.a(i, j) : j == basis[i] ? unit : BigFraction.ZERO);
    }
    BigFraction[] d = new BigFraction[width];
    Arrays.setAll(d, j -> BigFraction.of(j < n ? 0 : -1));
    return LinearProgram.of(a, c, d);
  }

  /**
   * An artificial variable left in the basis at zero could grow again in the second phase. Its row
   * has b_i0 = 0, so an exchange on any non-zero entry keeps the plan. A row without one is a
   * redundant equation, and goes when the table is restricted.
   */
  private static long removeArtificials(STable table, int n, TableObserver observer) {
    long pivots = 0;
    for (int i = 0; i < table.rows(); i++) {
      OptionalInt column = table.basic(i) < n ? OptionalInt.empty() : table.fittestColumn(i, n);
      if (column.isPresent()) {
        observer.pivot(Phase.CLEAN_UP, table, i, column.getAsInt());
        table.exchange(i, column.getAsInt());
        pivots++;
      }
    }
    return pivots;
  }
}
