package io.github.simptrans.verification.claims;

import io.github.simptrans.verification.claims.cases.Choices;
import io.github.simptrans.verification.claims.cases.Digraph;
import java.util.List;

/** Judges the list of a graph's leaves. */
class Lemma4 extends GraphClaim<List<Integer>> {
  Lemma4() {
    super("lemma-4", "A tree with an arc has two leaves");
  }

  @Override
  String note() {
    return "It shares the definition of a cycle that is mended under lemma-6.";
  }

  @Override
  protected List<Integer> observe(Digraph graph) {
    return Choices.below(graph.n())
        .filter(v -> graph.arcs().stream().filter(arc -> arc.contains(v)).count() == 1)
        .toList();
  }

  @Override
  void judge(Digraph graph, List<Integer> leaves) {
    Flaw.unless(
        leaves.size() >= 2 || graph.n() == 1 || !graph.isTree(),
        "a tree has fewer than two leaves: %d",
        leaves.size());
  }
}
