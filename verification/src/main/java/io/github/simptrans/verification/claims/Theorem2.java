package io.github.simptrans.verification.claims;

import io.github.simptrans.transport.Arc;
import io.github.simptrans.transport.paper.BalancedProblem;
import io.github.simptrans.transport.paper.MinTarif;
import io.github.simptrans.verification.claims.cases.Network;
import io.github.simptrans.verification.claims.cases.Networks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/** MinTarif's steps are held against its rule, and its result against the equations and rank. */
class Theorem2 extends Claim<Network, Theorem2.Built> {
  /**
   * What MinTarif gives.
   *
   * @param steps the arcs with their weights, as they are added
   * @param tree the weights of the starting tree
   */
  record Built(Map<Arc, BigDecimal> steps, Map<Arc, BigDecimal> tree) {}

  Theorem2() {
    super("theorem-2", "MinTarif ends with a basic plan", Network::read);
  }

  @Override
  List<Range<Network>> ranges(Scope scope, Random random) {
    int side = scope.pick(2, 3, 3);
    return List.of(
        Range.every(box(side, side), Networks.box(side, side)),
        Range.seeded(
            "problems up to 12×12", scope.samples(), () -> Networks.drawProblem(random, 11)));
  }

  static String box(int sources, int sinks) {
    return "problem up to %d×%d with amounts in 0..2 and tariffs in 0..1".formatted(sources, sinks);
  }

  @Override
  protected Built observe(Network network) {
    BalancedProblem problem = network.problem();
    return new Built(MinTarif.steps(problem), MinTarif.start(problem).weights());
  }

  @Override
  void judge(Network network, Built built) {
    List<BigDecimal> left = new ArrayList<>(network.amounts());
    int p = network.p();
    Function<Arc, BigDecimal> room = arc -> left.get(arc.source()).min(left.get(p + arc.sink()));
    List<Arc> routes = Network.routes(p, network.q()).toList();
    built
        .steps()
        .forEach(
            (arc, weight) -> {
              Optional<Arc> cheapest =
                  routes.stream()
                      .filter(route -> room.apply(route).signum() > 0)
                      .min(
                          Comparator.comparing(network::tariff)
                              .thenComparing(Comparator.naturalOrder()));
              Flaw.unless(
                  cheapest.orElse(arc).equals(arc) && weight.compareTo(room.apply(arc)) == 0,
                  "adding %s with weight %s is not MinTarif's step",
                  arc,
                  weight);
              left.set(arc.source(), left.get(arc.source()).subtract(weight));
              left.set(p + arc.sink(), left.get(p + arc.sink()).subtract(weight));
            });
    Flaw.unless(
        left.stream().allMatch(x -> x.signum() == 0), "the vertices keep the weights %s", left);
    int rank = network.a(built.steps().keySet()).rank();
    Flaw.unless(
        built.steps().size() == network.m() && rank == network.m(),
        "the arcs %s have rank %d, but a basis has %d",
        built.steps().keySet(),
        rank,
        network.m());
    TreeClaim.requireSame("the tree's weights", built.tree(), built.steps());
  }
}
