package io.github.simptrans.tableau.general;

import static org.apache.commons.numbers.fraction.BigFraction.ONE;
import static org.apache.commons.numbers.fraction.BigFraction.of;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.simptrans.tableau.LinearProgram;
import io.github.simptrans.tableau.general.GeneralProgram.Row;
import io.github.simptrans.tableau.general.GeneralProgram.Variable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StandardFormTest {
  /** Minimise 7 + a + 2b + 3c + 4d, with b free, c ≤ 2, d = 5, and 1 ≤ a ≤ 4. */
  private final StandardForm form =
      StandardForm.of(
          new GeneralProgram(
              false,
              of(7),
              List.of(
                  new Variable("a", ONE, new Bounds(ONE, of(4))),
                  new Variable("b", of(2), Bounds.FREE),
                  new Variable("c", of(3), Bounds.atMost(of(2))),
                  new Variable("d", of(4), Bounds.exactly(of(5)))),
              List.of(
                  new Row("r", Map.of(0, ONE, 1, ONE, 2, ONE, 3, ONE), Bounds.atMost(of(20))))));

  @Test
  void eachVariableAndEquationTellsWhatItStandsFor() {
    assertThat(form.variables())
        .map(part -> part.of().name() + " " + part.role())
        .containsExactly(
            "a ABOVE_LOWER",
            "b POSITIVE_PART",
            "b NEGATIVE_PART",
            "c BELOW_UPPER",
            "r BELOW_UPPER",
            "a BELOW_UPPER");
    assertThat(form.equations())
        .map(q -> q.name() + " " + q.isRow())
        .containsExactly("r true", "a false");
  }

  @Test
  void quantitiesAreMeasuredFromTheirBounds() {
    LinearProgram lp = form.program();
    assertThat(IntStream.range(0, 6).map(j -> lp.a(0, j).intValue()))
        .containsExactly(1, 1, -1, -1, 1, 0);
    assertThat(IntStream.range(0, 6).map(j -> lp.a(1, j).intValue()))
        .containsExactly(1, 0, 0, 0, 0, 1);
    assertThat(IntStream.range(0, 6).map(j -> lp.d(j).intValue()))
        .containsExactly(-1, -2, 2, 3, 0, 0);
    assertThat(List.of(lp.c(0), lp.c(1))).containsExactly(of(12), of(3));
    assertThat(form.objective(of(10))).isEqualByComparingTo(of(7 + 1 + 6 + 20 - 10));
  }
}
