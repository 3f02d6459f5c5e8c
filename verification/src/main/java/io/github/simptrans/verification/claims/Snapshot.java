package io.github.simptrans.verification.claims;

import io.github.simptrans.tableau.STable;
import io.github.simptrans.verification.claims.cases.Choices;
import io.github.simptrans.verification.claims.cases.Matrix;
import io.github.simptrans.verification.claims.cases.Program;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An s-table as plain values.
 *
 * @param basic the variable of each row
 * @param free the variable of each column
 * @param cells the body, with the p-column after its last column and the f-row under its last row
 */
record Snapshot(List<Integer> basic, List<Integer> free, Matrix cells) {
  static Snapshot of(STable table) {
    int r = table.rows();
    int k = table.columns();
    return new Snapshot(
        Choices.below(r).map(table::basic).toList(),
        Choices.below(k).map(table::free).toList(),
        new Matrix(
            r + 1,
            k + 1,
            (i, j) ->
                i < r
                    ? (j < k ? table.entry(i, j) : table.value(i))
                    : (j < k ? table.reducedCost(j) : table.objective())));
  }

  /** The entry f_j, or f_0 for the p-column. */
  BigFraction f(int column) {
    return cells.get(basic.size(), column);
  }

  BigFraction objective() {
    return f(free.size());
  }

  /** The basic solution. */
  List<BigFraction> plan() {
    return vector(i -> cells.get(i, free.size()), -1);
  }

  /** How all variables change when that of a column grows by 1. */
  List<BigFraction> direction(int column) {
    return vector(i -> cells.get(i, column).negate(), free.get(column));
  }

  private List<BigFraction> vector(IntFunction<BigFraction> ofRow, int unit) {
    return Choices.below(basic.size() + free.size())
        .map(
            x ->
                basic.contains(x)
                    ? ofRow.apply(basic.indexOf(x))
                    : BigFraction.of(x == unit ? 1 : 0))
        .toList();
  }

  /** The columns with a negative f_j. */
  List<Integer> improving() {
    return Choices.below(free.size()).filter(j -> f(j).signum() < 0).toList();
  }

  BigFraction ratio(int row, int column) {
    return cells.get(row, free.size()).divide(cells.get(row, column));
  }

  /** The rows, from the top, whose ratio is the least among a column's positive entries. */
  List<Integer> leastRatios(int s) {
    List<Integer> rows =
        Choices.below(basic.size()).filter(i -> cells.get(i, s).signum() > 0).toList();
    return rows.stream()
        .filter(l -> rows.stream().allMatch(i -> ratio(l, s).compareTo(ratio(i, s)) <= 0))
        .toList();
  }

  /**
   * Substitutes into the problem's own equations and objective. Both sides are affine in the free
   * variables, so it is enough to try the origin and each unit vector.
   */
  void requireStandsFor(Program program) {
    List<BigFraction> plan = plan();
    for (int j = 0; j <= free.size(); j++) {
      boolean origin = j == free.size();
      List<BigFraction> step = origin ? List.of() : direction(j);
      List<BigFraction> x =
          origin
              ? plan
              : Choices.below(plan.size()).map(v -> plan.get(v).add(step.get(v))).toList();
      Flaw.unless(program.isSolvedBy(x), "a table gives the point %s, where AX is not C", x);
      BigFraction f = origin ? objective() : objective().subtract(f(j));
      Flaw.unless(program.value(x).equals(f), "a table says that f is %s at %s", f, x);
    }
  }
}
