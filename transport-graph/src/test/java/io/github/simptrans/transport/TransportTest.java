package io.github.simptrans.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.simptrans.transport.TransportResult.Optimal;
import io.github.simptrans.transport.paper.SimpMainTrans;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class TransportTest {
  @Test
  void itAgreesWithSimpMainTransOnSmallDegenerateProblems() {
    Random random = new Random(1);
    int infeasible = 0;
    for (int trial = 0; trial < 6000; trial++) {
      int range = 2 + random.nextInt(12);
      TransportProblem problem =
          Problems.random(
              random,
              trial % 10 == 0 ? 14 : 6,
              () -> BigDecimal.valueOf(random.nextInt(range)),
              () -> BigDecimal.valueOf(random.nextInt(range) - 2));
      infeasible += agreedResult(problem) instanceof Optimal ? 0 : 1;
    }
    assertThat(infeasible).isBetween(500, 3000);
  }

  @Test
  void itAgreesWithSimpMainTransAtTheEdgesOfMachineNumbers() {
    Random random = new Random(2);
    for (int trial = 0; trial < 3000; trial++) {
      Supplier<BigDecimal> small = () -> BigDecimal.valueOf(random.nextInt(4));
      Supplier<BigDecimal> edge = () -> Problems.edge(random);
      Supplier<BigDecimal> signed = () -> random.nextBoolean() ? edge.get() : edge.get().negate();
      agreedResult(
          Problems.random(
              random, 6, trial % 2 == 0 ? small : edge, trial % 3 == 0 ? small : signed));
    }
  }

  @Test
  void costsOfEverySizeAroundTheLimitOfLongsAreExact() {
    Random random = new Random(3);
    for (int trial = 0; trial < 3000; trial++) {
      BigDecimal base = new BigDecimal(BigInteger.ONE.shiftLeft(48 + trial % 24));
      agreedResult(
          Problems.random(
              random,
              7,
              () -> BigDecimal.valueOf(random.nextInt(5)),
              () ->
                  base.multiply(BigDecimal.valueOf(random.nextInt(3) - 1))
                      .add(BigDecimal.valueOf(random.nextInt(7) - 3))));
    }
  }

  @Test
  void largerTablesOfEveryShapeAndKindAreProved() {
    Random random = new Random(4);
    int[][] sizes = {{260, 260}, {3, 900}, {900, 3}, {12, 1200}, {700, 60}, {1, 300}, {90, 330}};
    int infeasible = 0;
    for (int trial = 0; trial < 140; trial++) {
      int[] size = sizes[trial % sizes.length];
      TransportProblem problem = scattered(random, size[0], size[1]);
      TransportResult result = Transport.solve(problem);
      assertThat(Checker.flaw(problem, result)).as("trial " + trial).isEmpty();
      infeasible += result instanceof Optimal ? 0 : 1;
    }
    assertThat(infeasible).isBetween(5, 70);
  }

  @Test
  void thePlanIsTheSameOnAnyNumberOfThreads() {
    Random random = new Random(5);
    long[] ones = new long[600];
    Arrays.fill(ones, 1);
    long[][] tariffs = new long[600][];
    Arrays.setAll(tariffs, i -> random.longs(600, 0, 40).toArray());
    TransportProblem problem = TransportProblem.of(ones, ones, tariffs);
    TransportResult expected = Transport.solve(problem);
    assertThat(Uniqueness.isUnique(problem, expected.optimal())).isFalse();
    for (int threads : new int[] {1, 2, 7}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      assertThat(pool.submit(() -> Transport.solve(problem)).join()).isEqualTo(expected);
      pool.shutdown();
    }
  }

  @Test
  void heavilyTiedTariffsLeaveFewPivotsAfterTheStart() {
    Random random = new Random(6);
    long[] amounts = random.longs(1000, 1, 1001).toArray();
    long[][] tariffs = new long[1000][];
    Arrays.setAll(tariffs, i -> random.longs(1000, 1, 6).toArray());
    Optimal result = Transport.solve(TransportProblem.of(amounts, amounts, tariffs)).optimal();
    assertThat(result.objective().longValueExact()).isEqualTo(Arrays.stream(amounts).sum());
    assertThat(result.pivots()).isLessThan(1000);
  }

  @Test
  void itReportsItsPivotsAndStopsWhenInterrupted() {
    TransportProblem problem =
        Problems.parse("15 25 10", "5 15 15 15", "10 2 20 11; 12 7 9 20; 4 14 16 18");
    AtomicLong told = new AtomicLong();
    assertThat(Transport.solve(problem, told::set).pivots()).isPositive().isEqualTo(told.get());
    assertThatThrownBy(() -> Transport.solve(problem, pivots -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private static TransportResult agreedResult(TransportProblem problem) {
    TransportResult fast = Transport.solve(problem);
    TransportResult paper = SimpMainTrans.solve(problem);
    assertThat(Checker.flaw(problem, fast)).isEmpty();
    assertThat(fast).hasSameClassAs(paper);
    if (paper instanceof Optimal optimal) {
      assertThat(fast.optimal().objective()).isEqualTo(optimal.objective());
    }
    return fast;
  }

  /**
   * Points in a square, with noise, long digits, far routes forbidden and zero amounts by turns.
   */
  private static TransportProblem scattered(Random random, int p, int q) {
    double[] x = random.doubles(p + q).toArray();
    double[] y = random.doubles(p + q).toArray();
    double noise = new double[] {0, 0, 0.02, 50}[random.nextInt(4)];
    double reach = new double[] {2, 2, 0.9, 0.3}[random.nextInt(4)];
    int decimals = new int[] {1, 4, 4, 14, 19}[random.nextInt(5)];
    BigDecimal offset = new BigDecimal(random.nextInt(6) == 0 ? "1e20" : "0");
    List<BigDecimal> a = amounts(random, p, q);
    List<BigDecimal> b = amounts(random, q, p);
    TransportProblem.Builder builder =
        TransportProblem.builder(a, p == q && random.nextBoolean() ? a : b);
    for (int i = 0; i < p; i++) {
      for (int k = 0; k < q; k++) {
        double distance = Math.hypot(x[i] - x[p + k], y[i] - y[p + k]);
        if (distance < reach) {
          BigDecimal tariff = new BigDecimal(distance + noise * random.nextDouble());
          builder.route(i, k, tariff.setScale(decimals, RoundingMode.DOWN).add(offset));
        }
      }
    }
    return builder.build(Sense.values()[random.nextInt(2)]);
  }

  private static List<BigDecimal> amounts(Random random, int count, int factor) {
    int decimals = random.nextInt(4) == 0 ? 20 : 0;
    return random
        .doubles(count, 0, 4)
        .mapToObj(a -> new BigDecimal(a).setScale(decimals, RoundingMode.DOWN))
        .map(BigDecimal.valueOf(factor)::multiply)
        .toList();
  }
}
