package io.github.simptrans.verification.claims;

import io.github.simptrans.tableau.LinearProgram;
import io.github.simptrans.transport.paper.Cost;
import io.github.simptrans.verification.ProblemNine;
import io.github.simptrans.verification.claims.cases.Matrix;
import io.github.simptrans.verification.claims.cases.Network;
import io.github.simptrans.verification.claims.cases.RowChoice;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;

/** Judges the matrix A that the code writes, with the row of w_q put back, by elimination. */
class Lemma8 extends Claim<RowChoice, Matrix> {
  Lemma8() {
    super("lemma-8", "Ai(G) has rank m, and any m rows are independent", RowChoice::read);
  }

  @Override
  List<Range<RowChoice>> ranges(Scope scope, Random random) {
    int side = scope.pick(4, 10, 10);
    return List.of(
        Range.every("choice of m rows up to " + side + "×" + side, RowChoice.all(side)),
        Range.seeded(
            "choices from 11×11 to 16×16", scope.pick(2, 100, 500), () -> RowChoice.draw(random)));
  }

  @Override
  protected Matrix observe(RowChoice choice) {
    int p = choice.p();
    int q = choice.q();
    Network empty = new Network(p, q, new TreeMap<>(), Collections.nCopies(p * q, Cost.ZERO));
    LinearProgram nine = new ProblemNine(empty.problem()).program();
    Matrix last = empty.incidence(empty.free());
    return new Matrix(p + q, p * q, (i, j) -> i < empty.m() ? nine.a(i, j) : last.get(i, j));
  }

  @Override
  void judge(RowChoice choice, Matrix incidence) {
    int m = choice.p() + choice.q() - 1;
    int rank = incidence.rank();
    Flaw.unless(rank == m, "the rank is %d, but m is %d", rank, m);
    Flaw.unless(
        incidence.withoutRow(choice.omitted()).rank() == m, "the chosen rows are dependent");
  }
}
