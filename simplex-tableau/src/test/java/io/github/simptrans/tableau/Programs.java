package io.github.simptrans.tableau;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Builds test problems, and checks certificates by substitution. */
final class Programs {
  private Programs() {}

  /**
   * Maximise the objective subject to rows "a_1 … a_n c" that mean ≤; slacks follow in row order.
   */
  static LinearProgram withSlacks(String objective, String... rows) {
    BigFraction[] costs = numbers(objective);
    int n = costs.length;
    BigFraction[][] a = new BigFraction[rows.length][n + rows.length];
    BigFraction[] c = new BigFraction[rows.length];
    for (int i = 0; i < rows.length; i++) {
      BigFraction[] row = numbers(rows[i]);
      int slack = n + i;
      Arrays.setAll(a[i], j -> j < n ? row[j] : BigFraction.of(j == slack ? 1 : 0));
      c[i] = row[n];
    }
    BigFraction[] d = new BigFraction[n + rows.length];
    Arrays.setAll(d, j -> j < n ? costs[j] : BigFraction.ZERO);
    return LinearProgram.of(a, c, d);
  }

  private static BigFraction[] numbers(String text) {
    return Arrays.stream(text.split(" +"))
        .map(BigDecimal::new)
        .map(x -> BigFraction.of(x.unscaledValue(), BigInteger.TEN.pow(x.scale())))
        .toArray(BigFraction[]::new);
  }

  static LinearProgram random(Random random) {
    int m = random.nextInt(5);
    int n = 1 + random.nextInt(6);
    long[][] a = new long[m][];
    Arrays.setAll(a, i -> random.longs(n, -2, 4).toArray());
    long[] c = random.longs(m, -2, 4).toArray();
    if (m > 1 && random.nextBoolean()) {
      a[m - 1] = Arrays.stream(a[0]).map(x -> -3 * x).toArray();
      c[m - 1] = -3 * c[0];
    }
    return LinearProgram.of(a, c, random.longs(n, -3, 3).toArray());
  }

  static void assertProved(LinearProgram lp, Outcome outcome) {
    if (outcome instanceof Outcome.Optimal optimal) {
      assertSolves(lp, optimal.plan(), lp::c);
      assertThat(dot(optimal.plan(), lp::d)).isEqualByComparingTo(optimal.objective());
      assertThat(dot(optimal.duals(), lp::c)).isEqualByComparingTo(optimal.objective());
      assertCovers(lp, optimal.duals(), lp::d);
    } else if (outcome instanceof Outcome.Unbounded unbounded) {
      assertSolves(lp, unbounded.plan(), lp::c);
      assertSolves(lp, unbounded.ray(), i -> BigFraction.ZERO);
      assertThat(dot(unbounded.ray(), lp::d).signum()).isPositive();
    } else {
      List<BigFraction> farkas = ((Outcome.Infeasible) outcome).farkas();
      assertCovers(lp, farkas, j -> BigFraction.ZERO);
      assertThat(dot(farkas, lp::c).signum()).isNegative();
    }
  }

  private static void assertSolves(
      LinearProgram lp, List<BigFraction> x, IntFunction<BigFraction> right) {
    assertThat(x).hasSize(lp.variables()).allMatch(value -> value.signum() >= 0);
    IntStream.range(0, lp.equations())
        .forEach(i -> assertThat(dot(x, j -> lp.a(i, j))).isEqualByComparingTo(right.apply(i)));
  }

  private static void assertCovers(
      LinearProgram lp, List<BigFraction> y, IntFunction<BigFraction> least) {
    assertThat(y).hasSize(lp.equations());
    IntStream.range(0, lp.variables())
        .forEach(j -> assertThat(dot(y, i -> lp.a(i, j))).isGreaterThanOrEqualTo(least.apply(j)));
  }

  private static BigFraction dot(List<BigFraction> x, IntFunction<BigFraction> y) {
    return IntStream.range(0, x.size())
        .mapToObj(j -> x.get(j).multiply(y.apply(j)))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }
}
