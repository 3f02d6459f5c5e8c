package io.github.simptrans.benchmarks.report;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * A mean time from JMH.
 *
 * @param seconds the mean
 * @param error half the width of its 99.9% confidence interval, or NaN after a single iteration
 */
record Timing(double seconds, double error) {

  /** How long a benchmark is run for. */
  enum Effort {
    /** For a glance. */
    QUICK(2, 3, 100),
    /** For solves of up to a second or so. */
    FULL(7, 8, 350),
    /** For slower ones, each of which warms the JIT by itself. */
    SLOW(0, 3, 1),
    /** For a peer that is slower by orders of magnitude. */
    ONCE(0, 1, 1);

    private final int warmUps;
    private final int iterations;
    private final int milliseconds;

    Effort(int warmUps, int iterations, int milliseconds) {
      this.warmUps = warmUps;
      this.iterations = iterations;
      this.milliseconds = milliseconds;
    }

    static Effort of(boolean quick, double expectedSeconds) {
      return quick ? QUICK : expectedSeconds < 1.5 ? FULL : SLOW;
    }
  }

  /** Runs one benchmark class with one value of each parameter, in a JVM of its own. */
  static Timing of(String benchmark, Map<String, Object> parameters, Effort effort) {
    TimeValue time = TimeValue.milliseconds(effort.milliseconds);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("\\." + benchmark + "\\.")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .warmupIterations(effort.warmUps)
            .warmupTime(time)
            .measurementIterations(effort.iterations)
            .measurementTime(time)
            .timeout(TimeValue.hours(1))
            .forks(1)
            // The first touch of a page can cost more than the solve, so make it beforehand.
            .jvmArgs("-Xms768m", "-Xmn256m", "-Xmx4g", "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC")
            .jvmArgsAppend("-Dshut.up.ojAlgo=true")
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach(
        (key, value) ->
            options.param(key, value instanceof Enum<?> e ? e.name() : value.toString()));
    try {
      Result<?> result = new Runner(options.build()).runSingle().getPrimaryResult();
      Timing timing = new Timing(result.getScore(), result.getScoreError());
      System.err.println(benchmark + " " + new TreeMap<>(parameters) + ": " + timing);
      return timing;
    } catch (RunnerException e) {
      throw new IllegalStateException(benchmark + " failed for " + parameters, e);
    }
  }

  @Override
  public String toString() {
    return Figures.time(seconds)
        + (Double.isNaN(error) ? "" : " ± " + Math.round(100 * error / seconds) + "%");
  }
}
