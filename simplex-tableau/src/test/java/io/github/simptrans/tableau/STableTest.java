package io.github.simptrans.tableau;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class STableTest {
  /** x2 = 8 − 2·x0 − 4·x1, x3 = 9 − 3·x0 − x1, f = 5·x0 + 6·x1. */
  private static final LinearProgram LP = Programs.withSlacks("5 6", "2 4 8", "3 1 9");

  @ParameterizedTest
  @EnumSource(Arithmetic.class)
  void anExchangeFollowsLemmaOneAndLeavesACopyAlone(Arithmetic arithmetic) {
    STable table = STable.of(LP, new int[] {2, 3}, arithmetic);
    STable before = table.copy();
    table.exchange(0, 1);
    assertThat(numbers(before)).containsExactly(8, 2, 4, 9, 3, 1, 0, -5, -6);
    assertThat(numbers(table)).containsExactly(2, 0.5, 0.25, 7, 2.5, -0.25, 12, -2, 1.5);
    assertThat(List.of(table.basic(0), table.basic(1), table.free(0), table.free(1)))
        .containsExactly(1, 3, 0, 2);
  }

  @ParameterizedTest
  @EnumSource(Arithmetic.class)
  void whatIsNoBasisIsRefused(Arithmetic arithmetic) {
    LinearProgram lp =
        LinearProgram.of(new long[][] {{1, 2, 0}, {2, 4, 1}}, new long[] {1, 2}, new long[3]);
    for (int[] basis : new int[][] {{0, 1}, {0, 0}, {0}, {0, 3}, {-1, 0}, {0, 2, 1}}) {
      assertThatThrownBy(() -> STable.of(lp, basis, arithmetic))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void fractionsOfLongTermsRoundToTheNearestDouble() {
    BigFraction huge = BigFraction.of(3).pow(50);
    BigFraction[] c = {huge, huge.reciprocal()};
    BigFraction one = BigFraction.ONE;
    BigFraction zero = BigFraction.ZERO;
    LinearProgram lp = LinearProgram.of(new BigFraction[][] {{one, zero}, {zero, one}}, c, c);
    STable table = STable.of(lp, new int[] {0, 1}, Arithmetic.DOUBLE);
    assertThat(table.value(0).doubleValue()).isEqualTo(c[0].doubleValue());
    assertThat(table.value(1).doubleValue()).isEqualTo(c[1].doubleValue());
  }

  @Test
  void aZeroPivotIsRefused() {
    STable table = STable.of(Programs.withSlacks("1 1", "0 1 1"), new int[] {2}, Arithmetic.EXACT);
    assertThatThrownBy(() -> table.exchange(0, 0)).hasMessageContaining("is zero");
  }

  @Test
  void sizesThatDoNotFitAreRefused() {
    assertThatThrownBy(() -> LinearProgram.of(new long[1][2], new long[2], new long[2]))
        .hasMessage("A has 1 rows, but C has 2");
    assertThatThrownBy(() -> LinearProgram.of(new long[1][2], new long[1], new long[3]))
        .hasMessage("row 0 of A has 2 entries, but D has 3");
  }

  private static double[] numbers(STable t) {
    return Stream.of(
            t.value(0),
            t.entry(0, 0),
            t.entry(0, 1),
            t.value(1),
            t.entry(1, 0),
            t.entry(1, 1),
            t.objective(),
            t.reducedCost(0),
            t.reducedCost(1))
        .mapToDouble(BigFraction::doubleValue)
        .toArray();
  }

  @Test
  void doublesEliminateByTheLargestEntry() {
    // Dividing by the first row's 1e-10 would cost x0 six of its digits.
    LinearProgram lp = Programs.withSlacks("0 0", "0.0000000001 1 1", "1 1 2");
    STable table = STable.of(lp, new int[] {0, 1}, Arithmetic.DOUBLE);
    assertThat(table.basic(1)).isZero();
    assertThat(table.value(1).doubleValue()).isCloseTo(1.0000000001, within(1e-14));
  }

  @Test
  void aRedundantEquationGetsNoRowAndAContradictionIsRefused() {
    long[][] twice = {{1, 2}, {2, 4}};
    LinearProgram redundant = LinearProgram.of(twice, new long[] {1, 2}, new long[2]);
    assertThat(STable.of(redundant, new int[] {0}, Arithmetic.EXACT).rows()).isEqualTo(1);
    LinearProgram contradictory = LinearProgram.of(twice, new long[] {1, 3}, new long[2]);
    assertThatThrownBy(() -> STable.of(contradictory, new int[] {0}, Arithmetic.EXACT))
        .hasMessage("the basis does not solve equation 1");
  }
}
