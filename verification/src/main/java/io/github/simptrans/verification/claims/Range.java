package io.github.simptrans.verification.claims;

import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Cases that belong together.
 *
 * @param what which they are, in words
 * @param exhaustive whether they are all of their kind
 * @param cases the cases, made as they are needed
 * @param <I> the kind of case
 */
record Range<I>(String what, boolean exhaustive, Stream<I> cases) {
  static <I> Range<I> every(String what, Stream<I> cases) {
    return new Range<>("every " + what, true, cases);
  }

  /** This many different cases. */
  static <I> Range<I> seeded(String what, int count, Supplier<I> draw) {
    return new Range<>("seeded " + what, false, Stream.generate(draw).distinct().limit(count));
  }
}
