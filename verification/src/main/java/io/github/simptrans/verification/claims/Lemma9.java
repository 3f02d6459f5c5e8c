package io.github.simptrans.verification.claims;

import io.github.simptrans.transport.Arc;
import io.github.simptrans.verification.claims.cases.Digraph;
import io.github.simptrans.verification.claims.cases.Network;
import io.github.simptrans.verification.claims.cases.Networks;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;

/** A tree by the definition, a basis by elimination, and what the code accepts must coincide. */
class Lemma9 extends Claim<Network, Optional<SortedMap<Arc, BigDecimal>>> {
  Lemma9() {
    super("lemma-9", "m arcs are a basis iff they are a tree", Network::read);
  }

  @Override
  String note() {
    return "The text omits that B has exactly m indices, which its proof uses.";
  }

  @Override
  boolean admits(Network network) {
    return network.plan().size() == network.m() && network.m() <= Digraph.MOST_ARCS;
  }

  @Override
  List<Range<Network>> ranges(Scope scope, Random random) {
    int side = scope.pick(3, 4, 4);
    return List.of(
        Range.every("choice of m arcs up to " + side + "×" + side, Networks.arcSets(side, random)),
        Range.seeded(
            "choices from 5×6 to 7×7", scope.samples(), () -> Networks.drawArcSet(random)));
  }

  /** The weights that the code finds, unless it refuses the arcs. */
  @Override
  protected Optional<SortedMap<Arc, BigDecimal>> observe(Network network) {
    try {
      return Optional.of(network.tree().weights());
    } catch (IllegalArgumentException refused) {
      return Optional.empty();
    }
  }

  @Override
  void judge(Network network, Optional<SortedMap<Arc, BigDecimal>> weights) {
    boolean tree = network.graph().isTree();
    int rank = network.a(network.plan().keySet()).rank();
    Flaw.unless(
        tree == (rank == network.m()) && tree == weights.isPresent(),
        "the arcs are %s, A_B has rank %d of %d, and the code %s them",
        tree ? "a tree" : "no tree",
        rank,
        network.m(),
        weights.isPresent() ? "accepts" : "refuses");
    weights.ifPresent(found -> TreeClaim.requireSame("the weights", found, network.plan()));
  }
}
