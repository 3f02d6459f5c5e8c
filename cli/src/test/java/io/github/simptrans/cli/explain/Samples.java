package io.github.simptrans.cli.explain;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.simptrans.cli.Run;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems that several tests explain. */
final class Samples {
  /** Taha's SunRay problem. */
  static final String SUNRAY =
      """
      ,D1,D2,D3,D4,supply
      S1,10,2,20,11,15
      S2,12,7,9,20,25
      S3,4,14,16,18,10
      demand,5,15,15,15,
      """;

  /** Names that each format could take for markup. Unbalanced, and with a second optimum. */
  static final String AWKWARD =
      """
      ,<b>x</b>,R&D 5% {0},Минск,supply
      a\\b_c $d$,1,1,-,20
      [{{#x}} ~^],2,2,3,30
      demand,10,15,20,
      """;

  /** Needs a first phase, and has a variable of each kind and a row to spare. */
  static final String PROGRAM =
      """
      Minimize
       cost: 2 x_1 + 3 y - z + w + 4
      Subject To
       need: x_1 + 3 y >= 4
       link: x_1 + y + z = 3
       twice: 2 x_1 + 2 y + 2 z = 6
       cap: 3 z - x_1 <= 1
      Bounds
       1 <= y <= 5
       z free
       w = 2
      End
      """;

  private Samples() {}

  static Run explain(String problem, String... options) {
    return Run.withInput(
        problem, Stream.concat(Stream.of("explain", "-"), Stream.of(options)).toArray());
  }

  /** The text report as one line, so that a test does not depend on where it wraps. */
  static String prose(String problem, String... options) {
    Run run = explain(problem, options);
    assertThat(run.err()).isEmpty();
    return run.out().replaceAll("\\s+", " ");
  }

  /** A table with unit amounts, and tariffs by row and column. */
  static String table(int p, int q, IntBinaryOperator tariff) {
    StringBuilder csv = new StringBuilder();
    IntStream.range(0, q).forEach(k -> csv.append(",D").append(k + 1));
    csv.append(",supply\n");
    for (int i = 0; i < p; i++) {
      csv.append("S").append(i + 1);
      for (int k = 0; k < q; k++) {
        csv.append(',').append(tariff.applyAsInt(i, k));
      }
      csv.append(",1\n");
    }
    return csv + "demand" + ",1".repeat(q) + ",\n";
  }
}
