package io.github.simptrans.verification.claims;

import io.github.simptrans.transport.Arc;
import io.github.simptrans.transport.paper.Cost;
import io.github.simptrans.transport.paper.MetPoten;
import io.github.simptrans.transport.paper.Potentials;
import io.github.simptrans.verification.Fractions;
import io.github.simptrans.verification.claims.cases.Choices;
import io.github.simptrans.verification.claims.cases.Matrix;
import io.github.simptrans.verification.claims.cases.Network;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Substitutes the potentials into system (14), and holds them against D_B·A_B⁻¹. */
class Lemma11 extends TreeClaim<Potentials> {
  Lemma11() {
    super("lemma-11", "MetPoten solves system (14)");
  }

  @Override
  String note() {
    return "MetPoten's second case swaps the names w_j and z_j.";
  }

  @Override
  protected Potentials observe(Network network) {
    return MetPoten.solve(network.tree());
  }

  @Override
  void judge(Network network, Potentials potentials) {
    List<Arc> basis = List.copyOf(network.plan().keySet());
    for (Arc arc : basis) {
      Cost difference = potentials.y().get(arc.source()).minus(potentials.z().get(arc.sink()));
      Flaw.unless(
          difference.equals(network.tariff(arc)),
          "on %s, y − z is %s, but the tariff is %s",
          arc,
          difference,
          network.tariff(arc));
    }
    // The multiples of M and the constants are two right sides of one system.
    Matrix tariffs =
        new Matrix(basis.size(), 2, (i, j) -> parts(network.tariff(basis.get(i))).get(j));
    Matrix pi = network.a(basis).transpose().solve(tariffs).orElseThrow();
    List<Cost> row = Stream.concat(potentials.y().stream(), potentials.z().stream()).toList();
    Flaw.unless(
        row.get(network.m()).equals(Cost.ZERO)
            && Choices.below(network.m()).allMatch(v -> parts(row.get(v)).equals(pi.row(v))),
        "the potentials %s are not D_B·A_B⁻¹ followed by 0",
        row);
  }

  private static List<BigFraction> parts(Cost cost) {
    return List.of(Fractions.of(cost.m()), Fractions.of(cost.constant()));
  }
}
