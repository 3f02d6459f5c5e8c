package io.github.simptrans.verification.claims;

import io.github.simptrans.tableau.Outcome;
import io.github.simptrans.transport.Arc;
import io.github.simptrans.transport.paper.BasisTree;
import io.github.simptrans.transport.paper.Cost;
import io.github.simptrans.transport.paper.JordanTransition;
import io.github.simptrans.transport.paper.Potentials;
import io.github.simptrans.verification.Trace;
import io.github.simptrans.verification.claims.cases.Case;
import io.github.simptrans.verification.claims.cases.Matrix;
import io.github.simptrans.verification.claims.cases.Network;
import io.github.simptrans.verification.claims.cases.Program;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Claims whose values are corrupted on the way from the code to the judge. */
final class PlantedFaults {
  private PlantedFaults() {}

  /** A fault, by what it stands for. */
  record Fault(String name, Claim<?, ?> claim) {
    @Override
    public String toString() {
      return claim.id() + ": " + name;
    }
  }

  static <I extends Case<I>, E> Fault plant(
      String name, Claim<I, E> sound, BiFunction<I, E, E> corruption) {
    return new Fault(
        name,
        new Claim<I, E>(sound.id(), sound.statement(), sound::read) {
          @Override
          boolean admits(I input) {
            return sound.admits(input);
          }

          @Override
          List<Range<I>> ranges(Scope scope, Random random) {
            return sound.ranges(scope, random);
          }

          @Override
          protected E observe(I input) {
            return corruption.apply(input, sound.observe(input));
          }

          @Override
          void judge(I input, E seen) {
            sound.judge(input, seen);
          }
        });
  }

  static Stream<Fault> all() {
    return Stream.of(tableau(), graphs(), bases(), trees()).flatMap(faults -> faults);
  }

  private static Stream<Fault> tableau() {
    return Stream.of(
        plant(
            "an optimum that is too high",
            new Statement1(),
            (lp, outcome) ->
                outcome instanceof Outcome.Optimal x
                    ? new Outcome.Optimal(x.objective().add(1), x.plan(), x.duals(), x.pivots())
                    : outcome),
        plant(
            "a ray that runs backwards",
            new Statement1(),
            (lp, outcome) ->
                outcome instanceof Outcome.Unbounded x
                    ? new Outcome.Unbounded(
                        x.plan(), x.ray().stream().map(BigFraction::negate).toList(), 0)
                    : outcome),
        plant("a pivot that is not inverted", new Lemma1(), (lp, seen) -> keepPivots(seen)),
        plant(
            "an f-row that hides a negative entry",
            new Lemma2(),
            (lp, seen) -> new Exchanges(mapFRow(seen.before(), BigFraction::abs), seen.after())),
        plant(
            "an exchange that does nothing",
            new Lemma2(),
            (lp, seen) ->
                new Exchanges(
                    seen.before(),
                    seen.after().keySet().stream()
                        .collect(Collectors.toMap(x -> x, x -> seen.before())))),
        plant(
            "a tie that goes to the top row", new Theorem1(), (lp, walk) -> topRowFirst(lp, walk)),
        plant(
            "a basis that comes again",
            new Theorem1(),
            (lp, walk) ->
                new Theorem1.Walk(
                    Stream.concat(walk.tables().stream(), walk.tables().stream().skip(1)).toList(),
                    walk.outcome())));
  }

  private static Exchanges keepPivots(Exchanges seen) {
    Map<List<Integer>, Snapshot> after = new LinkedHashMap<>(seen.after());
    after.replaceAll(
        (pivot, table) ->
            withCells(
                table,
                (i, j) -> (pivot.equals(List.of(i, j)) ? seen.before() : table).cells().get(i, j)));
    return new Exchanges(seen.before(), after);
  }

  private static Snapshot mapFRow(Snapshot table, UnaryOperator<BigFraction> change) {
    return withCells(
        table,
        (i, j) -> i == table.basic().size() ? change.apply(table.f(j)) : table.cells().get(i, j));
  }

  private static Snapshot withCells(Snapshot table, Matrix.Entries cells) {
    return new Snapshot(
        table.basic(),
        table.free(),
        new Matrix(table.cells().height(), table.cells().width(), cells));
  }

  /** Replaces the first pivot. */
  private static Theorem1.Walk topRowFirst(Program lp, Theorem1.Walk walk) {
    List<Snapshot> tables = new ArrayList<>(walk.tables());
    if (tables.size() > 1) {
      int s = Cycles.blandsColumn(tables.get(0));
      tables.set(1, Exchanges.of(lp).after().get(List.of(tables.get(0).leastRatios(s).get(0), s)));
    }
    return new Theorem1.Walk(tables, walk.outcome());
  }

