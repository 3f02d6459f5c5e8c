package io.github.simptrans.transport;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.simptrans.transport.TransportResult.Optimal;
import io.github.simptrans.transport.paper.SimpMainTrans;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UniquenessTest {
  @Test
  void theVerdictIsThatOfBruteForce() {
    Random random = new Random(1);
    int[] verdicts = new int[2];
    for (int trial = 0; trial < 6000; trial++) {
      Supplier<BigDecimal> small = () -> BigDecimal.valueOf(random.nextInt(3));
      TransportProblem problem = Problems.random(random, 4, small, small);
      if (SimpMainTrans.solve(problem) instanceof Optimal optimal) {
        boolean unique = wholePlansThatCost(problem, optimal.objective()) == 1;
        verdicts[unique ? 1 : 0]++;
        assertThat(Uniqueness.isUnique(problem, optimal)).isEqualTo(unique);
        Optional<Optimal> other = Uniqueness.otherOptimum(problem, optimal);
        assertThat(other.isEmpty()).isEqualTo(unique);
        if (!unique) {
          assertThat(Checker.flaw(problem, other.get())).isEmpty();
          assertThat(other.get().shipments()).isNotEqualTo(optimal.shipments());
        }
      }
    }
    assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(500);
  }

  @Test
  void aPlanThatIsNotBasicIsNeverTheOnlyOne() {
    TransportProblem problem = Problems.parse("2 2", "2 2", "0 0; 0 0");
    List<BigDecimal> zeros = Problems.decimals("0 0");
    List<Shipment> even =
        Problems.arcs("11 12 21 22").stream()
            .map(arc -> new Shipment(arc.source(), arc.sink(), BigDecimal.ONE))
            .toList();
    Optimal optimal = new Optimal(BigDecimal.ZERO, even, zeros, zeros, zeros, zeros, 0);
    Optimal other = Uniqueness.otherOptimum(problem, optimal).orElseThrow();
    assertThat(other.shipments()).hasSize(2);
    assertThat(Checker.flaw(problem, other)).isEmpty();
  }

  /** Whole amounts make every vertex of the set of plans whole, so counting these is enough. */
  private static int wholePlansThatCost(TransportProblem problem, BigDecimal cost) {
    int[] a = problem.supplies().stream().mapToInt(BigDecimal::intValue).toArray();
    int[] b = problem.demands().stream().mapToInt(BigDecimal::intValue).toArray();
    return count(problem, a, b, 0, cost.intValue());
  }

  private static int count(TransportProblem problem, int[] a, int[] b, int cell, int costLeft) {
    if (cell == a.length * b.length) {
      return costLeft == 0 && (IntStream.of(a).sum() == 0 || IntStream.of(b).sum() == 0) ? 1 : 0;
    }
    int i = cell / b.length;
    int k = cell % b.length;
    int tariff = problem.tariff(i, k).orElse(BigDecimal.ZERO).intValue();
    int plans = 0;
    for (int x = problem.allows(i, k) ? Math.min(a[i], b[k]) : 0; x >= 0; x--) {
      a[i] -= x;
      b[k] -= x;
      plans += count(problem, a, b, cell + 1, costLeft - x * tariff);
      a[i] += x;
      b[k] += x;
    }
    return plans;
  }
}
