package io.github.simptrans.verification.claims;

import java.util.Locale;

/** What a check has found wrong with one case. */
final class Flaw extends RuntimeException {
  private Flaw(String message) {
    super(message, null, false, false);
  }

  /** Throws unless the condition holds. The message is a format with its values. */
  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency
  static void unless(boolean condition, String message, Object... values) {
    if (!condition) {
      throw new Flaw(String.format(Locale.ROOT, message, values));
    }
  }
}
