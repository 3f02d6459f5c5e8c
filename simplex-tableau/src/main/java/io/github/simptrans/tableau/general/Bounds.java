package io.github.simptrans.tableau.general;

import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The values allowed to a variable or to a row. Bounds that cross make a problem infeasible.
 *
 * @param lower the least value, or null for none
 * @param upper the greatest value, or null for none
 */
public record Bounds(@Nullable BigFraction lower, @Nullable BigFraction upper) {
  /** From 0 up. */
  public static final Bounds NON_NEGATIVE = atLeast(BigFraction.ZERO);

  /** Any value. */
  public static final Bounds FREE = new Bounds(null, null);

  /** From this value up. */
  public static Bounds atLeast(BigFraction lower) {
    return new Bounds(lower, null);
  }

  /** From this value down. */
  public static Bounds atMost(BigFraction upper) {
    return new Bounds(null, upper);
  }

  /** This value alone. */
  public static Bounds exactly(BigFraction value) {
    return new Bounds(value, value);
  }

  /** Whether the lower bound is above the upper one. */
  public boolean isEmpty() {
    return lower != null && upper != null && lower.compareTo(upper) > 0;
  }

  /** Whether one value alone is allowed. */
  public boolean isFixed() {
    return lower != null && upper != null && lower.compareTo(upper) == 0;
  }

  /** The bound that is met by going up, for a positive direction, or else down. */
  public @Nullable BigFraction toward(int direction) {
    return direction > 0 ? upper : lower;
  }
}
