package io.github.simptrans.tableau.sparse;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Which columns are basic, and on which bound each of the others rests. */
final class Basis {
  static final int NONE = -1;

  /** The basic column at each position. */
  final int[] head;

  /** The changes made so far, counting a move from one bound to the other. */
  long pivots;

  private final BoundedForm form;
  private final int[] position;
  private final boolean[] atUpper;

  /** The basis of the rows' own columns. */
  Basis(BoundedForm form) {
    this.form = form;
    head = IntStream.range(form.n, form.size).toArray();
    position = IntStream.range(0, form.size).map(k -> Math.max(NONE, k - form.n)).toArray();
    atUpper = new boolean[form.size];
    IntStream.range(0, form.n).forEach(k -> atUpper[k] = prefersUpper(k));
  }

  private boolean prefersUpper(int k) {
    BigFraction lower = form.bounds[k].lower();
    BigFraction upper = form.bounds[k].upper();
    return upper != null && (lower == null || upper.abs().compareTo(lower.abs()) < 0);
  }

  Basis copy() {
    Basis copy = new Basis(form);
    copy.returnTo(this);
    return copy;
  }

  void returnTo(Basis other) {
    System.arraycopy(other.head, 0, head, 0, form.m);
    System.arraycopy(other.position, 0, position, 0, form.size);
    System.arraycopy(other.atUpper, 0, atUpper, 0, form.size);
  }

  boolean contains(int k) {
    return position[k] != NONE;
  }

  int position(int k) {
    return position[k];
  }

  /** The direction of the bound on which a column that is not basic rests. */
  int side(int k) {
    return atUpper[k] ? 1 : -1;
  }

  /**
   * The entering column takes the place of the leaving one, which comes to rest on this side. If
   * the two are the same, it only crosses to that side.
   *
   * @throws CancellationException if the thread is interrupted
   */
  void exchange(int entering, int leaving, int side) {
    checkInterruption();
    pivots++;
    atUpper[leaving] = side > 0;
    if (entering != leaving) {
      put(entering, position[leaving]);
    }
  }

  private void put(int k, int at) {
    position[head[at]] = NONE;
    head[at] = k;
    position[k] = at;
  }

  /** Replaces the columns that depend on the others by those of the rows left without a pivot. */
  void repair(SparseLu singular) {
    int[] rows = singular.unusedRows();
    int[] positions = singular.dependentColumns();
    for (int t = 0; t < rows.length; t++) {
      atUpper[head[positions[t]]] = prefersUpper(head[positions[t]]);
      put(form.n + rows[t], positions[t]);
    }
  }

  /**
   * The side of the bound that stops a column moving in this direction, or 0 if none does. One that
   * is out of bounds stops as it gets back, so the set of such columns can only shrink.
   *
   * @param violation the side on which it is out of bounds, or 0
   */
  static int stoppingSide(int direction, int violation) {
    return violation == 0 ? direction : violation == -direction ? violation : 0;
  }

  static void checkInterruption() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the solver's thread was interrupted");
    }
  }
}
