package io.github.simptrans.verification.claims;

import io.github.simptrans.verification.claims.cases.Case;
import io.github.simptrans.verification.claims.cases.Fields;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/**
 * A claim of the paper with its check. {@link #observe} turns a case into plain values, and {@link
 * #judge} holds them against the statement. A test plants a fault between the two.
 *
 * @param <I> the kind of case
 * @param <E> the values that are judged
 */
public abstract class Claim<I extends Case<I>, E> {
  private final String id;
  private final String statement;
  private final Function<Fields, I> reader;

  /** Takes the id, the statement in a line, and what reads a saved case. */
  protected Claim(String id, String statement, Function<Fields, I> reader) {
    this.id = id;
    this.statement = statement;
    this.reader = reader;
  }

  /** The name that {@code --claim} takes. */
  public final String id() {
    return id;
  }

  /** The statement in a line. */
  public final String statement() {
    return statement;
  }

  @Override
  public final String toString() {
    return id;
  }

  final I read(Fields fields) {
    return reader.apply(fields);
  }

  /** What a reader of the paper should know of the printed text, or nothing. */
  String note() {
    return "";
  }

  /** Evaluates a counterexample to the claim as printed, if it has one, and describes it. */
  Optional<String> counterexample() {
    return Optional.empty();
  }

  /** Evaluates the examples that show a hypothesis to be needed, and describes them. */
  List<String> exhibits() {
    return List.of();
  }

  /** Whether a case is one that the check applies to. Those of the ranges all are. */
  boolean admits(I input) {
    return true;
  }

  abstract List<Range<I>> ranges(Scope scope, Random random);

  /** Runs the code, or for a claim that has none, applies the definitions. */
  protected abstract E observe(I input);

  /** Throws a {@link Flaw} unless the values bear the claim out. */
  abstract void judge(I input, E seen);

  /** What is wrong with a case, if anything. Code that throws on a valid case is wrong too. */
  final Optional<String> flaw(I input) {
    try {
      judge(input, observe(input));
      return Optional.empty();
    } catch (RuntimeException e) {
      return Optional.of(describe(e));
    }
  }

  static String describe(RuntimeException e) {
    return e instanceof Flaw ? String.valueOf(e.getMessage()) : "the code threw " + e;
  }
}
