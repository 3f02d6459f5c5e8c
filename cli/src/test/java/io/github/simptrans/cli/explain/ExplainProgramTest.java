package io.github.simptrans.cli.explain;

import static io.github.simptrans.cli.explain.Samples.PROGRAM;
import static io.github.simptrans.cli.explain.Samples.explain;
import static io.github.simptrans.cli.explain.Samples.prose;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.simptrans.cli.Run;
import java.math.BigInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainProgramTest {
  /** Chvátal's example of cycling. */
  private static final String CYCLING =
      """
      Maximize
       f: 10 x1 - 57 x2 - 9 x3 - 24 x4
      Subject To
       a: 0.5 x1 - 5.5 x2 - 2.5 x3 + 9 x4 <= 0
       b: 0.5 x1 - 1.5 x2 - 0.5 x3 + x4 <= 0
       c: x1 <= 1
      End
      """;

  @Test
  void bothPhasesAreShownInFractionsUnderTheFilesNames() {
    assertThat(prose(PROGRAM))
        .containsSubsequence(
            "y′ = y − 1; z = z⁺ − z⁻; s[need] = need − 4; s[cap] = 1 − cap; y″ = 5 − y",
            "w = 2",
            "is −f + 9",
            "need: x_1 + 3·y′ − s[need] = 1",
            "First phase",
            "α1",
            "Second phase",
            "Redundant",
            "The minimum is 43/4.");
  }

  @Test
  void theMostNegativeRuleCyclesAndGivesWayToBlands() {
    JsonNode json = explain(CYCLING, "--enter", "most-negative", "--format", "json").json();
    assertThat(json.get("blandFrom").asInt()).isEqualTo(7);
    assertThat(json.at("/steps/6/table/basic"))
        .containsExactlyInAnyOrderElementsOf(json.at("/steps/0/table/basic"));
    assertThat(json.get("objective").asText()).isEqualTo("1");
    assertThat(prose(CYCLING, "--enter", "most-negative")).containsOnlyOnce("has been met before");
    assertThat(prose(CYCLING)).doesNotContain("has been met before");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bland", "most-negative"})
  void anUnboundedProgramEndsWithItsRay(String rule) {
    String open = "Maximize\n x + 2 y\nSubject To\n r: x - 2 y <= 1\nEnd\n";
    Run run = explain(open, "--enter", rule, "--format", "json");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.json().at("/certificate/ray"))
        .hasToString(
            rule.equals("bland") ? "{\"x\":\"2\",\"y\":\"1\"}" : "{\"x\":\"0\",\"y\":\"1\"}");
    assertThat(prose(open, "--enter", rule)).contains("The column of y", "Lemma 2(2)");
  }

  @Test
  void anInfeasibleProgramEndsInItsFirstPhase() {
    String none = "Minimize\n x\nSubject To\n low: x >= 3\n high: x <= 1\nEnd\n";
    assertThat(explain(none).code()).isEqualTo(1);
    assertThat(prose(none)).contains("−2 is the most that f can be").doesNotContain("Second phase");
  }

  @Test
  void aStartIsRefusedAndSoIsAProgramTooLargeToRead() {
    assertThat(explain(PROGRAM, "--start", "vogel").refusal()).contains("--start is for tables");
    String rows =
        IntStream.range(0, 31).mapToObj(i -> " x <= " + i + "\n").collect(Collectors.joining());
    assertThat(explain("Maximize\n x\nSubject To\n" + rows + "End\n").refusal())
        .contains("31 equations", "simptrans solve");
  }

  @Test
  void kleeAndMintysCubeIsRefusedLongBeforeItsLastPivot() {
    int n = 28;
    StringBuilder cube = new StringBuilder("Maximize\n");
    IntStream.range(0, n).forEach(j -> cube.append(" + " + (1L << (n - 1 - j)) + " x" + j));
    cube.append("\nSubject To\n");
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        cube.append(" + " + (2L << (i - j)) + " x" + j);
      }
      cube.append(" + x" + i + " <= " + BigInteger.valueOf(5).pow(i + 1) + "\n");
    }
    assertThat(explain(cube + "End\n", "--enter", "most-negative").refusal())
        .contains("300 pivots");
  }
}
