package io.github.simptrans.tableau.sparse;

import java.math.BigInteger;
import java.util.Arrays;

/** The matrix M, with each row multiplied by the least number that makes it whole. */
final class WholeColumns {
  final BigInteger[] rowFactor;

  private final int[][] rows;
  private final BigInteger[][] entries;

  WholeColumns(BoundedForm form) {
    rows = form.rows;
    rowFactor = new BigInteger[form.m];
    Arrays.fill(rowFactor, BigInteger.ONE);
    for (int k = 0; k < form.size; k++) {
      for (int t = 0; t < rows[k].length; t++) {
        int i = rows[k][t];
        rowFactor[i] = CommonDenominator.lcm(rowFactor[i], form.entries[k][t].getDenominator());
      }
    }
    entries = new BigInteger[form.size][];
    for (int k = 0; k < form.size; k++) {
      entries[k] = new BigInteger[rows[k].length];
      for (int t = 0; t < rows[k].length; t++) {
        entries[k][t] = CommonDenominator.times(form.entries[k][t], rowFactor[rows[k][t]]);
      }
    }
  }

  /** dense −= factor × column k. */
  void subtractFrom(BigInteger[] dense, BigInteger factor, int k) {
    for (int t = 0; factor.signum() != 0 && t < rows[k].length; t++) {
      dense[rows[k][t]] = dense[rows[k][t]].subtract(factor.multiply(entries[k][t]));
    }
  }

  BigInteger dot(BigInteger[] dense, int k) {
    BigInteger sum = BigInteger.ZERO;
    for (int t = 0; t < rows[k].length; t++) {
      sum = sum.add(dense[rows[k][t]].multiply(entries[k][t]));
    }
    return sum;
  }

  SparseVector residues(int k, BigInteger prime) {
    return new SparseVector(rows[k], residues(entries[k], prime));
  }

  static double[] residues(BigInteger[] values, BigInteger prime) {
    double[] residues = new double[values.length];
    for (int t = 0; t < values.length; t++) {
      residues[t] = values[t].remainder(prime).intValue();
    }
    return residues;
  }
}
