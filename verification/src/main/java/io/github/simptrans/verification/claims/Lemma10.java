package io.github.simptrans.verification.claims;

import io.github.simptrans.transport.Arc;
import io.github.simptrans.transport.paper.BasisTree;
import io.github.simptrans.transport.paper.PathMatrix;
import io.github.simptrans.verification.ProblemNine;
import io.github.simptrans.verification.claims.cases.Matrix;
import io.github.simptrans.verification.claims.cases.Network;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.ejml.data.DMatrixRMaj;

/** Judges P_N against A_B⁻¹A_N, found both by exact elimination and by EJML's LU solver. */
public class Lemma10 extends TreeClaim<Matrix> {
  private static final double TOLERANCE = 1e-9;

  /** The claim. */
  public Lemma10() {
    super("lemma-10", "The path matrix P_N is A_B⁻¹A_N");
  }

  /** P_N as the code reads it off the tree. Rows and columns are in the order of their arcs. */
  public static Matrix byPaths(Network network) {
    BasisTree tree = network.tree();
    List<List<Integer>> columns =
        network.free().stream()
            .map(arc -> List.copyOf(PathMatrix.column(tree, arc).values()))
            .toList();
    return Matrix.whole(network.m(), columns.size(), (i, j) -> columns.get(j).get(i));
  }

  /** A_B⁻¹A_N in the same order. */
  public static Matrix byElimination(Network network) {
    return network.a(network.plan().keySet()).solve(network.a(network.free())).orElseThrow();
  }

  @Override
  String note() {
    return "The text later calls it Lemma 3. There is no other Lemma 3.";
  }

  @Override
  protected Matrix observe(Network network) {
    return byPaths(network);
  }

  @Override
  void judge(Network network, Matrix paths) {
    List<Arc> basis = List.copyOf(network.plan().keySet());
    List<Arc> free = network.free();
    Matrix exact = byElimination(network);
    ProblemNine nine = new ProblemNine(network.problem());
    DMatrixRMaj rounded = nine.solveByEjml(basis);
    for (int i = 0; i < basis.size(); i++) {
      for (int j = 0; j < free.size(); j++) {
        BigFraction entry = paths.get(i, j);
        double byEjml = rounded.get(i, nine.variable(free.get(j)));
        Flaw.unless(
            entry.equals(exact.get(i, j)) && Math.abs(entry.signum() - byEjml) <= TOLERANCE,
            "in row %s and column %s, P has %s, elimination gives %s and EJML %s",
            basis.get(i),
            free.get(j),
            entry,
            exact.get(i, j),
            byEjml);
      }
    }
  }
}
