package io.github.simptrans.tableau;

/** Sees each step of SimpAnticycle. The table is the live one: copy it to keep or to change it. */
@FunctionalInterface
public interface TableObserver {
  /** Sees nothing. */
  TableObserver NONE = (phase, table, row, column) -> {};

  /** What the pivots are for. In a problem of n variables, the artificial ones are n, n + 1, …. */
  enum Phase {
    /** Finding a plan, by maximising minus the sum of the artificial variables. */
    FIRST,
    /** Taking artificial variables that were left at zero out of the basis. */
    CLEAN_UP,
    /** Maximising the problem's own objective: the paper's algorithm. */
    SECOND
  }

  /** The table is about to be exchanged on the entry in this row and column. */
  void pivot(Phase phase, STable table, int row, int column);

  /** The first or the second phase has stopped at this table. */
  default void stopped(Phase phase, STable table) {}
}
