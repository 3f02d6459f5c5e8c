package io.github.simptrans.tableau.sparse;

import java.math.BigInteger;

/**
 * The numbers that a factorisation works in, all held in doubles: the reals, or the residues modulo
 * a prime. A prime is below 2²⁶ and a residue about half that in size, so a − b·c is never rounded.
 */
final class Field {
  static final Field REALS = new Field(0);
  static final int PRIME_BITS = 26;

  private final int prime;
  private final double reciprocal;

  Field(int prime) {
    this.prime = prime;
    reciprocal = prime == 0 ? 0 : 1.0 / prime;
  }

  double reduce(double x) {
    return prime == 0 ? x : x - Math.rint(x * reciprocal) * prime;
  }

  double inverse(double x) {
    return prime == 0
        ? 1 / x
        : reduce(BigInteger.valueOf((long) x).modInverse(BigInteger.valueOf(prime)).intValue());
  }

  /** How fit a number is to be a pivot. Residues suffer no rounding, so any but 0 will do. */
  double fitness(double x) {
    return prime == 0 ? Math.abs(x) : x == 0 ? 0 : 1;
  }
}
