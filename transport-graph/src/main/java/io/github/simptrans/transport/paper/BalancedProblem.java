package io.github.simptrans.transport.paper;

import io.github.simptrans.transport.Arc;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Problem (8), the paper's form: equal totals, a tariff on every arc, least cost. Immutable; a
 * {@link Reduction} makes one.
 *
 * <p>Where sources and sinks are alike, they are vertices: source i is i, and sink k is p + k.
 */
public final class BalancedProblem {
  private final List<BigDecimal> a;
  private final List<BigDecimal> b;
  private final Cost[][] d;
  private final List<Arc> arcs;

  BalancedProblem(List<BigDecimal> a, List<BigDecimal> b, Function<Arc, Cost> tariff) {
    this.a = List.copyOf(a);
    this.b = List.copyOf(b);
    int q = b.size();
    arcs =
        IntStream.range(0, Math.multiplyExact(a.size(), q))
            .mapToObj(j -> new Arc(j / q, j % q))
            .toList();
    d = new Cost[a.size()][q];
    arcs.forEach(arc -> d[arc.source()][arc.sink()] = tariff.apply(arc));
  }

  /** The number p of sources. */
  public int sources() {
    return a.size();
  }

  /** The number q of sinks. */
  public int sinks() {
    return b.size();
  }

  /** The supplies a_i. */
  public List<BigDecimal> supplies() {
    return a;
  }

  /** The demands b_k. */
  public List<BigDecimal> demands() {
    return b;
  }

  /** The tariff d_ik. */
  public Cost tariff(Arc arc) {
    return d[arc.source()][arc.sink()];
  }

  /** All pq arcs, by rising index. */
  public List<Arc> arcs() {
    return arcs;
  }

  int vertices() {
    return a.size() + b.size();
  }

  /** The vertex u_i at which an arc starts. */
  int tail(Arc arc) {
    return arc.source();
  }

  /** The vertex w_k at which an arc ends. */
  int head(Arc arc) {
    return a.size() + arc.sink();
  }

  /** A new array of each vertex's supply or demand. */
  BigDecimal[] vertexWeights() {
    return Stream.concat(a.stream(), b.stream()).toArray(BigDecimal[]::new);
  }
}
