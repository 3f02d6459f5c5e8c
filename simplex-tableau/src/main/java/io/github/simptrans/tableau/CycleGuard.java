package io.github.simptrans.tableau;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Theorem 1 rules out a repeated basis in exact arithmetic only. For doubles this notices one by
 * Brent's method: keep the basis of each step whose number is a power of two, and compare.
 */
final class CycleGuard {
  private BitSet kept = new BitSet();
  private long steps;

  void visit(STable table) {
    if (table.arithmetic() == Arithmetic.EXACT) {
      return;
    }
    if (IntStream.range(0, table.rows()).allMatch(i -> kept.get(table.basic(i)))) {
      throw new PrecisionException("rounding has led back to an earlier basis");
    }
    if (Long.bitCount(++steps) == 1) {
      kept = new BitSet();
      IntStream.range(0, table.rows()).map(table::basic).forEach(kept::set);
    }
  }
}
