package io.github.simptrans.benchmarks;

import io.github.simptrans.transport.paper.BasisTree;
import io.github.simptrans.verification.generate.Family;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The paper's comparison: one problem, one starting tree and the same pivots, made four ways. */
@State(Scope.Thread)
public class PaperBenchmark {
  @Param public Variant variant;

  @Param({"UNIFORM", "ASSIGNMENT"})
  public Family family;

  @Param("10")
  public int n;

  private Supplier<Supplier<Pivots>> runs;
  private Supplier<Pivots> run;

  /** Every variant is held to the pivots of the graph on longs, and so to each other's. */
  @Setup(Level.Trial)
  public void requireTheSamePivots() {
    BasisTree start = Variant.start(Variant.problem(family, n));
    runs = variant.runs(start);
    runs.get().get().requireSameAs(Variant.GRAPH_LONG.runs(start).get().get());
  }

  @Setup(Level.Invocation)
  public void freshInput() {
    run = runs.get();
  }

  @Benchmark
  public Pivots solve() {
    return run.get();
  }
}
