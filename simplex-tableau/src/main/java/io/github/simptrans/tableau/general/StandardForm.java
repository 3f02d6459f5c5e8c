package io.github.simptrans.tableau.general;

import static java.util.Objects.requireNonNull;

import io.github.simptrans.tableau.LinearProgram;
import io.github.simptrans.tableau.Outcome;
import io.github.simptrans.tableau.general.GeneralProgram.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The reduction of a general program to problem (3), and the way back.
 *
 * <p>A row is treated as one more quantity with bounds, tied to the variables by the equation Σ a·x
 * − row = 0. Each quantity is then measured from one of its bounds by a variable ≥ 0, which for a
 * row is its slack or surplus. A free quantity takes two variables, and a fixed one none. One with
 * two bounds takes a variable for each, and an equation that sets their sum. A minimum of the
 * objective is a maximum of its negative.
 *
 * <p>The variables of (3) are those of the given variables, then those of the rows, then the second
 * ones of quantities with two bounds. Its equations are the rows, then those of two bounds.
 */
public final class StandardForm {
  /** What a variable of (3) measures. */
  public enum Role {
    /** The quantity minus its lower bound: a plain variable, or the surplus of a row. */
    ABOVE_LOWER,
    /** The upper bound minus the quantity, such as the slack of a row. */
    BELOW_UPPER,
    /** The positive part of a free quantity. */
    POSITIVE_PART,
    /** The negative part of a free quantity. */
    NEGATIVE_PART
  }

  /**
   * A variable or a row of the general program.
   *
   * @param name its name there
   * @param isRow whether it is a row
   * @param bounds its bounds there
   */
  public record Quantity(String name, boolean isRow, Bounds bounds) {}

  /**
   * What a variable of (3) stands for.
   *
   * @param of the quantity that it measures
   * @param role how it does so
   */
  public record Part(Quantity of, Role role) {}

  private final GeneralProgram general;
  private final List<Quantity> quantities = new ArrayList<>(); // the variables, then the rows
  private final List<Part> parts = new ArrayList<>();
  private final int[]
      firstPart; // quantity k is origin(k) ± the parts from here to firstPart[k + 1]
  private final List<Integer> boxed = new ArrayList<>(); // the quantities with two bounds

  private StandardForm(GeneralProgram general) {
    this.general = general;
    general.variables().forEach(v -> quantities.add(new Quantity(v.name(), false, v.bounds())));
    general.rows().forEach(row -> quantities.add(new Quantity(row.name(), true, row.bounds())));
    firstPart = new int[quantities.size() + 1];
    for (int k = 0; k < quantities.size(); k++) {
      Quantity quantity = quantities.get(k);
      Bounds bounds = quantity.bounds();
      if (bounds.equals(Bounds.FREE)) {
        parts.add(new Part(quantity, Role.POSITIVE_PART));
        parts.add(new Part(quantity, Role.NEGATIVE_PART));
      } else if (bounds.lower() == null) {
        parts.add(new Part(quantity, Role.BELOW_UPPER));
      } else if (!bounds.isFixed()) {
        parts.add(new Part(quantity, Role.ABOVE_LOWER));
        if (bounds.upper() != null) {
          boxed.add(k);
        }
      }
      firstPart[k + 1] = parts.size();
    }
    boxed.forEach(k -> parts.add(new Part(quantities.get(k), Role.BELOW_UPPER)));
  }

  /** The reduction of this program. It is sparse: only {@link #program} writes the matrix out. */
  public static StandardForm of(GeneralProgram general) {
    return new StandardForm(general);
  }

  /** What each variable of (3) stands for. */
  public List<Part> variables() {
    return Collections.unmodifiableList(parts);
  }

  /** For each equation of (3), its row; or, past the rows, the quantity whose bounds it joins. */
  public List<Quantity> equations() {
    List<Quantity> rows = quantities.subList(general.variables().size(), quantities.size());
    return Stream.concat(rows.stream(), boxed.stream().map(quantities::get)).toList();
  }

