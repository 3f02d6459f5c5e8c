package io.github.simptrans.verification;

import io.github.simptrans.transport.Sense;
import io.github.simptrans.transport.TransportProblem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;

/** Kinds of small seeded problem. All but the first two are built to be degenerate. */
public enum Shape {
  /** Decimal amounts and tariffs from wide ranges. */
  ORDINARY,
  /** Unequal totals, forbidden routes, negative tariffs and either sense. */
  GENERAL,
  /** Some supplies and demands are 0. */
  ZERO_AMOUNTS,
  /** All amounts are small multiples of 10, so groups of sources match groups of sinks. */
  EQUAL_PARTIAL_SUMS,
  /** Three tariffs only, and small amounts. */
  TIED_TARIFFS,
  /** All amounts are 1. */
  ASSIGNMENT,
  /** A single source, and some demands of 0. */
  ONE_ROW,
  /** A single sink, and some supplies of 0. */
  ONE_COLUMN;

  /** Draws a problem with at most this many sources, and as many sinks. The side is at least 2. */
  public TransportProblem draw(Random random, int side) {
    int p = this == ONE_ROW ? 1 : 2 + random.nextInt(side - 1);
    int q = this == ONE_COLUMN ? 1 : this == ASSIGNMENT ? p : 2 + random.nextInt(side - 1);
    long[] a = LongStream.generate(() -> amount(random)).limit(p).toArray();
    long[] b = LongStream.generate(() -> amount(random)).limit(q).toArray();
    if (this != GENERAL) {
      long surplus = LongStream.of(a).sum() - LongStream.of(b).sum();
      long[] smaller = surplus > 0 ? b : a;
      smaller[random.nextInt(smaller.length)] += Math.abs(surplus);
    }
    int scale = this == ORDINARY ? 2 : 0;
    TransportProblem.Builder builder =
        TransportProblem.builder(decimals(a, scale), decimals(b, scale));
    for (int i = 0; i < p; i++) {
      for (int k = 0; k < q; k++) {
        if (this != GENERAL || random.nextInt(4) > 0) {
          builder.route(i, k, tariff(random), scale);
        }
      }
    }
    return builder.build(this == GENERAL && random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE);
  }

  private long amount(Random random) {
    return switch (this) {
      case ORDINARY -> 1 + random.nextInt(10_000);
      case GENERAL -> random.nextInt(10);
      case EQUAL_PARTIAL_SUMS -> 10L * (1 + random.nextInt(2));
      case TIED_TARIFFS -> 1 + random.nextInt(3);
      case ASSIGNMENT -> 1;
      case ZERO_AMOUNTS, ONE_ROW, ONE_COLUMN -> (long) random.nextInt(2) * random.nextInt(9);
    };
  }

  private long tariff(Random random) {
    return switch (this) {
      case ORDINARY -> random.nextInt(10_000);
      case GENERAL -> random.nextInt(30) - 10;
      case TIED_TARIFFS -> random.nextInt(3);
      default -> random.nextInt(20);
    };
  }

  private static List<BigDecimal> decimals(long[] values, int scale) {
    return LongStream.of(values).mapToObj(x -> BigDecimal.valueOf(x, scale)).toList();
  }
}
