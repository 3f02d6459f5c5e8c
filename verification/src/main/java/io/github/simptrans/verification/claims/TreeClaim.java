package io.github.simptrans.verification.claims;

import io.github.simptrans.transport.Arc;
import io.github.simptrans.verification.claims.cases.Network;
import io.github.simptrans.verification.claims.cases.Networks;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A claim about every spanning tree.
 *
 * @param <E> the values that are judged
 */
abstract class TreeClaim<E> extends Claim<Network, E> {
  TreeClaim(String id, String statement) {
    super(id, statement, Network::read);
  }

  @Override
  final boolean admits(Network network) {
    return network.isSpanningTree();
  }

  @Override
  List<Range<Network>> ranges(Scope scope, Random random) {
    int p = scope.pick(3, 4, 5);
    int q = scope.pick(3, 5, 5);
    return List.of(
        Range.every("spanning tree up to " + p + "×" + q, Networks.trees(p, q, random)),
        Range.seeded("trees from 5×6 to 7×7", scope.samples(), () -> Networks.drawTree(random)));
  }

  /** The same arcs with the same weights, however those are spelled. */
  static void requireSame(String what, Map<Arc, BigDecimal> found, Map<Arc, BigDecimal> expected) {
    Flaw.unless(
        found.keySet().equals(expected.keySet())
            && found.entrySet().stream()
                .allMatch(x -> x.getValue().compareTo(expected.get(x.getKey())) == 0),
        "%s are %s, but should be %s",
        what,
        found,
        expected);
  }
}
