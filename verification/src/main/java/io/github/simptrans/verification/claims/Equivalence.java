package io.github.simptrans.verification.claims;

import io.github.simptrans.tableau.Arithmetic;
import io.github.simptrans.transport.Arc;
import io.github.simptrans.transport.paper.BasisTree;
import io.github.simptrans.transport.paper.MinTarif;
import io.github.simptrans.transport.paper.SimpMainTrans;
import io.github.simptrans.verification.Lockstep;
import io.github.simptrans.verification.Mismatch;
import io.github.simptrans.verification.Trace;
import io.github.simptrans.verification.claims.cases.Network;
import io.github.simptrans.verification.claims.cases.Networks;
import io.github.simptrans.verification.claims.cases.Start;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Judges a run of SimpMainTrans by the {@link Lockstep}. */
class Equivalence extends Claim<Start, Trace> {
  private final IntConsumer compared;

  /** Takes what is told the number of pivots compared so far in a case. */
  Equivalence(IntConsumer compared) {
    super("equivalence", "SimpMainTrans is SimpAnticycle, degenerate or not", Start::read);
    this.compared = compared;
  }

  @Override
  String note() {
    return "Step 1 of SimpMainTrans names system (9) where it means (14).";
  }

  @Override
  boolean admits(Start start) {
    return start.byMinTarif() || start.network().isSpanningTree();
  }

  @Override
  List<Range<Start>> ranges(Scope scope, Random random) {
    int side = scope.pick(2, 3, 3);
    List<Range<Start>> ranges = new ArrayList<>();
    ranges.add(
        Range.every(
            Theorem2.box(side, side) + ", from MinTarif's tree",
            Networks.box(side, side).map(problem -> new Start(problem, true))));
    ranges.add(fromEveryTree("every " + Theorem2.box(2, side), Networks.box(2, side)));
    if (scope != Scope.QUICK) {
      ranges.add(
          fromEveryTree(
              "the 4×4 problem on which other rules cycle", Stream.of(Cycles.ASSIGNMENT)));
    }
    ranges.add(
        Range.seeded(
            "problems up to 7×7, from MinTarif's tree",
            scope.samples(),
            () -> new Start(Networks.drawProblem(random, 6), true)));
    ranges.add(
        Range.seeded(
            "degenerate trees from 5×6 to 7×7",
            scope.samples() / 10,
            () -> new Start(Networks.drawTree(random), false)));
    return ranges;
  }

  private static Range<Start> fromEveryTree(String what, Stream<Network> problems) {
    return Range.every(
        "feasible tree of " + what,
        problems.flatMap(Networks::feasibleTrees).map(tree -> new Start(tree, false)));
  }

  @Override
  protected Trace observe(Start start) {
    Network network = start.network();
    List<SimpMainTrans.Step> steps = new ArrayList<>();
    BasisTree first = start.byMinTarif() ? MinTarif.start(network.problem()) : network.tree();
    SimpMainTrans.Optimum optimum = run(first, steps::add);
    return new Trace(steps, optimum);
  }

  /** The trees of a run, up to the first that repeats. */
  static List<BasisTree> trees(BasisTree first) {
    List<BasisTree> trees = new ArrayList<>(List.of(first));
    try {
      run(first, step -> trees.add(step.transition().tree()));
      return trees;
    } catch (Flaw endless) {
      return trees;
    }
  }

  /** A faulty rule could cycle, and the check has to end all the same. */
  private static SimpMainTrans.Optimum run(BasisTree first, Consumer<SimpMainTrans.Step> observer) {
    Set<List<Arc>> bases = new HashSet<>();
    return SimpMainTrans.solve(
        first,
        observer.andThen(
            step ->
                Flaw.unless(
                    bases.add(List.copyOf(step.tree().weights().keySet())),
                    "the tree %s repeats",
                    step.tree())));
  }

  @Override
  void judge(Start start, Trace trace) {
    Optional<Mismatch> mismatch = Lockstep.check(trace, Arithmetic.EXACT, compared);
    mismatch.ifPresent(found -> Flaw.unless(false, "%s", found));
  }
}
