package io.github.simptrans.verification.claims;

import io.github.simptrans.verification.claims.cases.Matrix;
import io.github.simptrans.verification.claims.cases.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;

/** Each new table is held against the printed formulas, and substituted into the equations. */
class Lemma1 extends Claim<Program, Exchanges> {
  Lemma1() {
    super("lemma-1", "The Jordan exchange gives an equivalent table", Program::read);
  }

  @Override
  String note() {
    return "The text omits the pivot itself, which becomes its reciprocal.";
  }

  @Override
  boolean admits(Program program) {
    return program.startsAtPlan();
  }

  @Override
  List<Range<Program>> ranges(Scope scope, Random random) {
    return Exchanges.ranges(scope, random, 4);
  }

  @Override
  protected Exchanges observe(Program program) {
    return Exchanges.of(program);
  }

  @Override
  void judge(Program program, Exchanges seen) {
    seen.before().requireStandsFor(program);
    seen.after()
        .forEach(
            (pivot, after) -> {
              compare(seen.before(), pivot.get(0), pivot.get(1), after);
              after.requireStandsFor(program);
            });
  }

  private static void compare(Snapshot before, int l, int s, Snapshot after) {
    List<Integer> basic = new ArrayList<>(before.basic());
    List<Integer> free = new ArrayList<>(before.free());
    free.set(s, basic.set(l, free.get(s)));
    Flaw.unless(
        after.basic().equals(basic) && after.free().equals(free),
        "the variables of row %d and column %d have not swapped places",
        l + 1,
        s + 1);
    Matrix b = before.cells();
    BigFraction pivot = b.get(l, s);
    for (int i = 0; i < b.height(); i++) {
      for (int j = 0; j < b.width(); j++) {
        BigFraction formula;
        if (i == l) {
          formula = (j == s ? BigFraction.ONE : b.get(l, j)).divide(pivot);
        } else if (j == s) {
          formula = b.get(i, s).divide(pivot).negate();
        } else {
          formula = b.get(i, j).subtract(b.get(i, s).multiply(b.get(l, j)).divide(pivot));
        }
        Flaw.unless(
            after.cells().get(i, j).equals(formula),
            "the exchange on (%d,%d) makes entry (%d,%d) %s, but the formula gives %s",
            l + 1,
            s + 1,
            i + 1,
            j + 1,
            after.cells().get(i, j),
            formula);
      }
    }
  }
}
