package io.github.simptrans.verification.claims;

import io.github.simptrans.transport.paper.BalancedProblem;
import io.github.simptrans.transport.paper.BasisTree;
import io.github.simptrans.transport.paper.MinTarif;
import io.github.simptrans.verification.claims.cases.Case;
import io.github.simptrans.verification.claims.cases.Fields;
import io.github.simptrans.verification.claims.cases.Network;
import io.github.simptrans.verification.claims.cases.Start;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs checks on all processors. The result does not depend on how many there are. */
public final class Verifier {
  private static final int BATCH = 512;

  private final Consumer<Supplier<String>> progress;

  /** Takes what is told, now and then, where to ask how the work is going. */
  public Verifier(Consumer<Supplier<String>> progress) {
    this.progress = progress;
  }

  /** Checks a claim. It draws the same cases whether or not other claims are checked. */
  public <I extends Case<I>> Finding check(Claim<I, ?> claim, Scope scope, long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong() + claim.id().hashCode());
    return check(claim, claim.ranges(scope, random));
  }

  /**
   * Checks a saved case again.
   *
   * @throws IllegalArgumentException if the text is no saved case, with the cause for the user
   */
  public Finding replay(String saved) {
    Fields fields = new Fields(saved);
    return replay(
        Claims.byId(fields.text("claim"))
            .orElseThrow(() -> new IllegalArgumentException("'claim' names no claim")),
        fields);
  }

  <I extends Case<I>> Finding replay(Claim<I, ?> claim, Fields fields) {
    if (fields.size() == 1) {
      return check(claim, List.of()); // what failed was a counterexample or an exhibit
    }
    I input = claim.read(fields);
    if (!claim.admits(input)) {
      throw new IllegalArgumentException("the case does not meet the hypothesis of " + claim.id());
    }
    return check(claim, List.of(new Range<>("the saved case", false, Stream.of(input))));
  }

  /** Lemma 10 and the equivalence, in this order, on the run from MinTarif's tree of a problem. */
  public List<Finding> table(BalancedProblem problem) {
    Network network = Network.of(problem);
    List<BasisTree> trees = Equivalence.trees(MinTarif.start(problem));
    int pivots = trees.size() - 1;
    long stalls = trees.size() - trees.stream().map(BasisTree::cost).distinct().count();
    String run = "run from MinTarif's tree (pivots: %s; with θ = 0: %s)".formatted(pivots, stalls);
    Finding lockstep =
        check(
            new Equivalence(
                done -> progress.accept(() -> "lockstep, pivot " + done + " of " + pivots)),
            List.of(new Range<>(run, false, Stream.of(new Start(network, true)))));
    Lemma10 lemma = new Lemma10();
    String each = "trees of the run";
    if (lockstep.failure().isPresent()) {
      Stream<Network> cases = trees.stream().map(tree -> network.with(tree.weights()));
      return List.of(check(lemma, List.of(new Range<>(each, false, cases))), lockstep);
    }
    // The lockstep has held P against the exact table and against EJML at every tree.
    List<Finding.Tally> tally = List.of(new Finding.Tally(each, false, trees.size()));
    return List.of(
        new Finding(
            lemma.id(),
            lemma.statement(),
            lemma.note(),
            tally,
            Optional.empty(),
            List.of(),
            Optional.empty()),
        lockstep);
  }

  private <I extends Case<I>> Finding check(Claim<I, ?> claim, List<Range<I>> ranges) {
    AtomicLong done = new AtomicLong();
    progress.accept(() -> String.format(Locale.ROOT, "%s, %,d cases", claim.id(), done.get()));
    List<Finding.Tally> tallies = new ArrayList<>();
    Optional<Finding.Failure> failure = Optional.empty();
    for (int j = 0; j < ranges.size() && failure.isEmpty(); j++) {
      Range<I> range = ranges.get(j);
      Sweep<I> sweep = new Sweep<>(claim, done);
      failure = sweep.firstFailing(range.cases()).map(input -> shrink(claim, input));
      tallies.add(
          new Finding.Tally(range.what(), range.exhaustive() && failure.isEmpty(), sweep.count));
    }
    Optional<String> counterexample = Optional.empty();
    List<String> exhibits = List.of();
    try {
      counterexample = claim.counterexample();
      exhibits = claim.exhibits();
    } catch (RuntimeException e) {
      failure = failure.or(() -> Optional.of(failure(claim, Claim.describe(e), List.of())));
    }
    return new Finding(
        claim.id(), claim.statement(), claim.note(), tallies, counterexample, exhibits, failure);
  }

  /** Goes to the first simpler case that still fails, until there is none. */
  private <I extends Case<I>> Finding.Failure shrink(Claim<I, ?> claim, I failing) {
    progress.accept(() -> claim.id() + " fails, shrinking the case");
    I least = failing;
    for (Optional<I> next = Optional.of(failing); next.isPresent(); ) {
      least = next.get();
      next = least.smaller().filter(x -> claim.admits(x) && claim.flaw(x).isPresent()).findFirst();
    }
    return failure(claim, claim.flaw(least).orElseThrow(), least.lines());
  }

  private static Finding.Failure failure(Claim<?, ?> claim, String reason, List<String> lines) {
    return new Finding.Failure(
        reason, Stream.concat(Stream.of("claim: " + claim.id()), lines.stream()).toList());
  }

  /** One pass over a range. Cases are made in order, and judged in parallel by the batch. */
  private static final class Sweep<I extends Case<I>> {
    private final Claim<I, ?> claim;
    private final AtomicLong done;
    private final List<I> batch = new ArrayList<>();
    private Optional<I> failing = Optional.empty();
    private long count;

    Sweep(Claim<I, ?> claim, AtomicLong done) {
      this.claim = claim;
      this.done = done;
    }

    Optional<I> firstFailing(Stream<I> cases) {
      if (!cases.anyMatch(input -> batch.add(input) && batch.size() == BATCH && batchFails())) {
        batchFails();
      }
      return failing;
    }

    private boolean batchFails() {
      OptionalInt first =
          IntStream.range(0, batch.size()).parallel().filter(this::fails).findFirst();
      count += first.orElse(batch.size() - 1) + 1;
      first.ifPresent(j -> failing = Optional.of(batch.get(j)));
      batch.clear();
      return first.isPresent();
    }

    private boolean fails(int j) {
      done.incrementAndGet();
      return claim.flaw(batch.get(j)).isPresent();
    }
  }
}
