package io.github.simptrans.tableau;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** How problem (3) ends, with the certificate that proves it. */
public sealed interface Outcome {
  /** The number of Jordan exchanges, in both phases. */
  long pivots();

  /**
   * An optimal plan X, proved by duals Π with ΠA ≥ D and ΠC = D·X.
   *
   * @param objective the value D·X
   * @param plan a value for each variable
   * @param duals a price for each equation
   * @param pivots the number of Jordan exchanges
   */
  record Optimal(
      BigFraction objective, List<BigFraction> plan, List<BigFraction> duals, long pivots)
      implements Outcome {
    /** Copies the lists. */
    public Optimal {
      plan = List.copyOf(plan);
      duals = List.copyOf(duals);
    }
  }

  /**
   * The objective grows without bound from a plan along a ray R with R ≥ 0, AR = 0 and D·R &gt; 0.
   *
   * @param plan where the ray starts
   * @param ray a step for each variable
   * @param pivots the number of Jordan exchanges
   */
  record Unbounded(List<BigFraction> plan, List<BigFraction> ray, long pivots) implements Outcome {
    /** Copies the lists. */
    public Unbounded {
      plan = List.copyOf(plan);
      ray = List.copyOf(ray);
    }
  }

  /**
   * There is no plan, as a Farkas vector Y with YA ≥ 0 and YC &lt; 0 shows.
   *
   * @param farkas a multiplier for each equation
   * @param pivots the number of Jordan exchanges
   */
  record Infeasible(List<BigFraction> farkas, long pivots) implements Outcome {
    /** Copies the list. */
    public Infeasible {
      farkas = List.copyOf(farkas);
    }
  }
}
