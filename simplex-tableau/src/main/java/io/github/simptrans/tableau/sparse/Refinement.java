package io.github.simptrans.tableau.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves with a basis as well as doubles allow: the residual is summed in twice their precision,
 * against the unrounded problem, and its own solution corrects the first. A true 0 then comes out
 * some thirty digits below its neighbours, not fifteen.
 */
final class Refinement {
  private static final int ROUNDS = 3;

  private final ScaledForm form;
  private final double[] sum;
  private final double[] lost; // what each sum's roundings have dropped

  Refinement(ScaledForm form) {
    this.form = form;
    sum = new double[form.m];
    lost = new double[form.m];
  }

  /** Sets the basic part of z so that Mz = 0, where the rest of z has the given tails. */
  void complete(SparseLu lu, int[] head, double[] z, double[] tails) {
    IntStream.of(head).forEach(k -> z[k] = 0);
    for (int round = 0; round < ROUNDS; round++) {
      for (int k = 0; k < form.size; k++) {
        SparseVector column = form.columns[k];
        for (int t = 0; z[k] != 0 && t < column.size; t++) {
          subtract(column.index[t], column.value[t], form.columnTails[k][t], z[k]);
          lost[column.index[t]] -= column.value[t] * tails[k];
        }
      }
      double[] correction = lu.solve(takeResidual());
      for (int p = 0; p < form.m; p++) {
        z[head[p]] += correction[p];
      }
    }
  }

  /** The y with yB = c_B, for costs with the given tails. */
  double[] duals(SparseLu lu, int[] head, double[] cost, double[] tails) {
    double[] y = new double[form.m];
    for (int round = 0; round < ROUNDS; round++) {
      for (int p = 0; p < form.m; p++) {
        int k = head[p];
        sum[p] = cost[k];
        lost[p] = tails[k];
        SparseVector column = form.columns[k];
        for (int t = 0; t < column.size; t++) {
          subtract(p, column.value[t], form.columnTails[k][t], y[column.index[t]]);
        }
      }
      double[] correction = lu.solveTransposed(takeResidual());
      Arrays.setAll(y, i -> y[i] + correction[i]);
    }
    return y;
  }

  /** sum_i −= (entry + tail) × x. Knuth's two-sum and a fused multiply-add recover both errors. */
  private void subtract(int i, double entry, double tail, double x) {
    double term = -entry * x;
    double total = sum[i] + term;
    double termPart = total - sum[i];
    lost[i] += (sum[i] - (total - termPart)) + (term - termPart);
    lost[i] += Math.fma(-entry, x, -term) - tail * x;
    sum[i] = total;
  }

  private double[] takeResidual() {
    double[] residual = new double[form.m];
    Arrays.setAll(residual, i -> sum[i] + lost[i]);
    Arrays.fill(sum, 0);
    Arrays.fill(lost, 0);
    return residual;
  }
}
