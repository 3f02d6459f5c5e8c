package io.github.simptrans.tableau;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.simptrans.tableau.TableObserver.Phase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class SimpAnticycleTest {
  private static final LinearProgram BEALE =
      Programs.withSlacks(
          "0.75 -150 0.02 -6", "0.25 -60 -0.04 9 0", "0.5 -90 -0.02 3 0", "0 0 1 0 1");

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Beale | 0.75 -150 0.02 -6 | 0.25 -60 -0.04 9 0; 0.5 -90 -0.02 3 0; 0 0 1 0 1 | 1/20 | 6
          Chvátal | 10 -57 -9 -24 | 0.5 -5.5 -2.5 9 0; 0.5 -1.5 -0.5 1 0; 1 0 0 0 1 | 1 | 7
          Chvátal, reordered | -57 -9 -24 10 | -5.5 -2.5 9 0.5 0; -1.5 -0.5 1 0.5 0; 0 0 0 1 1 | 1 | 4
          Kuhn | 2 3 -1 -12 | -2 -9 1 9 0; 0.3 0.9 -0.3 -1.8 0; 2 3 -1 -12 2 | 2 | 2
          Hall and McKinnon | 2.3 2.15 -13.55 -0.4 | 0.4 0.2 -1.4 -0.2 0; -7.8 -1.4 7.8 0.4 0 | | 2
          row ties | 1 -4 -3 2 4 0 | -1 -4 1 -4 2 -1 0; 3 4 -4 3 4 -4 0; -1 3 1 -3 4 0 0 | |
          positions | -3.6 0.8 0.8 | 2.4 0.3 -3.2 0; 0.6 0.2 -1.8 0; 0.2 0.4 -1.6 0; 0 0 1 3 | 12 |
          """)
  void endsWhereCarelessRulesCycle(
      String name, String objective, String rows, String optimum, Long pivots) {
    LinearProgram lp = Programs.withSlacks(objective, rows.split("; "));
    Outcome exact = SimpAnticycle.solve(lp);
    Programs.assertProved(lp, exact);
    if (optimum == null) {
      assertThat(exact).isInstanceOf(Outcome.Unbounded.class);
    } else {
      assertThat(((Outcome.Optimal) exact).objective())
          .isEqualByComparingTo(BigFraction.parse(optimum));
    }
    if (pivots != null) {
      assertThat(exact.pivots()).isEqualTo(pivots);
    }
    Outcome rounded = SimpAnticycle.solve(lp, Arithmetic.DOUBLE, TableObserver.NONE);
    assertThat(rounded).hasSameClassAs(exact);
    assertThat(rounded.pivots()).isEqualTo(exact.pivots());
  }

  @Test
  void everyOutcomeIsProvedByItsCertificateAndDoublesAgree() {
    Random random = new Random(1);
    Map<Class<?>, Integer> seen = new HashMap<>();
    for (int trial = 0; trial < 5000; trial++) {
      LinearProgram lp = Programs.random(random);
      Outcome exact = SimpAnticycle.solve(lp);
      Programs.assertProved(lp, exact);
      seen.merge(exact.getClass(), 1, Integer::sum);
      Outcome rounded = SimpAnticycle.solve(lp, Arithmetic.DOUBLE, TableObserver.NONE);
      assertThat(rounded).as("trial %d", trial).hasSameClassAs(exact);
      if (exact instanceof Outcome.Optimal optimal) {
        assertThat(((Outcome.Optimal) rounded).objective().doubleValue())
            .isCloseTo(optimal.objective().doubleValue(), within(1e-9));
      }
    }
    assertThat(seen.values()).hasSize(3).allMatch(count -> count > 500);
  }

  @Test
  void anArtificialVariableLeftAtZeroIsRemovedBeforeItCanGrow() {
    LinearProgram lp =
        LinearProgram.of(
            new long[][] {{1, 1, 0, 0}, {1, 1, -2, 0}, {0, 0, 1, 1}},
            new long[] {4, 4, 3},
            new long[] {1, 2, 5, 0});
    List<Phase> phases = new ArrayList<>();
    Outcome outcome =
        SimpAnticycle.solve(lp, Arithmetic.EXACT, (phase, table, l, s) -> phases.add(phase));
    assertThat(phases).containsExactly(Phase.FIRST, Phase.CLEAN_UP, Phase.SECOND);
    assertThat(outcome.pivots()).isEqualTo(3);
    assertThat(((Outcome.Optimal) outcome).objective()).isEqualByComparingTo(BigFraction.of(8));
  }

  @Test
  void aBasisThatGivesNoPlanIsRefused() {
    LinearProgram lp = LinearProgram.of(new long[][] {{1, -1}}, new long[] {1}, new long[] {0, 0});
    STable table = STable.of(lp, new int[] {1}, Arithmetic.EXACT);
    assertThatThrownBy(() -> SimpAnticycle.solve(lp, table, TableObserver.NONE))
        .hasMessageContaining("variable 1 is negative");
  }

  @Test
  void stopsAtTheStepAtWhichItsThreadIsInterrupted() {
    List<Integer> steps = new ArrayList<>();
    TableObserver interrupter =
        (phase, table, l, s) -> {
          steps.add(s);
          Thread.currentThread().interrupt();
        };
    assertThatThrownBy(() -> SimpAnticycle.solve(BEALE, Arithmetic.EXACT, interrupter))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(steps).hasSize(1);
  }

  @Test
  void doublesThatReturnToABasisAreStopped() {
    STable table = STable.of(BEALE, new int[] {4, 5, 6}, Arithmetic.DOUBLE);
    CycleGuard guard = new CycleGuard();
    assertThatThrownBy(
            () -> {
              for (int step = 0; step < 8; step++) {
                table.exchange(0, 0);
                guard.visit(table);
              }
            })
        .isInstanceOf(PrecisionException.class);
  }

  @Test
  void aDegenerateTableIsSolvedInPlaceAndTheObserverSeesItStop() {
    LinearProgram ray = Programs.withSlacks("1 1", "1 -1 0");
    List<Phase> stops = new ArrayList<>();
    TableObserver observer =
        new TableObserver() {
          @Override
          public void pivot(Phase phase, STable table, int row, int column) {}

          @Override
          public void stopped(Phase phase, STable table) {
            stops.add(phase);
          }
        };
    STable table = STable.of(BEALE, new int[] {4, 5, 6}, Arithmetic.EXACT);
    Programs.assertProved(BEALE, SimpAnticycle.solve(BEALE, table, observer));
    assertThat(table.objective()).isEqualTo(BigFraction.of(1, 20));
    assertThat(SimpAnticycle.solve(ray, STable.of(ray, new int[] {2}, Arithmetic.EXACT), observer))
        .isInstanceOf(Outcome.Unbounded.class);
    assertThat(stops).containsExactly(Phase.SECOND, Phase.SECOND);
  }

  @Test
  void aPlanWhoseObjectiveIsNegativeIsAStartLikeAnyOther() {
    LinearProgram lp = LinearProgram.of(new long[][] {{1, 1}}, new long[] {1}, new long[] {-2, -1});
    STable table = STable.of(lp, new int[] {0}, Arithmetic.EXACT);
    SimpAnticycle.solve(lp, table, TableObserver.NONE);
    assertThat(table.objective()).isEqualTo(BigFraction.of(-1));
  }
}
