package io.github.simptrans.verification.claims.cases;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ranges of linear programs. */
public final class Programs {
  private Programs() {}

  /** Every problem with entries −1, 0 and 1 that has at most 2 rows and this many cells in A. */
  public static Stream<Program> all(int cells) {
    return Choices.sizes(
        2,
        3,
        (m, n) ->
            m * n > cells
                ? Stream.of()
                : Choices.tuples(m * n + m + n, -1, 0, 1).map(x -> cut(x, m, n)));
  }

  private static Program cut(List<Integer> x, int m, int n) {
    return new Program(
        Choices.rows(x.subList(0, m * n), n),
        x.subList(m * n, m * n + m),
        x.subList(m * n + m, x.size()),
        List.of());
  }

  /** Every s-table up to this size with body in −1..2, p-column in 0..1 and f-row in −1..1. */
  public static Stream<Program> tables(int rows, int columns) {
    return Choices.sizes(
        rows,
        columns,
        (r, k) ->
            Choices.tuples(r * k, -1, 0, 1, 2)
                .flatMap(
                    body ->
                        Choices.tuples(r, 0, 1)
                            .flatMap(
                                c ->
                                    Choices.tuples(k, -1, 0, 1)
                                        .map(d -> withSlacks(Choices.rows(body, k), c, d)))));
  }

  /** Maximise D·X subject to AX ≤ C, from the basis of the slacks, which are numbered last. */
  public static Program withSlacks(List<List<Integer>> a, List<Integer> c, List<Integer> d) {
    List<Integer> zeros = Collections.nCopies(c.size(), 0);
    return new Program(
        Choices.below(c.size()).map(i -> join(a.get(i), Choices.with(zeros, i, 1))).toList(),
        c,
        join(d, zeros),
        Choices.below(c.size()).map(i -> d.size() + i).toList());
  }

  private static List<Integer> join(List<Integer> first, List<Integer> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** The same problem under every numbering of its variables. */
  public static Stream<Program> numberings(Program program) {
    return Choices.permutations(program.d().size())
        .map(
            old ->
                new Program(
                    program.a().stream().map(row -> old.stream().map(row::get).toList()).toList(),
                    program.c(),
                    old.stream().map(program.d()::get).toList(),
                    program.basis().stream().map(old::indexOf).toList()));
  }

  /** A problem with 2 or 3 equations and 4 to 6 variables. A quarter repeat an equation. */
  public static Program draw(Random random) {
    int m = 2 + random.nextInt(2);
    int n = 4 + random.nextInt(3);
    Program drawn = cut(random.ints((long) m * n + m + n, -2, 5).boxed().toList(), m, n);
    return random.nextInt(4) > 0
        ? drawn
        : new Program(
            Choices.with(drawn.a(), 0, drawn.a().get(1)),
            Choices.with(drawn.c(), 0, drawn.c().get(1)),
            drawn.d(),
            List.of());
  }

  /** A degenerate basic plan of a problem with 3 or more equations and 3 or more free variables. */
  public static Program drawDegenerate(Random random, int side) {
    int m = 3 + random.nextInt(side - 2);
    int n = m + 3 + random.nextInt(side - 2);
    while (true) {
      List<List<Integer>> a = Choices.rows(random.ints((long) m * n, -3, 5).boxed().toList(), n);
      List<Integer> basis = Choices.shuffled(random, n).subList(0, m);
      List<Integer> x = Choices.with(random.ints(m, 0, 3).boxed().toList(), random.nextInt(m), 0);
      List<Integer> c =
          a.stream()
              .map(row -> IntStream.range(0, m).map(i -> row.get(basis.get(i)) * x.get(i)).sum())
              .toList();
      Program program = new Program(a, c, random.ints(n, -4, 5).boxed().toList(), basis);
      if (program.startsAtPlan()) {
        return program;
      }
    }
  }
}
