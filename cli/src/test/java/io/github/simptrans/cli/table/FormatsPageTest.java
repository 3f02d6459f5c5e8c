package io.github.simptrans.cli.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.simptrans.cli.Run;
import io.github.simptrans.cli.io.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds docs/formats.md to what the readers do. */
class FormatsPageTest {
  private static final Path DOCS = Path.of("..", "docs");

  private static List<MatchResult> examples() throws IOException {
    return Pattern.compile("(?ms)^```\\w+ ?(\\S*)\n(.*?)^```").matcher(page()).results().toList();
  }

  private static String page() throws IOException {
    return Files.readString(DOCS.resolve("formats.md"));
  }

  @Test
  void everyProblemHasTheOptimumThatThePageStates() throws IOException {
    List<MatchResult> problems =
        examples().stream().filter(e -> !e.group(1).equals("plan")).toList();
    assertThat(problems).hasSizeGreaterThan(10);
    for (MatchResult example : problems) {
      Run run = Run.withInput(example.group(2), "solve", "-", "--format=json");
      assertThat(run.err()).as(example.group(2)).isEmpty();
      String stated =
          example.group(1).isEmpty() ? "235" : example.group(1).replace("objective=", "");
      assertThat(run.json().get("objective").textValue()).as(example.group(2)).isEqualTo(stated);
    }
  }

  @Test
  void everyPlanIsTheOptimalOne() throws IOException {
    NamedTable table = Reading.of(examples().get(0).group(2)).table();
    assertThat(examples().stream().filter(example -> example.group(1).equals("plan")))
        .hasSize(2)
        .allSatisfy(
            example ->
                assertThat(PlanReaderTest.plan(table, example.group(2)))
                    .isEqualTo(PlanReaderTest.PLAN));
  }

  @Test
  void theWorkbookFromLibreOfficeGivesTheReportsFirstLine() throws IOException {
    Run run = Run.of("solve", DOCS.resolve("examples/deliveries.xlsx"));
    assertThat(run.out()).contains("Least cost: 235");
    assertThat(page()).contains(run.out().lines().findFirst().orElseThrow());
  }

  @Test
  void everyListedLabelIsKnown() throws IOException {
    Map<String, Label.Role> roles =
        Map.of(
            "Supplies",
            Label.Role.SUPPLY,
            "Demands",
            Label.Role.DEMAND,
            "Totals",
            Label.Role.TOTAL);
    assertThat(
            Pattern.compile("(?m)^\\| (Supplies|Demands|Totals) \\| (.*) \\|")
                .matcher(page())
                .results())
        .hasSize(3)
        .allSatisfy(
            row ->
                assertThat(row.group(2).split(", "))
                    .allMatch(word -> Label.of(word).role() == roles.get(row.group(1))));
  }

  @Test
  void theLimitsAreTheOnesInForce() throws IOException {
    for (int limit : List.of(Limits.DIGITS, Limits.EXPONENT, Limits.CELL, Limits.LINES)) {
      assertThat(page()).contains(String.format(Locale.ROOT, "%,d |", limit));
    }
  }
}
