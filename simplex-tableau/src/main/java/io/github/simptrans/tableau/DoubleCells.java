package io.github.simptrans.tableau;

import org.apache.commons.numbers.fraction.BigFraction;
import org.ejml.data.DMatrixRMaj;

/**
 * Cells that hold doubles in a dense EJML matrix.
 *
 * <p>Bland's rule asks whether numbers are zero or equal, and rounding blurs both. The p-column and
 * the f-row, whose units are the user's, therefore drop what is left of a near-total cancellation.
 * The body is too large to clean at each step, so there any tiny entry counts as zero.
 */
final class DoubleCells implements Cells {
  /** A difference this much smaller than its terms is rounding noise. */
  private static final double CANCELLED = 1e-11;

  /** An entry of the body this small is rounding noise. */
  private static final double TINY = 1e-11;

  private final DMatrixRMaj b;
  private final int f; // index of the f-row
  private final int p; // index of the p-column

  /**
   * The pivot row's own copy. The JIT uses vector instructions only if it sees that the row read
   * and the row written cannot overlap, which takes two arrays and one index: see {@link
   * #subtract}.
   */
  private final double[] pivotRow;

  private final double[] scratch;

  DoubleCells(int height, int width) {
    b = new DMatrixRMaj(height, width);
    f = height - 1;
    p = width - 1;
    pivotRow = new double[width];
    scratch = new double[width];
  }

  @Override
  public void exchange(int l, int s) {
    double pivot = b.unsafe_get(l, s);
    for (int j = 0; j <= p; j++) {
      pivotRow[j] = sign(l, j) == 0 ? 0 : b.unsafe_get(l, j) / pivot;
    }
    pivotRow[s] = 1 / pivot;
    System.arraycopy(pivotRow, 0, b.data, b.getIndex(l, 0), p + 1);
    for (int i = 0; i <= f; i++) {
      if (i != l && sign(i, s) != 0) {
        double factor = b.unsafe_get(i, s);
        b.unsafe_set(i, s, 0); // so that the same subtraction leaves −b_is / b_ls there
        subtract(i, factor);
      }
    }
  }

  /** Takes a multiple of the pivot row from row i. */
  private void subtract(int i, double factor) {
    double[] data = b.data;
    int start = b.getIndex(i, 0);
    int plain = i == f ? 0 : p;
    System.arraycopy(data, start, scratch, 0, plain);
    for (int j = 0; j < plain; j++) {
      scratch[j] -= factor * pivotRow[j];
    }
    System.arraycopy(scratch, 0, data, start, plain);
    for (int j = plain; j <= p; j++) {
      data[start + j] = difference(data[start + j], factor * pivotRow[j]);
    }
  }

  private static double difference(double x, double y) {
    return Math.abs(x - y) < CANCELLED * Math.abs(x) ? 0 : x - y;
  }

  @Override
  public int compareRatios(int i, int l, int s) {
    return (int) Math.signum(difference(b.get(i, p) / b.get(i, s), b.get(l, p) / b.get(l, s)));
  }

  @Override
  public void addToObjective(int i, BigFraction factor) {
    for (int j = 0; j <= p; j++) {
      pivotRow[j] = sign(i, j) == 0 ? 0 : b.unsafe_get(i, j);
    }
    subtract(f, -factor.doubleValue());
  }

  @Override
  public BigFraction get(int i, int j) {
    if (!Double.isFinite(b.get(i, j))) {
      throw new PrecisionException("a number is beyond the range of doubles");
    }
    return sign(i, j) == 0 ? BigFraction.ZERO : BigFraction.from(b.get(i, j));
  }

  @Override
  public void set(int i, int j, BigFraction value) {
    b.set(i, j, value.signum() == 0 ? 0 : value.doubleValue());
  }

  @Override
  public int sign(int i, int j) {
    double value = b.unsafe_get(i, j);
    double noise = i == f || j == p ? 0 : TINY;
    return value > noise ? 1 : value < -noise ? -1 : 0;
  }

  @Override
  public double fitness(int i, int j) {
    return sign(i, j) * b.unsafe_get(i, j);
  }

  @Override
  public Cells select(int[] rows, int[] columns) {
    DoubleCells part = new DoubleCells(rows.length, columns.length);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        part.b.unsafe_set(i, j, b.unsafe_get(rows[i], columns[j]));
      }
    }
    return part;
  }
}
