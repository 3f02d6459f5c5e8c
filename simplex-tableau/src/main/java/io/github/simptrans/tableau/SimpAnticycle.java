package io.github.simptrans.tableau;

import io.github.simptrans.tableau.TableObserver.Phase;

/**
 * The paper's tableau simplex method with Bland's rule. By Theorem 1 it ends, so it has no cap on
 * its steps. Each step costs O(mn) operations.
 *
 * <p>Every method throws {@link java.util.concurrent.CancellationException} when its thread is
 * interrupted. In doubles it may throw {@link PrecisionException}.
 */
public final class SimpAnticycle {
  private static final int NONE = -1;

  private SimpAnticycle() {}

  /** Solves any problem (3) exactly. */
  public static Outcome solve(LinearProgram lp) {
    return solve(lp, Arithmetic.EXACT, TableObserver.NONE);
  }

  /**
   * Solves any problem (3): a first phase finds the starting table that the paper takes as given.
   */
  public static Outcome solve(LinearProgram lp, Arithmetic arithmetic, TableObserver observer) {
    return FirstPhase.solve(lp, arithmetic, observer);
  }

  /**
   * Solves the problem from one of its s-tables, which is changed in place into the last one.
   *
   * @throws IllegalArgumentException if the table's basic solution has a negative coordinate
   */
  public static Outcome solve(LinearProgram lp, STable table, TableObserver observer) {
    for (int i = 0; i < table.rows(); i++) {
      if (table.valueSign(i) < 0) {
        throw new IllegalArgumentException(
            "the basis gives no plan: variable " + table.basic(i) + " is negative");
      }
    }
    return run(lp, table, Phase.SECOND, observer, 0);
  }

  static Outcome run(
      LinearProgram lp, STable table, Phase phase, TableObserver observer, long earlierPivots) {
    CycleGuard guard = new CycleGuard();
    for (long pivots = earlierPivots; ; pivots++) {
      int s = enteringColumn(table);
      if (s == NONE) {
        observer.stopped(phase, table);
        return Certificates.optimal(lp, table, pivots); // Lemma 2(1)
      }
      int l = leavingRow(table, s);
      if (l == NONE) {
        observer.stopped(phase, table);
        return Certificates.unbounded(lp, table, s, pivots); // Lemma 2(2)
      }
      observer.pivot(phase, table, l, s);
      table.exchange(l, s); // Lemma 2(3)
      guard.visit(table);
    }
  }

  /** Bland's rule for the column: of the negative f_j, the one whose variable is the smallest. */
  private static int enteringColumn(STable table) {
    int s = NONE;
    for (int j = 0; j < table.columns(); j++) {
      if ((s == NONE || table.free(j) < table.free(s)) && table.reducedCostSign(j) < 0) {
        s = j;
      }
    }
    return s;
  }

  /**
   * Bland's rule for the row: the least b_i0 / b_is over b_is > 0, ties to the smallest variable.
   */
  private static int leavingRow(STable table, int s) {
    int l = NONE;
    for (int i = 0; i < table.rows(); i++) {
      if (table.entrySign(i, s) > 0) {
        int order = l == NONE ? -1 : table.compareRatios(i, l, s);
        // Variables move between rows, so a tie broken by position could cycle.
        if (order < 0 || (order == 0 && table.basic(i) < table.basic(l))) {
          l = i;
        }
      }
    }
    return l;
  }
}