  /** Builds problem (3), with a cell for each equation and variable. */
  public LinearProgram program() {
    int m = general.rows().size();
    BigFraction[][] a = new BigFraction[m + boxed.size()][];
    BigFraction[] c = new BigFraction[a.length];
    Arrays.setAll(a, i -> zeros());
    for (int i = 0; i < m; i++) {
      c[i] = substitute(general.variables().size() + i, BigFraction.of(-1), a[i]).negate();
      for (Map.Entry<Integer, BigFraction> term : general.rows().get(i).terms().entrySet()) {
        c[i] = c[i].subtract(substitute(term.getKey(), term.getValue(), a[i]));
      }
    }
    for (int b = 0; b < boxed.size(); b++) {
      int k = boxed.get(b);
      a[m + b][firstPart[k]] = BigFraction.ONE;
      a[m + b][firstPart[quantities.size()] + b] = BigFraction.ONE;
      c[m + b] = requireNonNull(quantities.get(k).bounds().upper()).subtract(origin(k));
    }
    BigFraction[] d = zeros();
    for (int j = 0; j < general.variables().size(); j++) {
      substitute(j, signed(general.variables().get(j).cost()), d);
    }
    return LinearProgram.of(a, c, d);
  }

  /** The general program's objective at a plan of (3) where D·X is f. */
  public BigFraction objective(BigFraction f) {
    BigFraction value = signed(f).add(general.constant());
    for (int j = 0; j < general.variables().size(); j++) {
      Variable variable = general.variables().get(j);
      value = value.add(variable.cost().multiply(origin(j)));
    }
    return value;
  }

  /** The outcome of the general program, from that of (3). */
  public Outcome restore(Outcome outcome) {
    int m = general.rows().size();
    if (outcome instanceof Outcome.Optimal optimal) {
      List<BigFraction> prices = optimal.duals().stream().limit(m).map(this::signed).toList();
      return new Outcome.Optimal(
          objective(optimal.objective()), values(optimal.plan(), true), prices, outcome.pivots());
    }
    if (outcome instanceof Outcome.Unbounded unbounded) {
      return new Outcome.Unbounded(
          values(unbounded.plan(), true), values(unbounded.ray(), false), outcome.pivots());
    }
    return new Outcome.Infeasible(
        ((Outcome.Infeasible) outcome).farkas().subList(0, m), outcome.pivots());
  }

  /** Writes coefficient × quantity k into a row of (3), and returns the constant that is left. */
  private BigFraction substitute(int k, BigFraction coefficient, BigFraction[] row) {
    for (int part = firstPart[k]; part < firstPart[k + 1]; part++) {
      row[part] = coefficient.multiply(direction(part));
    }
    return coefficient.multiply(origin(k));
  }

  private List<BigFraction> values(List<BigFraction> ofParts, boolean isPoint) {
    List<BigFraction> values = new ArrayList<>();
    for (int j = 0; j < general.variables().size(); j++) {
      BigFraction value = isPoint ? origin(j) : BigFraction.ZERO;
      for (int part = firstPart[j]; part < firstPart[j + 1]; part++) {
        value = value.add(ofParts.get(part).multiply(direction(part)));
      }
      values.add(value);
    }
    return values;
  }

  private BigFraction origin(int k) {
    Bounds bounds = quantities.get(k).bounds();
    return bounds.lower() != null
        ? bounds.lower()
        : Objects.requireNonNullElse(bounds.upper(), BigFraction.ZERO);
  }

  private int direction(int part) {
    Role role = parts.get(part).role();
    return role == Role.ABOVE_LOWER || role == Role.POSITIVE_PART ? 1 : -1;
  }

  private BigFraction signed(BigFraction value) {
    return general.maximize() ? value : value.negate();
  }

  private BigFraction[] zeros() {
    return Collections.nCopies(parts.size(), BigFraction.ZERO).toArray(new BigFraction[0]);
  }
}