  private static Stream<Fault> graphs() {
    return Stream.of(
        plant(
            "a leaf that is overlooked if its arc enters it",
            new Lemma4(),
            (graph, leaves) ->
                leaves.stream()
                    .filter(v -> graph.arcs().stream().anyMatch(arc -> arc.get(0).equals(v)))
                    .toList()),
        plant(
            "an arc that is not on the cycle",
            new Lemma5(),
            (graph, seen) ->
                seen.keySet().stream().collect(Collectors.toMap(g -> g, g -> List.of(-1L)))),
        plant(
            "a count of arcs without connectedness",
            new Lemma6(),
            (graph, truths) -> List.of(truths.get(0), graph.arcs().size() == graph.n() - 1)),
        plant(
            "triangles that are overlooked",
            new Lemma7(),
            (graph, lengths) -> lengths.stream().filter(length -> length != 3).toList()));
  }

  private static Stream<Fault> bases() {
    return Stream.of(
        plant(
            "a flipped sign in the incidence matrix",
            new Lemma8(),
            (choice, a) ->
                new Matrix(
                    a.height(),
                    a.width(),
                    (i, j) -> i + j == 0 ? a.get(0, 0).negate() : a.get(i, j))),
        plant(
            "arcs with a cycle that pass for a tree",
            new Lemma9(),
            (arcs, weights) -> Optional.of(arcs.plan())),
        plant("a skipped zero arc", new Theorem2(), (problem, built) -> withoutZeroArcs(built)),
        plant(
            "tariffs that are ignored",
            new Theorem2(),
            (problem, built) ->
                new Theorem2()
                    .observe(
                        new Network(
                            problem.p(),
                            problem.q(),
                            problem.plan(),
                            Collections.nCopies(problem.tariffs().size(), Cost.ZERO)))));
  }

  private static Theorem2.Built withoutZeroArcs(Theorem2.Built built) {
    Map<Arc, BigDecimal> steps = new LinkedHashMap<>(built.steps());
    steps.values().removeIf(weight -> weight.signum() == 0);
    return new Theorem2.Built(steps, steps);
  }

  static Fault flippedSignInP() {
    return plant(
        "a flipped sign in P",
        new Lemma10(),
        (tree, p) -> new Matrix(p.height(), p.width(), (i, j) -> p.get(i, j).abs()));
  }

  private static Stream<Fault> trees() {
    return Stream.of(
        flippedSignInP(),
        plant(
            "a tie that goes to the largest index",
            new Transition(),
            (tree, all) -> all.stream().map(t -> lastTie(tree.tree(), t)).toList()),
        plant(
            "a tree that does not change",
            new Transition(),
            (tree, all) ->
                all.stream()
                    .map(
                        t ->
                            new JordanTransition(
                                t.entering(), t.path(), t.theta(), t.leaving(), tree.tree()))
                    .toList()),
        plant(
            "potentials with the textbooks' sign",
            new Lemma11(),
            (tree, x) -> new Potentials(x.problem(), x.y(), map(x.z(), Cost.ZERO::minus))),
        plant(
            "potentials that do not end in 0",
            new Lemma11(),
            (tree, x) ->
                new Potentials(x.problem(), map(x.y(), Cost.M::plus), map(x.z(), Cost.M::plus))),
        plant(
            "a step with θ = 0 that is passed over",
            new Equivalence(pivots -> {}),
            (start, trace) -> withoutStalls(trace)),
        plant(
            "code that throws",
            new Equivalence(pivots -> {}),
            (start, trace) -> new Trace(List.of(trace.steps().get(0)), trace.optimum())));
  }

  /** Keeps the first step, since the tableau starts from its tree. */
  private static Trace withoutStalls(Trace trace) {
    return new Trace(
        trace.steps().stream()
            .filter(step -> step.tree() == trace.start() || step.transition().theta().signum() > 0)
            .toList(),
        trace.optimum());
  }

  private static List<Cost> map(List<Cost> costs, UnaryOperator<Cost> change) {
    return costs.stream().map(change).toList();
  }

  private static JordanTransition lastTie(BasisTree tree, JordanTransition t) {
    Arc last =
        Collections.max(
            t.path().forward().stream()
                .filter(arc -> tree.weight(arc).compareTo(t.theta()) == 0)
                .toList());
    return new JordanTransition(t.entering(), t.path(), t.theta(), last, t.tree());
  }
}
