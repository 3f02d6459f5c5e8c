package io.github.simptrans.verification.claims.cases;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** An exact matrix with schoolbook elimination, which shares no code with the s-table. */
public final class Matrix {
  private static final BigFraction[] SIGNS = {
    BigFraction.of(-1), BigFraction.ZERO, BigFraction.ONE
  };

  private final BigFraction[][] cells;
  private final int width;

  /** Gives each cell of a new matrix. */
  public interface Entries {
    /** The cell in row i and column j. */
    BigFraction at(int i, int j);
  }

  /** Fills a matrix. */
  public Matrix(int height, int width, Entries entries) {
    this.width = width;
    cells = new BigFraction[height][width];
    for (int i = 0; i < height; i++) {
      for (int j = 0; j < width; j++) {
        cells[i][j] = entries.at(i, j);
      }
    }
  }

  /** A matrix of whole numbers. */
  public static Matrix whole(int height, int width, IntBinaryOperator entries) {
    return new Matrix(
        height,
        width,
        (i, j) -> {
          int x = entries.applyAsInt(i, j);
          return x >= -1 && x <= 1 ? SIGNS[x + 1] : BigFraction.of(x);
        });
  }

  /** The number of rows. */
  public int height() {
    return cells.length;
  }

  /** The number of columns. */
  public int width() {
    return width;
  }

  /** A cell. */
  public BigFraction get(int i, int j) {
    return cells[i][j];
  }

  /** The cells of a row. */
  public List<BigFraction> row(int i) {
    return List.of(cells[i]);
  }

  /** The matrix of these columns. */
  public Matrix columns(List<Integer> chosen) {
    return new Matrix(height(), chosen.size(), (i, j) -> cells[i][chosen.get(j)]);
  }

  /** The matrix with one row deleted. */
  public Matrix withoutRow(int row) {
    return new Matrix(height() - 1, width, (i, j) -> cells[i < row ? i : i + 1][j]);
  }

  /** The transpose. */
  public Matrix transpose() {
    return new Matrix(width, height(), (i, j) -> cells[j][i]);
  }

  /** The product with a column. */
  public List<BigFraction> times(List<BigFraction> x) {
    return Stream.of(cells).map(row -> dot(Arrays.asList(row), x)).toList();
  }

  /** The scalar product. */
  public static BigFraction dot(List<BigFraction> x, List<BigFraction> y) {
    BigFraction sum = BigFraction.ZERO;
    for (int j = 0; j < x.size(); j++) {
      sum = sum.add(x.get(j).multiply(y.get(j)));
    }
    return sum;
  }

  /** The rank. */
  public int rank() {
    return new Matrix(height(), width, this::get).eliminate(width);
  }

  /** The X for which this matrix times X is the right side, if there is exactly one. */
  public Optional<Matrix> solve(Matrix right) {
    Matrix both =
        new Matrix(
            height(),
            width + right.width,
            (i, j) -> j < width ? cells[i][j] : right.cells[i][j - width]);
    boolean unique =
        both.eliminate(width) == width
            && Stream.of(both.cells).skip(width).flatMap(Stream::of).allMatch(BigFraction::isZero);
    return unique
        ? Optional.of(new Matrix(width, right.width, (i, j) -> both.cells[i][width + j]))
        : Optional.empty();
  }

  /** Brings the first columns to reduced echelon form in place, and returns their rank. */
  private int eliminate(int columns) {
    int rank = 0;
    for (int j = 0; j < columns; j++) {
      int found = rank;
      while (found < height() && cells[found][j].isZero()) {
        found++;
      }
      if (found < height()) {
        Collections.swap(Arrays.asList(cells), found, rank);
        clearColumn(cells[rank++], j);
      }
    }
    return rank;
  }

  private void clearColumn(BigFraction[] pivotRow, int j) {
    BigFraction pivot = pivotRow[j];
    Arrays.setAll(pivotRow, k -> pivotRow[k].divide(pivot));
    for (BigFraction[] row : cells) {
      BigFraction factor = row[j];
      if (row != pivotRow && !factor.isZero()) {
        Arrays.setAll(row, k -> row[k].subtract(factor.multiply(pivotRow[k])));
      }
    }
  }
}
