package io.github.simptrans.benchmarks;

import io.github.simptrans.tableau.Arithmetic;
import io.github.simptrans.tableau.LinearProgram;
import io.github.simptrans.tableau.STable;
import io.github.simptrans.tableau.SimpAnticycle;
import io.github.simptrans.tableau.TableObserver;
import io.github.simptrans.transport.Arc;
import io.github.simptrans.transport.TransportProblem;
import io.github.simptrans.transport.paper.BasisTree;
import io.github.simptrans.transport.paper.MinTarif;
import io.github.simptrans.transport.paper.Reduction;
import io.github.simptrans.transport.paper.SimpMainTrans;
import io.github.simptrans.verification.ProblemNine;
import io.github.simptrans.verification.generate.Family;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The four ways to make the paper's pivots. */
public enum Variant {
  TABLEAU_EXACT("tableau, fractions"),
  GRAPH_EXACT("graph, decimals"),
  TABLEAU_DOUBLE("tableau, doubles"),
  GRAPH_LONG("graph, longs");

  private final String label;

  Variant(String label) {
    this.label = label;
  }

  /** Its name in tables and plots. */
  public String label() {
    return label;
  }

  /** Whether it keeps an s-table. */
  public boolean isTableau() {
    return this == TABLEAU_EXACT || this == TABLEAU_DOUBLE;
  }

  /**
   * A typical problem of n sources and n sinks. Pivot counts vary widely, so it is the one with the
   * median count among nine drawn from the family.
   */
  public static TransportProblem problem(Family family, int n) {
    return IntStream.rangeClosed(1, 9)
        .mapToObj(seed -> family.draw(n, n, seed).problem())
        .map(problem -> Map.entry(blandsPivots(start(problem)), problem))
        .sorted(Map.Entry.comparingByKey())
        .toList()
        .get(4)
        .getValue();
  }

  /** MinTarif's tree for a problem. */
  public static BasisTree start(TransportProblem problem) {
    return MinTarif.start(Reduction.of(problem).balanced());
  }

  /** How many pivots every variant makes from this tree. */
  public static long blandsPivots(BasisTree start) {
    return GRAPH_LONG.runs(start).get().get().count();
  }

  /** A maker of fresh runs from this tree. Each holds its own working state, and runs once. */
  public Supplier<Supplier<Pivots>> runs(BasisTree start) {
    if (this == GRAPH_LONG) {
      long[] tariffs = PrimitiveGraph.tariffs(start.problem());
      return () -> {
        PrimitiveGraph graph = new PrimitiveGraph(start, tariffs);
        return () -> graph.solve(true);
      };
    }
    if (this == GRAPH_EXACT) {
      return () -> {
        BasisTree tree = BasisTree.of(start.problem(), start.weights().keySet());
        return () -> byGraph(tree);
      };
    }
    ProblemNine nine = new ProblemNine(start.problem());
    Arithmetic arithmetic = this == TABLEAU_EXACT ? Arithmetic.EXACT : Arithmetic.DOUBLE;
    STable first = nine.table(start.weights().keySet(), arithmetic);
    return () -> {
      STable table = first.copy();
      return () -> byTableau(nine.program(), table);
    };
  }

  private static Pivots byGraph(BasisTree start) {
    int q = start.problem().sinks();
    Pivots pivots = new Pivots();
    SimpMainTrans.solve(
        start,
        step -> {
          Arc in = step.transition().entering();
          Arc out = step.transition().leaving();
          pivots.add(in.source() * q + in.sink(), out.source() * q + out.sink());
        });
    return pivots;
  }

  private static Pivots byTableau(LinearProgram program, STable start) {
    Pivots pivots = new Pivots();
    TableObserver observer =
        new TableObserver() {
          @Override
          public void pivot(Phase phase, STable table, int row, int column) {
            pivots.add(table.free(column), table.basic(row));
          }

          @Override
          public void stopped(Phase phase, STable table) {
            throw new Stop();
          }
        };
    try {
      SimpAnticycle.solve(program, start, observer);
    } catch (Stop expected) {
      return pivots;
    }
    throw new IllegalStateException("the observer was not told of the last table");
  }

  /** Ends the tableau's run at its last table: the graph side computes no certificate either. */
  private static final class Stop extends RuntimeException {
    Stop() {
      super(null, null, false, false);
    }
  }
}
