package io.github.simptrans.tableau;

import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** Problem (3): maximise f = D·X subject to AX = C and X ≥ 0. Immutable. */
public final class LinearProgram {
  private final BigFraction[][] a;
  private final BigFraction[] c;
  private final BigFraction[] d;

  private LinearProgram(BigFraction[][] a, BigFraction[] c, BigFraction[] d) {
    this.a = a;
    this.c = c;
    this.d = d;
  }

  /**
   * The problem with matrix A, right-hand sides C and objective D. Equations may be redundant or
   * contradictory, and C may be negative.
   *
   * @throws IllegalArgumentException if the sizes do not fit together
   */
  public static LinearProgram of(BigFraction[][] a, BigFraction[] c, BigFraction[] d) {
    if (a.length != c.length) {
      throw new IllegalArgumentException("A has " + a.length + " rows, but C has " + c.length);
    }
    BigFraction[][] rows = new BigFraction[a.length][];
    for (int i = 0; i < a.length; i++) {
      if (a[i].length != d.length) {
        throw new IllegalArgumentException(
            "row " + i + " of A has " + a[i].length + " entries, but D has " + d.length);
      }
      rows[i] = a[i].clone();
    }
    return new LinearProgram(rows, c.clone(), d.clone());
  }

  /** The same for whole numbers. */
  public static LinearProgram of(long[][] a, long[] c, long[] d) {
    return of(
        Arrays.stream(a).map(LinearProgram::fractions).toArray(BigFraction[][]::new),
        fractions(c),
        fractions(d));
  }

  private static BigFraction[] fractions(long[] values) {
    return Arrays.stream(values).mapToObj(BigFraction::of).toArray(BigFraction[]::new);
  }

  /** The number m of equations. */
  public int equations() {
    return c.length;
  }

  /** The number n of variables. */
  public int variables() {
    return d.length;
  }

  /** The coefficient of a variable in an equation. */
  public BigFraction a(int equation, int variable) {
    return a[equation][variable];
  }

  /** The right-hand side of an equation. */
  public BigFraction c(int equation) {
    return c[equation];
  }

  /** The coefficient of a variable in the objective. */
  public BigFraction d(int variable) {
    return d[variable];
  }

  /** The one equation in which a variable stands, or −1 if there are several or none. */
  int soleEquation(int variable) {
    int sole = -1;
    for (int i = 0; i < a.length; i++) {
      if (a[i][variable].signum() != 0) {
        if (sole >= 0) {
          return -1;
        }
        sole = i;
      }
    }
    return sole;
  }
}
