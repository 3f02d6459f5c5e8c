package io.github.simptrans.tableau;

/** Rounding has led doubles where exact arithmetic cannot go, such as round a cycle of bases. */
public final class PrecisionException extends ArithmeticException {
  /** Takes a sentence on what went wrong. */
  public PrecisionException(String message) {
    super(message);
  }
}
