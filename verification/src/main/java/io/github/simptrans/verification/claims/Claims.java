package io.github.simptrans.verification.claims;

import java.util.List;
import java.util.Optional;

/** The list of claims. */
public final class Claims {
  private Claims() {}

  /** All of them, in the paper's order. The paper has no Lemma 3. */
  public static List<Claim<?, ?>> all() {
    return List.of(
        new Statement1(),
        new Lemma1(),
        new Lemma2(),
        new Theorem1(),
        new Lemma4(),
        new Lemma5(),
        new Lemma6(),
        new Lemma7(),
        new Lemma8(),
        new Lemma9(),
        new Theorem2(),
        new Lemma10(),
        new Transition(),
        new Lemma11(),
        new Equivalence(pivots -> {}));
  }

  /** The claim with this id. */
  public static Optional<Claim<?, ?>> byId(String id) {
    return all().stream().filter(claim -> claim.id().equals(id)).findFirst();
  }
}
