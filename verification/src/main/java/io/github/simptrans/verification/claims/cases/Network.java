package io.github.simptrans.verification.claims.cases;

import io.github.simptrans.transport.Arc;
import io.github.simptrans.transport.Sense;
import io.github.simptrans.transport.TransportProblem;
import io.github.simptrans.transport.paper.BalancedProblem;
import io.github.simptrans.transport.paper.BasisTree;
import io.github.simptrans.transport.paper.Cost;
import io.github.simptrans.transport.paper.Reduction;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A set of arcs with weights, and tariffs. The weights add up to the supplies and the demands, so
 * this is a balanced problem with one of its plans, and stays one however it is shrunk.
 *
 * @param p the number of sources
 * @param q the number of sinks
 * @param plan the arcs, each with a weight that may be 0
 * @param tariffs the tariff of every route, by index
 */
public record Network(int p, int q, SortedMap<Arc, BigDecimal> plan, List<Cost> tariffs)
    implements Case<Network> {
  /** The largest s-table that is checked: each of its cells is compared at every pivot. */
  public static final long MOST_CELLS = 250_000;

  private static final String NO_ARC = ".";

  /** The number m·pq of cells in the matrix A. */
  public static long cells(long p, long q) {
    return (p + q - 1) * p * q;
  }

  /** A problem with the plan of the north-west corner. */
  public static Network of(List<BigDecimal> a, List<BigDecimal> b, List<Cost> tariffs) {
    SortedMap<Arc, BigDecimal> plan = new TreeMap<>();
    List<BigDecimal> wanted = new ArrayList<>(b);
    for (int i = 0; i < a.size(); i++) {
      BigDecimal left = a.get(i);
      for (int k = 0; k < b.size(); k++) {
        BigDecimal weight = left.min(wanted.get(k));
        if (weight.signum() > 0) {
          plan.put(new Arc(i, k), weight);
          left = left.subtract(weight);
          wanted.set(k, wanted.get(k).subtract(weight));
        }
      }
    }
    return new Network(a.size(), b.size(), plan, tariffs);
  }

  /** The same for a problem in the paper's form. */
  public static Network of(BalancedProblem problem) {
    return of(
        problem.supplies(),
        problem.demands(),
        problem.arcs().stream().map(problem::tariff).toList());
  }

  /** Reads a saved case. */
  public static Network read(Fields fields) {
    List<List<Cost>> tariffs =
        fields.grid("tariffs", cell -> cell.equals("M") ? Cost.M : Cost.of(plain(cell)));
    List<List<Optional<BigDecimal>>> weights =
        fields.grid(
            "plan", cell -> Optional.of(cell).filter(x -> !x.equals(NO_ARC)).map(Network::plain));
    int p = tariffs.size();
    Fields.require(
        p > 0 && weights.size() == p && weights.get(0).size() == tariffs.get(0).size(),
        "'plan' and 'tariffs' are not tables of one size");
    int q = tariffs.get(0).size();
    Fields.require(cells(p, q) <= MOST_CELLS, "the table is too large to check");
    SortedMap<Arc, BigDecimal> plan = new TreeMap<>();
    routes(p, q).forEach(a -> weights.get(a.source()).get(a.sink()).ifPresent(x -> plan.put(a, x)));
    Fields.require(plan.values().stream().allMatch(x -> x.signum() >= 0), "a weight is negative");
    return new Network(p, q, plan, tariffs.stream().flatMap(List::stream).toList());
  }

  private static BigDecimal plain(String cell) {
    Fields.require(!cell.contains("e") && !cell.contains("E"), "a number is not a plain decimal");
    return new BigDecimal(cell);
  }

  @Override
  public List<String> lines() {
    List<String> cells =
        routes(p, q).map(a -> plan.containsKey(a) ? weight(a).toPlainString() : NO_ARC).toList();
    return List.of(
        Fields.line("tariffs", Choices.rows(tariffs, q)),
        Fields.line("plan", Choices.rows(cells, q)));
  }

  @Override
  public Stream<Network> smaller() {
    Stream<Network> deletions =
        Stream.concat(
            Choices.below(p > 1 ? p : 0).map(i -> without(i, q)),
            Choices.below(q > 1 ? q : 0).map(k -> without(p, k)));
    return Stream.of(
            deletions.flatMap(less -> Stream.of(less, less.tiedBy(routes(less.p, less.q)))),
            plan.keySet().stream().flatMap(a -> Choices.nearerZero(weight(a)).map(x -> with(a, x))),
            Choices.below(p * q).flatMap(this::lowerTariff))
        .flatMap(networks -> networks);
  }

  /** Deletes source i and sink k. There is no source p, and no sink q. */
  private Network without(int i, int k) {
    Predicate<Arc> kept = arc -> arc.source() != i && arc.sink() != k;
    SortedMap<Arc, BigDecimal> rest = new TreeMap<>();
    for (Arc arc : plan.keySet().stream().filter(kept).toList()) {
      rest.put(
          new Arc(Choices.renumbered(arc.source(), i), Choices.renumbered(arc.sink(), k)),
          weight(arc));
    }
    return new Network(
        i < p ? p - 1 : p,
        k < q ? q - 1 : q,
        rest,
        routes(p, q).filter(kept).map(this::tariff).toList());
  }

  private Stream<Network> lowerTariff(int j) {
    Cost tariff = tariffs.get(j);
    return (tariff.equals(Cost.M)
            ? Stream.of(BigDecimal.ZERO)
            : Choices.nearerZero(tariff.constant()))
        .map(less -> new Network(p, q, plan, Choices.with(tariffs, j, Cost.of(less))));
  }

  private Network with(Arc arc, BigDecimal weight) {
    SortedMap<Arc, BigDecimal> changed = new TreeMap<>(plan);
    changed.put(arc, weight);
    return with(changed);
  }

  /** Another plan under the same tariffs. */
  public Network with(SortedMap<Arc, BigDecimal> other) {
    return new Network(p, q, other, tariffs);
  }

  /** Adds at weight 0 each of these arcs that joins two components. */
  Network tiedBy(Stream<Arc> arcs) {
    Network tied = this;
    int[] label = graph().components();
    for (Arc arc : arcs.toList()) {
      if (label[arc.source()] != label[p + arc.sink()]) {
        tied = tied.with(arc, BigDecimal.ZERO);
        label = tied.graph().components();
      }
    }
    return tied;
  }

  /** All pq arcs, by index. */
  public static Stream<Arc> routes(int p, int q) {
    return Choices.below(p * q).map(j -> new Arc(j / q, j % q));
  }

  /** The arcs that the plan does not list, by index. */
  public List<Arc> free() {
    return routes(p, q).filter(arc -> !plan.containsKey(arc)).toList();
  }

  /** The plan's coordinate for any arc. */
  public BigDecimal weight(Arc arc) {
    return plan.getOrDefault(arc, BigDecimal.ZERO);
  }

  /** The tariff of an arc. */
  public Cost tariff(Arc arc) {
    return tariffs.get(arc.source() * q + arc.sink());
  }

  /** The number m of arcs in a basis. */
  public int m() {
    return p + q - 1;
  }

  /** The graph T_B of the plan's arcs, in which sink k is vertex p + k. */
  public Digraph graph() {
    return new Digraph(
        p + q, plan.keySet().stream().map(arc -> List.of(arc.source(), p + arc.sink())).toList());
  }

  /** Whether the plan's arcs are a spanning tree, by Lemma 6. */
  public boolean isSpanningTree() {
    return plan.size() == m() && graph().isConnected();
  }

  /** The columns of these arcs in the incidence matrix Ai(G), from its definition. */
  public Matrix incidence(Collection<Arc> columns) {
    List<Arc> arcs = List.copyOf(columns);
    return Matrix.whole(
        p + q,
        arcs.size(),
        (v, j) -> v == arcs.get(j).source() ? 1 : v == p + arcs.get(j).sink() ? -1 : 0);
  }

  /** The same columns of A, which has no row for w_q. */
  public Matrix a(Collection<Arc> columns) {
    return incidence(columns).withoutRow(m());
  }

  /** The supplies, then the demands. */
  public List<BigDecimal> amounts() {
    BigDecimal[] sums = new BigDecimal[p + q];
    Arrays.fill(sums, BigDecimal.ZERO);
    plan.forEach(
        (arc, weight) -> {
          sums[arc.source()] = sums[arc.source()].add(weight);
          sums[p + arc.sink()] = sums[p + arc.sink()].add(weight);
        });
    return List.of(sums);
  }

  /** The problem as the graph algorithms take it. */
  public BalancedProblem problem() {
    List<BigDecimal> amounts = amounts();
    TransportProblem.Builder builder =
        TransportProblem.builder(amounts.subList(0, p), amounts.subList(p, p + q));
    routes(p, q)
        .filter(arc -> !tariff(arc).equals(Cost.M))
        .forEach(arc -> builder.route(arc.source(), arc.sink(), tariff(arc).constant()));
    return Reduction.of(builder.build(Sense.MINIMIZE)).balanced();
  }

  /** The tree that the code makes of the plan's arcs. */
  public BasisTree tree() {
    return BasisTree.of(problem(), plan.keySet());
  }
}
