package io.github.simptrans.verification.claims;

import io.github.simptrans.verification.claims.cases.Digraph;
import io.github.simptrans.verification.claims.cases.Digraphs;
import java.util.List;
import java.util.Random;

/**
 * A lemma about digraphs. No algorithm stands behind it: each side of it is worked out from the
 * definitions by brute force.
 *
 * @param <E> the values that are judged
 */
abstract class GraphClaim<E> extends Claim<Digraph, E> {
  GraphClaim(String id, String statement) {
    super(id, statement, Digraph::read);
  }

  @Override
  final List<Range<Digraph>> ranges(Scope scope, Random random) {
    int n = scope.pick(4, 5, 5);
    int opposite = scope.pick(3, 4, 4);
    return List.of(
        Range.every(
            "digraph without loops or opposite arcs on up to " + n + " vertices",
            Digraphs.withoutOppositeArcs(n)),
        Range.every(
            "digraph with opposite arcs, taken as a cycle, on up to " + opposite + " vertices",
            Digraphs.withOppositeArcs(opposite)),
        Range.seeded(
            "trees and near-trees on 6 to 10 vertices",
            scope.samples(),
            () -> Digraphs.draw(random)));
  }
}
