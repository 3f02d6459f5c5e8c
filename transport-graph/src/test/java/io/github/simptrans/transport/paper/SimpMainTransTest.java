package io.github.simptrans.transport.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.simptrans.transport.Checker;
import io.github.simptrans.transport.Problems;
import io.github.simptrans.transport.Sense;
import io.github.simptrans.transport.TransportProblem;
import io.github.simptrans.transport.TransportResult;
import io.github.simptrans.transport.TransportResult.Infeasible;
import io.github.simptrans.transport.TransportResult.Side;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SimpMainTransTest {
  /** Other tie-breaks can cycle from this tree. */
  private static final BasisTree CYCLING =
      BasisTree.of(
          Reduction.of(Problems.parse("1 1 1 1", "1 1 1 1", "2 9 0 2; 9 3 4 0; 1 4 4 9; 1 2 8 8"))
              .balanced(),
          Problems.arcs("11 22 33 44 12 14 31"));

  @Test
  void blandsRuleLeavesATreeOnWhichOtherRulesCycle() {
    List<SimpMainTrans.Step> steps = new ArrayList<>();
    SimpMainTrans.Optimum optimum = SimpMainTrans.solve(CYCLING, steps::add);
    assertThat(optimum.tree().cost()).hasToString("3");
    assertThat(optimum.pivots()).isEqualTo(7);
    assertThat(steps).hasSize(7).anyMatch(step -> step.transition().theta().signum() == 0);
  }

  @Test
  void everyResultIsProvedByItsCertificate() {
    Random random = new Random(4);
    int infeasible = 0;
    for (int trial = 0; trial < 4000; trial++) {
      TransportProblem problem =
          trial % 4 == 0
              ? Problems.random(random, 4, () -> Problems.edge(random), () -> Problems.edge(random))
              : Problems.random(
                  random,
                  6,
                  () -> BigDecimal.valueOf(random.nextInt(4)),
                  () -> BigDecimal.valueOf(random.nextInt(9) - 3, 1));
      TransportResult result = SimpMainTrans.solve(problem);
      assertThat(Checker.flaw(problem, result)).as("trial %d", trial).isEmpty();
      infeasible += result instanceof Infeasible ? 1 : 0;
    }
    assertThat(infeasible).isBetween(500, 2500);
  }

  @Test
  void noTariffOutweighsAForbiddenRoute() {
    TransportProblem problem = Problems.parse("1 1", "1 1", "- 1e400; 1e400 -1e400");
    assertThat(SimpMainTrans.solve(problem).optimal().objective()).isEqualByComparingTo("2e400");
  }

  @Test
  void theRestIsReportedWhereItStays() {
    TransportResult.Optimal result =
        SimpMainTrans.solve(Problems.parse("5 5", "3 4", "1 2; 4 3", Sense.MAXIMIZE)).optimal();
    assertThat(result.objective()).hasToString("22");
    assertThat(result.unshipped()).isEqualTo(Problems.decimals("3 0"));
  }

  @Test
  void anInfeasibleProblemNamesWhatCannotBeServed() {
    TransportResult result =
        SimpMainTrans.solve(Problems.parse("10 10 10", "15 8 7", "3 - -; 5 - -; 4 2 6"));
    assertThat(result)
        .isEqualTo(new Infeasible(Side.SINKS, List.of(2), List.of(1, 2), result.pivots()));
    assertThatThrownBy(result::optimal).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void stopsAtTheStepAtWhichItsThreadIsInterrupted() {
    List<SimpMainTrans.Step> steps = new ArrayList<>();
    Consumer<SimpMainTrans.Step> observer = steps::add;
    assertThatThrownBy(
            () ->
                SimpMainTrans.solve(
                    CYCLING, observer.andThen(step -> Thread.currentThread().interrupt())))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(steps).hasSize(1);
  }
}
