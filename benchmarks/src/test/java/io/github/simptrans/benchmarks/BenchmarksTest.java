package io.github.simptrans.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.simptrans.transport.paper.BasisTree;
import io.github.simptrans.verification.generate.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

class BenchmarksTest {
  @ParameterizedTest
  @CsvSource({"PaperBenchmark,8", "FastBenchmark,6", "JGraphTBenchmark,6", "DenseBenchmark,4"})
  void everyBenchmarkRunsAndPassesItsOwnCheck(String benchmark, int cases) throws RunnerException {
    System.setProperty("jmh.ignoreLock", "true");
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .include(benchmark)
                .mode(Mode.SingleShotTime)
                .forks(0)
                .warmupIterations(0)
                .measurementIterations(1)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
    assertThat(runner.run()).hasSize(cases);
  }

  @Test
  void otherPivotsDoNotPassForBlands() {
    BasisTree start = Variant.start(Variant.problem(Family.UNIFORM, 10));
    Pivots greedy = new PrimitiveGraph(start, PrimitiveGraph.tariffs(start.problem())).solve(false);
    Pivots bland = Variant.GRAPH_EXACT.runs(start).get().get();
    assertThat(greedy.count()).isLessThan(bland.count());
    assertThatThrownBy(() -> greedy.requireSameAs(bland)).hasMessageContaining("differ");
  }
}
