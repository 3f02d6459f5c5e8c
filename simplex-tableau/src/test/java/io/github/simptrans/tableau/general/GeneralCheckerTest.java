package io.github.simptrans.tableau.general;

import static org.apache.commons.numbers.fraction.BigFraction.ONE;
import static org.apache.commons.numbers.fraction.BigFraction.ZERO;
import static org.apache.commons.numbers.fraction.BigFraction.of;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.simptrans.tableau.Outcome;
import io.github.simptrans.tableau.general.GeneralProgram.Row;
import io.github.simptrans.tableau.general.GeneralProgram.Variable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneralCheckerTest {
  /** Maximise 1 + 2x + y over 0 ≤ x ≤ 3 and y ≥ 0, with x + y within the given bounds. */
  private static GeneralProgram program(Bounds sum) {
    return new GeneralProgram(
        true,
        ONE,
        List.of(
            new Variable("x", of(2), new Bounds(ZERO, of(3))),
            new Variable("y", ONE, Bounds.NON_NEGATIVE)),
        List.of(new Row("sum", Map.of(0, ONE, 1, ONE), sum)));
  }

  private static List<BigFraction> numbers(String text) {
    return Stream.of(text.split(" ")).map(BigFraction::parse).toList();
  }

  private static String flaw(Bounds sum, Outcome outcome) {
    return GeneralChecker.flaw(program(sum), outcome, ZERO).orElse("none");
  }

  @ParameterizedTest
  @CsvSource({
    "9, 3 2, 1, none",
    "10, 4 1, 1, the plan breaks a bound of x",
    "6, 3 -1, 1, the plan breaks a bound of y",
    "10, 3 3, 1, the plan breaks row sum",
    "9, 3 1, 1, the objective is not that of the plan",
    "8, 2 3, 1, the prices leave room for a better objective",
    "9, 3 2, 2, the prices leave room for a better objective",
    "7, 3 0, 0, the reduced cost of y has the wrong sign",
    "9, 3 2, -1, the multiplier of row sum has the wrong sign",
    "9, 3, 1, the certificate is not of the program's size"
  })
  void anOptimumNeedsAPlanAndPricesThatMeet(int objective, String plan, String price, String flaw) {
    Outcome outcome = new Outcome.Optimal(of(objective), numbers(plan), numbers(price), 0);
    assertThat(flaw(Bounds.atMost(of(5)), outcome)).isEqualTo(flaw);
  }

  @ParameterizedTest
  @CsvSource({
    "0 5, 0 1, none",
    "0 4, 0 1, the plan breaks row sum",
    "0 5, 1 0, the ray breaks a bound of x",
    "0 5, 0 0, the ray does not improve the objective"
  })
  void aRayStartsAtAPlanImprovesAndMeetsNoBound(String plan, String ray, String flaw) {
    Outcome outcome = new Outcome.Unbounded(numbers(plan), numbers(ray), 0);
    assertThat(flaw(Bounds.atLeast(of(5)), outcome)).isEqualTo(flaw);
    assertThat(flaw(Bounds.exactly(of(5)), outcome)).isNotEqualTo("none");
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 1, none",
    "0, 1, the Farkas vector leads to no contradiction",
    "-1, 0, the Farkas vector leads to no contradiction",
    "-1, -1, the multiplier of row sum has the wrong sign"
  })
  void aFarkasVectorLeadsToAContradiction(int side, String farkas, String flaw) {
    assertThat(flaw(Bounds.atMost(of(side)), new Outcome.Infeasible(numbers(farkas), 0)))
        .isEqualTo(flaw);
  }

  @ParameterizedTest
  @CsvSource({"1/10000000000, true", "1/10000000, false"})
  void theToleranceIsRelativeToTheTerms(String error, boolean passes) {
    BigFraction y = of(2).add(BigFraction.parse(error));
    Outcome outcome = new Outcome.Optimal(of(9), List.of(of(3), y), List.of(ONE), 0);
    GeneralProgram program = program(Bounds.atMost(of(5)));
    assertThat(GeneralChecker.flaw(program, outcome, GeneralSolver.TOLERANCE).isEmpty())
        .isEqualTo(passes);
    assertThat(GeneralChecker.flaw(program, outcome, ZERO)).isPresent();
  }

  @Test
  void aTinyViolationIsNoRoundingWhenItsTermsAreAsTiny() {
    Outcome outcome =
        new Outcome.Optimal(
            ONE, List.of(numbers("1/1000000000000").get(0), ZERO), List.of(of(2)), 0);
    assertThat(GeneralChecker.flaw(program(Bounds.atMost(ZERO)), outcome, GeneralSolver.TOLERANCE))
        .contains("the plan breaks row sum");
  }
}
