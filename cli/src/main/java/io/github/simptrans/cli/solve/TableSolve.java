package io.github.simptrans.cli.solve;

import io.github.simptrans.cli.io.BadInput;
import io.github.simptrans.cli.io.Console;
import io.github.simptrans.cli.io.Csv;
import io.github.simptrans.cli.io.Exit;
import io.github.simptrans.cli.io.Heap;
import io.github.simptrans.cli.io.Input;
import io.github.simptrans.cli.io.Json;
import io.github.simptrans.cli.io.Output;
import io.github.simptrans.cli.io.Progress;
import io.github.simptrans.cli.table.NamedTable;
import io.github.simptrans.cli.table.TableReader;
import io.github.simptrans.tableau.Arithmetic;
import io.github.simptrans.tableau.PrecisionException;
import io.github.simptrans.transport.Checker;
import io.github.simptrans.transport.Sense;
import io.github.simptrans.transport.TransportProblem;
import io.github.simptrans.transport.TransportResult;
import io.github.simptrans.transport.TransportResult.Infeasible;
import io.github.simptrans.transport.TransportResult.Optimal;
import io.github.simptrans.transport.paper.SimpMainTrans;
import io.github.simptrans.verification.TableauMethod;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code solve} for a table: read, solve, check the certificate, and only then report. */
public final class TableSolve {
  /** The relative error allowed to an answer in doubles. */
  static final BigDecimal TOLERANCE = new BigDecimal("1e-9");

  private final Method method;
  private final Arithmetic arithmetic;
  private final Console console;

  /** Takes the options, with no method for the default. */
  public TableSolve(@Nullable Method method, Arithmetic arithmetic, Console console) {
    this.method = method != null ? method : Method.GRAPH;
    this.arithmetic = arithmetic;
    this.console = console;
    if (arithmetic == Arithmetic.DOUBLE && method != Method.TABLEAU) {
      throw new BadInput(
          "--arithmetic double is for the tableau alone. Add --method tableau, or leave it out.");
    }
  }

  /** Does it all, and returns the exit code. */
  public int run(Input input, Sense sense, Output output) {
    Solution solution;
    try (Progress progress = new Progress(console)) {
      progress.show(() -> "reading " + input.name());
      NamedTable table = TableReader.read(input, sense, console);
      progress.show(() -> "solving by the " + method + " method");
      solution = solve(table);
    }
    switch (output.format()) {
      case JSON -> output.write(out -> Json.write(out, new JsonReport(solution)));
      case CSV -> csv(solution, output);
      default -> output.write(new TextReport(solution, console.columns()));
    }
    return solution.result() instanceof Optimal ? Exit.YES : Exit.NO;
  }

  private Solution solve(NamedTable table) {
    TransportProblem problem = table.problem();
    String size = problem.sources() + "×" + problem.sinks();
    long start = System.nanoTime();
    TransportResult result =
        switch (method) {
          case GRAPH -> SimpMainTrans.solve(problem);
          case TABLEAU -> {
            Heap.require(
                TableauMethod.bytesNeeded(problem, arithmetic),
                "the tableau of a " + size + " table",
                "Use --method graph.");
            yield TableauMethod.solve(problem, arithmetic);
          }
        };
    certify(problem, result);
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Solution(table, result, method, arithmetic == Arithmetic.EXACT, seconds);
  }

  void certify(TransportProblem problem, TransportResult result) {
    boolean exact = arithmetic == Arithmetic.EXACT;
    Optional<String> flaw = Checker.flaw(problem, result, exact ? BigDecimal.ZERO : TOLERANCE);
    if (flaw.isPresent()) {
      throw exact
          ? new IllegalStateException("the answer fails its certificate: " + flaw.get())
          : new PrecisionException(flaw.get());
    }
  }

  private void csv(Solution solution, Output output) {
    if (solution.result() instanceof Infeasible proof) {
      // A table of no shipments would pass for a plan.
      console.error("there is no plan to write. " + solution.reason(proof));
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("from", "to", "amount", "tariff", "cost"));
    solution.result().optimal().shipments().forEach(s -> rows.add(solution.line(s, Csv::guard)));
    output.write(out -> Csv.write(out, rows));
  }
}
