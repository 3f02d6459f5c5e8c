package io.github.simptrans.tableau.sparse;

import io.github.simptrans.tableau.PrecisionException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The problem in doubles, in units that bring its numbers near 1, so that one tolerance suits them
 * all. The units are powers of two, which add no rounding.
 *
 * <p>Each number also has a tail: what rounding it to a double has lost. {@link Refinement} needs
 * the tails to tell a true 0 from the noise in 0.1 + 0.2 − 0.3.
 */
final class ScaledForm {
  private static final int SCALING_PASSES = 6;

  final int n;
  final int m;
  final int size;

  /** z_k is measured in units of 2 to this power. */
  final int[] unit;

  /** The same for the objective. */
  final int costUnit;

  final SparseVector[] columns;
  final double[][] columnTails;
  final double[] cost;
  final double[] costTail;
  final double[] lower;
  final double[] lowerTail;
  final double[] upper;
  final double[] upperTail;

  ScaledForm(BoundedForm form) {
    n = form.n;
    m = form.m;
    size = form.size;
    unit = units(form);
    costUnit =
        smallTypical(
            IntStream.range(0, n)
                .filter(j -> form.cost[j].signum() != 0)
                .map(j -> log(form.cost[j]) + unit[j]));
    columns = new SparseVector[size];
    columnTails = new double[size][];
    cost = new double[size];
    costTail = new double[size];
    lower = new double[size];
    lowerTail = new double[size];
    upper = new double[size];
    upperTail = new double[size];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    for (int k = 0; k < size; k++) {
      int[] rows = form.rows[k];
      columns[k] = new SparseVector(rows, new double[rows.length]);
      columnTails[k] = new double[rows.length];
      for (int t = 0; t < rows.length; t++) {
        round(form.entries[k][t], unit[k] - unit[n + rows[t]], columns[k].value, columnTails[k], t);
      }
      round(form.cost[k], unit[k] - costUnit, cost, costTail, k);
      round(form.bounds[k].lower(), -unit[k], lower, lowerTail, k);
      round(form.bounds[k].upper(), -unit[k], upper, upperTail, k);
    }
  }

  /** Makes the largest and the smallest entry of each row and column about reciprocal. */
  private static int[] units(BoundedForm form) {
    int[] unit = new int[form.size];
    for (int pass = 0; pass < SCALING_PASSES; pass++) {
      IntSummaryStatistics[] byRow = new IntSummaryStatistics[form.m];
      Arrays.setAll(byRow, i -> new IntSummaryStatistics());
      for (int j = 0; j < form.n; j++) {
        for (int t = 0; t < form.rows[j].length; t++) {
          byRow[form.rows[j][t]].accept(log(form.entries[j][t]) + unit[j]);
        }
      }
      for (int i = 0; i < form.m; i++) {
        unit[form.n + i] = middle(byRow[i]);
      }
      for (int j = 0; j < form.n; j++) {
        IntSummaryStatistics column = new IntSummaryStatistics();
        for (int t = 0; t < form.rows[j].length; t++) {
          column.accept(log(form.entries[j][t]) - unit[form.n + form.rows[j][t]]);
        }
        unit[j] = -middle(column);
      }
    }
    // A factor common to all units leaves M as it is, and is spent on the bounds.
    IntStream.Builder bounds = IntStream.builder();
    for (int k = 0; k < form.size; k++) {
      for (int side = -1; side <= 1; side += 2) {
        BigFraction bound = form.bounds[k].toward(side);
        if (bound != null && bound.signum() != 0) {
          bounds.add(log(bound) - unit[k]);
        }
      }
    }
    int common = smallTypical(bounds.build());
    return IntStream.of(unit).map(power -> power + common).toArray();
  }

  private static int middle(IntSummaryStatistics logs) {
    return logs.getCount() == 0 ? 0 : (logs.getMin() + logs.getMax()) / 2;
  }

  /**
   * The first decile. The median could be a 10⁹ that stands for "much", the least a stray speck.
   */
  private static int smallTypical(IntStream logs) {
    int[] sorted = logs.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 10];
  }

  private static int log(BigFraction value) {
    return value.getNumerator().bitLength() - value.getDenominator().bitLength();
  }

  /** Stores value × 2^power as a double and its tail. An absent bound is left as it is. */
  private static void round(
      @Nullable BigFraction value, int power, double[] heads, double[] tails, int at) {
    if (value != null) {
      int shift = 120 - log(value);
      BigInteger digits =
          value
              .getNumerator()
              .shiftLeft(Math.max(shift, 0))
              .divide(value.getDenominator().shiftLeft(Math.max(-shift, 0)));
      double head = digits.doubleValue();
      double tail = digits.subtract(new BigDecimal(head).toBigInteger()).doubleValue();
      heads[at] = Math.scalb(head, power - shift);
      tails[at] = Math.scalb(tail, power - shift);
    }
  }

  /** The exact value of x × 2^power. */
  static BigFraction fraction(double x, int power) {
    if (!Double.isFinite(x)) {
      throw new PrecisionException("a number is beyond the range of doubles");
    }
    BigInteger factor = BigInteger.ONE.shiftLeft(Math.abs(power));
    return power < 0 ? BigFraction.from(x).divide(factor) : BigFraction.from(x).multiply(factor);
  }
}
