package io.github.simptrans.benchmarks.report;

import io.github.simptrans.benchmarks.DenseSolver;
import io.github.simptrans.benchmarks.report.Timing.Effort;
import io.github.simptrans.transport.Transport;
import io.github.simptrans.verification.generate.Family;
import io.github.simptrans.verification.generate.Instance;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** Our solvers against other people's. */
final class PeerParts {
  private static final Path PROBLEM = Path.of("benchmarks/target/problem.min");
  private static final int PATIENCE_SECONDS = 60;

  private PeerParts() {}

  /** Both commands by turns on one DIMACS file, each in a new process. */
  static void cold(Page page, boolean quick) throws IOException, InterruptedException {
    int n = quick ? 1024 : 4096;
    Table table =
        new Table(
            "Family, n = " + n,
            "Solve: ours",
            "LEMON",
            "Ratio",
            "Whole command: ours",
            "LEMON",
            "Ratio");
    double logs = 0;
    for (Family family : Family.values()) {
      write(family.draw(n, n, 1));
      List<CommandRun> ourRuns = new ArrayList<>();
      List<CommandRun> theirRuns = new ArrayList<>();
      for (int round = 0; round < (quick ? 1 : 5); round++) {
        ourRuns.add(CommandRun.simptrans(PROBLEM));
        theirRuns.add(CommandRun.lemon(PROBLEM));
      }
      CommandRun ours = CommandRun.median(ourRuns);
      CommandRun theirs = CommandRun.median(theirRuns);
      theirs.requireOptimum(ours.optimum());
      logs += Math.log(theirs.solving() / ours.solving());
      table.row(
          "`" + family + "`",
          Figures.time(ours.solving()),
          Figures.time(theirs.solving()),
          Figures.ratio(theirs.solving() / ours.solving()),
          Figures.time(ours.whole()),
          Figures.time(theirs.whole()),
          Figures.ratio(theirs.whole() / ours.whole()));
    }
    Files.delete(PROBLEM);
    String mean = Figures.ratio(Math.exp(logs / Family.values().length));
    table.row("Geometric mean", "", "", "**" + mean + "**", "", "", "");
    page.put("lemon", table);
  }

  static void warm(Page page, boolean quick) throws IOException, InterruptedException {
    int n = quick ? 128 : 1024;
    Table table = new Table("Family, n = " + n, "Ours", "LEMON", "OR-Tools", "JGraphT");
    for (Family family : Family.values()) {
      Map<String, Object> parameters = Map.of("family", family, "n", n);
      Effort effort = quick ? Effort.QUICK : Effort.FULL;
      Timing ours = Timing.of("FastBenchmark", parameters, effort);
      Instance instance = family.draw(n, n, 1);
      write(instance);
      CommandRun lemon =
          CommandRun.median(
              List.of(
                  CommandRun.lemon(PROBLEM), CommandRun.lemon(PROBLEM), CommandRun.lemon(PROBLEM)));
      lemon.requireOptimum(Transport.solve(instance.problem()).optimal().objective().toString());
      table.row(
          "`" + family + "`",
          ours.toString(),
          beside(new Timing(lemon.solving(), Double.NaN), ours),
          beside(Timing.of("OrToolsBenchmark", parameters, effort), ours),
          jGraphT(parameters, ours));
    }
    Files.delete(PROBLEM);
    page.put("peers", table);
  }

  /** Stops JMH's process if need be, since JGraphT does not heed an interrupt. */
  private static String jGraphT(Map<String, Object> parameters, Timing ours) {
    AtomicBoolean late = new AtomicBoolean();
    ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    Runnable stop =
        () -> {
          late.set(true);
          ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
        };
    Future<?> deadline = clock.schedule(stop, PATIENCE_SECONDS, TimeUnit.SECONDS);
    try {
      return beside(Timing.of("JGraphTBenchmark", parameters, Effort.ONCE), ours);
    } catch (IllegalStateException e) {
      if (late.get()) {
        return "stopped after " + PATIENCE_SECONDS + " s";
      }
      throw e;
    } finally {
      deadline.cancel(false);
      clock.shutdownNow();
    }
  }

  static void dense(Page page, boolean quick) throws IOException {
    Map<String, Map<Integer, Double>> lines = new LinkedHashMap<>();
    Stream<String> labels = Stream.of(DenseSolver.values()).map(DenseSolver::label);
    Table table = new Table(Stream.concat(Stream.of("n"), labels).toList());
    for (int n : quick ? List.of(25, 100) : List.of(25, 50, 100, 200, 400, 800)) {
      List<String> row = new ArrayList<>(List.of(String.valueOf(n)));
      List<Timing> timings = new ArrayList<>();
      for (DenseSolver solver : DenseSolver.values()) {
        Timing timing =
            Timing.of("DenseBenchmark", Map.of("solver", solver, "n", n), Effort.of(quick, 0));
        row.add(timings.isEmpty() ? timing.toString() : beside(timing, timings.get(0)));
        timings.add(timing);
        lines.computeIfAbsent(solver.label(), label -> new TreeMap<>()).put(n, timing.seconds());
      }
      table.row(row);
    }
    page.put("dense", table);
    page.plot("dense", Plot.svg("Time per solve, dense n×n linear programs", lines, Figures::time));
  }

  private static String beside(Timing theirs, Timing ours) {
    return theirs + " (" + Figures.ratio(theirs.seconds() / ours.seconds()) + ")";
  }

  private static void write(Instance instance) throws IOException {
    try (Writer out = Files.newBufferedWriter(PROBLEM)) {
      instance.writeDimacs(out);
    }
  }
}
