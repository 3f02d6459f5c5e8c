package io.github.simptrans.transport.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.simptrans.transport.Arc;
import io.github.simptrans.transport.Problems;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasisTreeTest {
  private static final BalancedProblem PROBLEM =
      Reduction.of(Problems.parse("2 3", "2 1 2", "1 4 3; 3 2 2")).balanced();

  @Test
  void minTarifShipsByTariffThenIndexAndAddsZeroArcsLast() {
    assertThat(MinTarif.steps(PROBLEM)).hasToString("{(1,1)=2, (2,2)=1, (2,3)=2, (1,3)=0}");
  }

  @Test
  void potentialsStartFromZeroAtTheLastSink() {
    Potentials potentials = MetPoten.solve(MinTarif.start(PROBLEM));
    assertThat(potentials.y()).hasToString("[3, 2]");
    assertThat(potentials.z()).hasToString("[2, 0, 0]");
    assertThat(potentials.reducedCost(new Arc(1, 0))).hasToString("3");
  }

  @Test
  void aPathRunsFromTheSourceToTheSinkAndGivesItsColumn() {
    BasisTree tree = MinTarif.start(PROBLEM);
    assertThat(tree.path(new Arc(1, 0)).arcs()).isEqualTo(Problems.arcs("23 13 11"));
    assertThat(PathMatrix.column(tree, new Arc(1, 0)))
        .hasToString("{(1,1)=1, (1,3)=-1, (2,2)=0, (2,3)=1}");
  }

  @Test
  void ofTwoLightestForwardArcsTheSmallerLeavesAndTheOtherStaysAtZero() {
    JordanTransition transition = JordanTransition.of(MinTarif.start(PROBLEM), new Arc(1, 0));
    assertThat(transition.leaving()).isEqualTo(new Arc(0, 0));
    assertThat(transition.tree()).hasToString("{(1,3)=2, (2,1)=2, (2,2)=1, (2,3)=0}");
    assertThatThrownBy(() -> JordanTransition.of(transition.tree(), new Arc(1, 0)))
        .hasMessageContaining("in the tree already");
  }

  @ParameterizedTest
  @CsvSource({
    "11 12 21 22, not a spanning tree",
    "11 22 23, not a spanning tree",
    "11 12 13 21 22, not a spanning tree",
    "11 12 13 21, would have weight -1",
    "11 12 13 31, out of bounds",
    "11 12 24 21, out of bounds"
  })
  void arcsThatGiveNoBasicPlanAreRefused(String arcs, String cause) {
    assertThatThrownBy(() -> BasisTree.of(PROBLEM, Problems.arcs(arcs)))
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"0, 7.0, 7", "1, -3, M-3", "20, 135, 20M+135", "-1, 0, -M", "-0.5, 1e2, -0.5M+100"})
  void aCostIsSpelledWithItsM(BigDecimal m, BigDecimal constant, String spelling) {
    Cost cost = Cost.M.times(m).plus(Cost.of(constant));
    assertThat(cost)
        .hasToString(spelling)
        .isEqualTo(cost.times(new BigDecimal("1.0")))
        .isNotEqualTo(Cost.M);
    assertThat(cost).hasSameHashCodeAs(cost.times(new BigDecimal("1.0")));
  }

  @ParameterizedTest
  @CsvSource({"5, '[5]', '[3, 2]'", "1, '[1, 2]', '[3]'", "3, '[3]', '[3]'"})
  void aDummyComesLastAndOnlyWhenTheTotalsDiffer(String supply, String supplies, String demands) {
    BalancedProblem problem = Reduction.of(Problems.parse(supply, "3", "7")).balanced();
    assertThat(problem.supplies()).hasToString(supplies);
    assertThat(problem.demands()).hasToString(demands);
  }
}
