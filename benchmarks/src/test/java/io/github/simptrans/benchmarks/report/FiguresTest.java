package io.github.simptrans.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FiguresTest {
  @Test
  void theFitFindsThePowerOfAPowerLaw() {
    assertThat(Figures.exponent(Map.of(2, 40.0, 3, 135.0, 10, 5000.0))).isCloseTo(3, within(1e-12));
  }

  @Test
  void figuresKeepTheirDigitsAndTakeAFittingUnit() {
    assertThat(Figures.time(0.0009996)).isEqualTo("1.00 ms");
    assertThat(Figures.time(61.27)).isEqualTo("61.3 s");
    assertThat(Figures.ratio(1234)).isEqualTo("1,200×");
    assertThat(Figures.median(DoubleStream.of(9, 1, 2))).isEqualTo(2);
  }

  @Test
  void aRunReplacesItsOwnBlockAndNothingElse(@TempDir Path folder) throws IOException {
    String rest = "<!-- end -->\nprose\n<!-- b -->\nkept\n<!-- end -->\n";
    Path file = Files.writeString(folder.resolve("benchmarks.md"), "<!-- a -->\nold\n" + rest);
    new Page(file, folder).put("a", "new");
    assertThat(file).hasContent("<!-- a -->\nnew\n\n" + rest);
  }
}
