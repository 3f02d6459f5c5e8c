package io.github.simptrans.benchmarks.report;

import java.util.List;

/** A Markdown table whose first column names the row, and whose others hold figures. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(List<String> headings) {
    row(headings);
    text.append("|---|").append("--:|".repeat(headings.size() - 1)).append('\n');
  }

  Table(String... headings) {
    this(List.of(headings));
  }

  void row(List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  void row(String... cells) {
    row(List.of(cells));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
