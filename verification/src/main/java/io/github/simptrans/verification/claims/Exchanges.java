package io.github.simptrans.verification.claims;

import io.github.simptrans.tableau.STable;
import io.github.simptrans.verification.claims.cases.Program;
import io.github.simptrans.verification.claims.cases.Programs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A table, and what the code makes of it by each exchange that is possible.
 *
 * @param before the table
 * @param after the new table for each row and column whose entry is not 0
 */
record Exchanges(Snapshot before, Map<List<Integer>, Snapshot> after) {
  static Exchanges of(Program program) {
    STable table = program.table();
    Map<List<Integer>, Snapshot> after = new LinkedHashMap<>();
    for (int l = 0; l < table.rows(); l++) {
      for (int s = 0; s < table.columns(); s++) {
        if (!table.entry(l, s).isZero()) {
          STable copy = table.copy();
          copy.exchange(l, s);
          after.put(List.of(l, s), Snapshot.of(copy));
        }
      }
    }
    return new Exchanges(Snapshot.of(table), after);
  }

  /** The ranges of the claims about s-tables. */
  static List<Range<Program>> ranges(Scope scope, Random random, int side) {
    int rows = scope.pick(1, 2, 2);
    return List.of(
        Range.every(
            "s-table up to %d×2 with body in −1..2, p-column in 0..1, f-row in −1..1"
                .formatted(rows),
            Programs.tables(rows, 2)),
        Range.seeded(
            "degenerate s-tables from 3×3 to %d×%d".formatted(side, side),
            scope.samples(),
            () -> Programs.drawDegenerate(random, side)));
  }
}
