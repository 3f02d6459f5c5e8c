package io.github.simptrans.verification.claims.cases;

import io.github.simptrans.tableau.Arithmetic;
import io.github.simptrans.tableau.LinearProgram;
import io.github.simptrans.tableau.Outcome;
import io.github.simptrans.tableau.STable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Problem (3) in small whole numbers.
 *
 * @param a the rows of A
 * @param c the right sides C
 * @param d the objective D
 * @param basis the basic variables of the table to look at, from 0, or none
 */
public record Program(List<List<Integer>> a, List<Integer> c, List<Integer> d, List<Integer> basis)
    implements Case<Program> {
  /** Brute force over bases takes time exponential in the number of variables. */
  private static final int MOST_VARIABLES = 16;

  /** Reads a saved case. */
  public static Program read(Fields fields) {
    List<List<Integer>> a = fields.grid("A", Integer::valueOf);
    List<Integer> c = fields.integers("C");
    List<Integer> d = fields.integers("D");
    List<Integer> basis = fields.integers("basis").stream().map(x -> x - 1).toList();
    Fields.require(
        !a.isEmpty() && a.size() == c.size() && a.get(0).size() == d.size(),
        "the sizes of A, C and D do not fit together");
    Fields.require(d.size() <= MOST_VARIABLES, "A has more than " + MOST_VARIABLES + " columns");
    Fields.require(
        basis.stream().allMatch(x -> x >= 0 && x < d.size()), "'basis' names no such variable");
    return new Program(a, c, d, basis);
  }

  @Override
  public List<String> lines() {
    return List.of(
        Fields.line("A", a),
        Fields.line("C", List.of(c)),
        Fields.line("D", List.of(d)),
        Fields.line("basis", List.of(basis.stream().map(x -> x + 1).toList())));
  }

  @Override
  public Stream<Program> smaller() {
    int n = d.size();
    return Stream.of(
            Choices.below(c.size() > 1 ? c.size() : 0).flatMap(this::withoutEquation),
            Choices.below(n > 1 ? n : 0).map(this::withoutVariable),
            Choices.lowered(d).map(less -> new Program(a, c, less, basis)),
            Choices.lowered(c).map(less -> new Program(a, less, d, basis)),
            Choices.lowered(a.stream().flatMap(List::stream).toList())
                .map(less -> new Program(Choices.rows(less, n), c, d, basis)))
        .flatMap(programs -> programs);
  }

  /** A basis loses a variable with the equation. */
  private Stream<Program> withoutEquation(int i) {
    return Choices.below(Math.max(1, basis.size()))
        .map(
            j ->
                new Program(
                    Choices.without(a, i), Choices.without(c, i), d, Choices.without(basis, j)));
  }

  private Program withoutVariable(int x) {
    return new Program(
        a.stream().map(row -> Choices.without(row, x)).toList(),
        c,
        Choices.without(d, x),
        basis.stream().filter(y -> y != x).map(y -> Choices.renumbered(y, x)).toList());
  }

  /** The problem as the solver takes it. */
  public LinearProgram lp() {
    return LinearProgram.of(
        a.stream().map(Program::longs).toArray(long[][]::new), longs(c), longs(d));
  }

  private static long[] longs(List<Integer> row) {
    return row.stream().mapToLong(x -> x).toArray();
  }

  /** The solver's s-table for the basis. */
  public STable table() {
    return STable.of(lp(), basis.stream().mapToInt(x -> x).toArray(), Arithmetic.EXACT);
  }

  private Matrix matrix() {
    return Matrix.whole(c.size(), d.size(), (i, j) -> a.get(i).get(j));
  }

  private static List<BigFraction> fractions(List<Integer> row) {
    return row.stream().map(x -> BigFraction.of((int) x)).toList();
  }

  /** The objective D·X. */
  public BigFraction value(List<BigFraction> x) {
    return Matrix.dot(fractions(d), x);
  }

  /** Whether AX = C. */
  public boolean isSolvedBy(List<BigFraction> x) {
    return matrix().times(x).equals(fractions(c));
  }

  /** Whether AX = C and X ≥ 0. */
  public boolean hasPlan(List<BigFraction> x) {
    return isSolvedBy(x) && isNonNegative(x);
  }

  /** Whether f grows without bound in a direction that no plan can leave the plans by. */
  public boolean hasRisingRay(List<BigFraction> ray) {
    return isNonNegative(ray)
        && matrix().times(ray).stream().allMatch(BigFraction::isZero)
        && value(ray).signum() > 0;
  }

  private static boolean isNonNegative(List<BigFraction> x) {
    return x.stream().allMatch(value -> value.signum() >= 0);
  }

  /** Whether the basis has a variable for each equation, and its basic solution is a plan. */
  public boolean startsAtPlan() {
    return basis.size() == c.size() && basicPlan(matrix(), basis).isPresent();
  }

  /** Every basic plan, by trying every set of rank(A) columns. */
  public List<List<BigFraction>> basicPlans() {
    Matrix matrix = matrix();
    return Choices.subsets(d.size(), matrix.rank())
        .flatMap(columns -> basicPlan(matrix, columns).stream())
        .distinct()
        .toList();
  }

  private Optional<List<BigFraction>> basicPlan(Matrix matrix, List<Integer> columns) {
    return matrix
        .columns(columns)
        .solve(Matrix.whole(c.size(), 1, (i, j) -> c.get(i)))
        .map(
            x ->
                Choices.below(d.size())
                    .map(j -> columns.contains(j) ? x.get(columns.indexOf(j), 0) : BigFraction.ZERO)
                    .toList())
        .filter(Program::isNonNegative);
  }

  /** The extreme R ≥ 0 with AR = 0 and ΣR = 1. If there are none, the plans are bounded. */
  public List<List<BigFraction>> rays() {
    return new Program(
            Choices.plus(a, Collections.nCopies(d.size(), 1)),
            Choices.plus(Collections.nCopies(c.size(), 0), 1),
            d,
            List.of())
        .basicPlans();
  }

  /** Whether an outcome's certificate stands up to substitution. */
  public boolean confirms(Outcome outcome) {
    if (outcome instanceof Outcome.Optimal optimal) {
      return hasPlan(optimal.plan())
          && value(optimal.plan()).equals(optimal.objective())
          && Matrix.dot(optimal.duals(), fractions(c)).equals(optimal.objective())
          && covers(optimal.duals(), d);
    }
    if (outcome instanceof Outcome.Unbounded unbounded) {
      return hasPlan(unbounded.plan()) && hasRisingRay(unbounded.ray());
    }
    List<BigFraction> y = ((Outcome.Infeasible) outcome).farkas();
    return Matrix.dot(y, fractions(c)).signum() < 0 && covers(y, Collections.nCopies(d.size(), 0));
  }

  private boolean covers(List<BigFraction> y, List<Integer> least) {
    List<BigFraction> product = matrix().transpose().times(y);
    return Choices.below(d.size())
        .allMatch(j -> product.get(j).subtract(least.get(j)).signum() >= 0);
  }
}
