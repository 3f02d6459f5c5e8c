package io.github.simptrans.verification.claims;

import io.github.simptrans.tableau.Outcome;
import io.github.simptrans.tableau.STable;
import io.github.simptrans.tableau.SimpAnticycle;
import io.github.simptrans.verification.claims.cases.Program;
import io.github.simptrans.verification.claims.cases.Programs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** Each pivot is held against Bland's rule, no basis may repeat, and the end must be proved. */
class Theorem1 extends Claim<Program, Theorem1.Walk> {
  /**
   * A run of SimpAnticycle.
   *
   * @param tables its tables, up to the first whose basis repeats
   * @param outcome how it ended, if it did
   */
  record Walk(List<Snapshot> tables, Optional<Outcome> outcome) {}

  Theorem1() {
    super("theorem-1", "SimpAnticycle ends: no basis repeats", Program::read);
  }

  @Override
  String note() {
    return "The proof takes x_q to enter before it leaves. Read the repeating tables as a circle.";
  }

  @Override
  List<String> exhibits() {
    return Cycles.all();
  }

  @Override
  boolean admits(Program program) {
    return program.startsAtPlan();
  }

  @Override
  List<Range<Program>> ranges(Scope scope, Random random) {
    List<Range<Program>> ranges = new ArrayList<>(Exchanges.ranges(scope, random, 5));
    if (scope != Scope.QUICK) {
      ranges.add(
          1,
          Range.every(
              "numbering of the 7 variables of an LP on which other rules cycle",
              Programs.numberings(Cycles.MOST_NEGATIVE)));
    }
    return ranges;
  }

  @Override
  protected Walk observe(Program program) {
    List<Snapshot> tables = new ArrayList<>();
    STable table = program.table();
    try {
      Outcome outcome =
          SimpAnticycle.solve(
              program.lp(),
              table,
              (phase, now, l, s) -> {
                tables.add(Snapshot.of(now));
                requireNoRepeat(tables);
              });
      tables.add(Snapshot.of(table));
      return new Walk(tables, Optional.of(outcome));
    } catch (Flaw endless) {
      return new Walk(tables, Optional.empty());
    }
  }

  private static void requireNoRepeat(List<Snapshot> tables) {
    long bases = tables.stream().map(table -> Set.copyOf(table.basic())).distinct().count();
    Flaw.unless(bases == tables.size(), "a basis repeats within %d pivots", tables.size() - 1);
  }

  @Override
  void judge(Program program, Walk walk) {
    List<Snapshot> tables = walk.tables();
    requireNoRepeat(tables);
    for (int step = 1; step < tables.size(); step++) {
      Snapshot before = tables.get(step - 1);
      before.requireStandsFor(program);
      int s = Cycles.blandsColumn(before);
      List<Integer> basis = new ArrayList<>(before.basic());
      basis.set(Cycles.blandsRow(before, s), before.free().get(s));
      Flaw.unless(tables.get(step).basic().equals(basis), "pivot %d is not Bland's", step);
    }
    Flaw.unless(
        walk.outcome().filter(program::confirms).isPresent(),
        "the run ends with neither an optimum nor a ray that substitution confirms");
  }
}
