package io.github.simptrans.tableau.general;

import io.github.simptrans.tableau.Outcome;
import io.github.simptrans.tableau.general.GeneralProgram.Row;
import io.github.simptrans.tableau.general.GeneralProgram.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Small general programs with every kind of bound, and many ties. */
public final class RandomPrograms {
  private RandomPrograms() {}

  public static GeneralProgram small(Random random) {
    return of(random, () -> BigFraction.of(random.nextInt(7) - 3, 1 + random.nextInt(3)));
  }

  /** Numbers from 10^−digits to 10^digits, side by side. */
  static GeneralProgram wild(Random random, int digits) {
    return of(
        random,
        () ->
            BigFraction.of(10)
                .pow(random.nextInt(-digits, digits))
                .multiply(random.nextInt(-3, 4)));
  }

  private static GeneralProgram of(Random random, Supplier<BigFraction> number) {
    List<Variable> variables = new ArrayList<>();
    for (int j = random.nextInt(7); j > 0; j--) {
      variables.add(new Variable("x" + j, number.get(), bounds(random, number)));
    }
    List<Row> rows = new ArrayList<>();
    for (int i = random.nextInt(6); i > 0; i--) {
      Map<Integer, BigFraction> terms = new HashMap<>();
      IntStream.range(0, variables.size()).forEach(j -> terms.put(j, number.get()));
      rows.add(new Row("r" + i, terms, bounds(random, number)));
    }
    return new GeneralProgram(random.nextBoolean(), number.get(), variables, rows);
  }

  private static Bounds bounds(Random random, Supplier<BigFraction> number) {
    BigFraction value = number.get();
    return switch (random.nextInt(8)) {
      case 0 -> Bounds.FREE;
      case 1 -> Bounds.atLeast(value);
      case 2 -> Bounds.atMost(value);
      case 3 -> Bounds.exactly(value);
      case 4 -> Bounds.NON_NEGATIVE;
      case 5 -> new Bounds(value, value.add(random.nextInt(-1, 9)));
      default -> new Bounds(value.abs().negate(), number.get().abs());
    };
  }

  /** The status, and the objective if there is one, which all right answers share. */
  public static String verdict(Outcome outcome) {
    return outcome instanceof Outcome.Optimal optimal
        ? optimal.objective().signum()
            + " "
            + optimal.objective().getNumerator().abs()
            + "/"
            + optimal.objective().getDenominator().abs()
        : outcome.getClass().getSimpleName();
  }
}
