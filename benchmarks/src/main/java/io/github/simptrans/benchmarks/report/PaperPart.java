package io.github.simptrans.benchmarks.report;

import io.github.simptrans.benchmarks.PrimitiveGraph;
import io.github.simptrans.benchmarks.Variant;
import io.github.simptrans.benchmarks.report.Timing.Effort;
import io.github.simptrans.transport.Transport;
import io.github.simptrans.transport.TransportProblem;
import io.github.simptrans.transport.paper.BasisTree;
import io.github.simptrans.verification.generate.Family;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Tableau against graph, and Bland's rule against others. */
final class PaperPart {
  private static final List<Integer> SIZES = List.of(5, 10, 20, 30, 45, 65, 90, 120, 160, 220, 300);

  /** Smaller sizes show overheads rather than growth, and are left out of the fit. */
  private static final int FIT_FROM = 20;

  /** A variant drops out when its next size is expected to take longer than this. */
  private static final double MOST_SECONDS = 100;

  private record Point(
      Family family, Variant variant, int n, long pivots, Timing timing, double bytes) {
    double seconds() {
      return timing.seconds();
    }

    double perPivot() {
      return timing.seconds() / pivots;
    }
  }

  private final Page page;
  private final boolean quick;
  private final List<Point> points = new ArrayList<>();

  PaperPart(Page page, boolean quick) {
    this.page = page;
    this.quick = quick;
  }

  void run() throws IOException {
    Table answer =
        new Table("Problem and numbers", "n", "Tableau", "Graph", "Time ratio", "Memory ratio");
    Table growth =
        new Table(
            "Power of n",
            "Pivots",
            "Time per solve",
            "Time per pivot",
            "Theory, at most",
            "Memory",
            "Theory");
    for (Family family : List.of(Family.UNIFORM, Family.ASSIGNMENT)) {
      String kind = family == Family.UNIFORM ? "ordinary" : "degenerate";
      page.put(kind, measure(family));
      plot(
          kind + "-solve",
          "Time per solve, " + kind + " n×n problems",
          family,
          Point::seconds,
          Figures::time);
      plot(
          kind + "-pivot",
          "Time per pivot, " + kind + " n×n problems",
          family,
          Point::perPivot,
          Figures::time);
      answer.row(compare(kind + ", exact", family, Variant.TABLEAU_EXACT, Variant.GRAPH_EXACT));
      answer.row(compare(kind + ", machine", family, Variant.TABLEAU_DOUBLE, Variant.GRAPH_LONG));
      Stream.of(Variant.values()).forEach(variant -> growth.row(growth(kind, family, variant)));
    }
    plot(
        "memory",
        "Working memory, ordinary n×n problems",
        Family.UNIFORM,
        Point::bytes,
        Figures::bytes);
    page.put("answer", answer);
    page.put("growth", growth);
  }

  private Table measure(Family family) {
    Table table = new Table("Variant", "n", "Pivots", "Time per solve", "Time per pivot", "Memory");
    for (Variant variant : Variant.values()) {
      double perPivotAndCell = 0;
      for (int n : quick ? SIZES.subList(0, 4) : SIZES) {
        BasisTree start = Variant.start(Variant.problem(family, n));
        long pivots = Variant.blandsPivots(start);
        double work = pivots * Math.pow(n, variant.isTableau() ? 2 : 1);
        if (perPivotAndCell * work > MOST_SECONDS) {
          break;
        }
        Map<String, Object> parameters = Map.of("variant", variant, "family", family, "n", n);
        Timing timing =
            Timing.of("PaperBenchmark", parameters, Effort.of(quick, perPivotAndCell * work));
        perPivotAndCell = timing.seconds() / work;
        Point point = new Point(family, variant, n, pivots, timing, footprint(variant.runs(start)));
        points.add(point);
        table.row(
            variant.label(),
            "" + n,
            Figures.count(pivots),
            "" + timing,
            Figures.time(point.perPivot()),
            Figures.bytes(point.bytes));
      }
    }
    return table;
  }

  /** The heap that one more of these keeps alive, from enough copies to drown the noise. */
  private static double footprint(Supplier<?> maker) {
    List<Object> copies = new ArrayList<>(List.of(maker)); // what they share must outlive the count
    long before = liveHeap();
    long grown;
    do {
      for (int more = 2 * copies.size(); more > 0; more--) {
        copies.add(maker.get());
      }
      grown = liveHeap() - before;
    } while (grown < 30_000_000);
    return (double) grown / (copies.size() - 1);
  }

  private static long liveHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private List<Point> line(Family family, Variant variant) {
    return points.stream()
        .filter(point -> point.family == family && point.variant == variant)
        .toList();
  }

  private Map<Integer, Double> values(
      Family family, Variant variant, ToDoubleFunction<Point> value, int from) {
    Map<Integer, Double> values = new TreeMap<>();
    line(family, variant).stream()
        .filter(point -> point.n >= from)
        .forEach(point -> values.put(point.n, value.applyAsDouble(point)));
    return values;
  }

  private void plot(
      String name,
      String title,
      Family family,
      ToDoubleFunction<Point> value,
      DoubleFunction<String> tick)
      throws IOException {
    Map<String, Map<Integer, Double>> lines = new LinkedHashMap<>();
    for (Variant variant : Variant.values()) {
      lines.put(variant.label(), values(family, variant, value, 0));
    }
    page.plot(name, Plot.svg(title, lines, tick));
  }

  /** The two at the largest size that both reached. */
  private List<String> compare(String name, Family family, Variant first, Variant second) {
    int last = Math.min(line(family, first).size(), line(family, second).size()) - 1;
    Point tableau = line(family, first).get(last);
    Point graph = line(family, second).get(last);
    return List.of(
        name,
        "" + graph.n,
        Figures.time(tableau.seconds()),
        Figures.time(graph.seconds()),
        "**" + Figures.ratio(tableau.seconds() / graph.seconds()) + "**",
        Figures.ratio(tableau.bytes / graph.bytes));
  }

  private List<String> growth(String kind, Family family, Variant variant) {
    Function<ToDoubleFunction<Point>, String> fit =
        value -> Figures.digits(Figures.exponent(values(family, variant, value, FIT_FROM)), 2);
    return List.of(
        kind + ": " + variant.label(),
        fit.apply(point -> (double) point.pivots),
        fit.apply(Point::seconds),
        fit.apply(Point::perPivot),
        variant.isTableau() ? "3" : "2",
        fit.apply(Point::bytes),
        variant.isTableau() ? "3" : "1");
  }

  /** Counts the pivots of three rules on the same problems. */
  static void rules(Page page, boolean quick) throws IOException {
    Table table = new Table("Family", "n", "Bland's rule", "Most negative", "Fast engine");
    for (Family family : List.of(Family.UNIFORM, Family.ASSIGNMENT, Family.PLANE)) {
      for (int n : quick ? List.of(10, 40) : List.of(10, 40, 160)) {
        TransportProblem problem = Variant.problem(family, n);
        BasisTree start = Variant.start(problem);
        long[] tariffs = PrimitiveGraph.tariffs(start.problem());
        table.row(
            "`" + family + "`",
            "" + n,
            Figures.count(Variant.blandsPivots(start)),
            Figures.count(new PrimitiveGraph(start, tariffs).solve(false).count()),
            Figures.count(Transport.solve(problem).pivots()));
      }
    }
    page.put("rules", table);
  }
}
