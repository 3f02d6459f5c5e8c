package io.github.simptrans.verification.claims.cases;

import java.util.List;
import java.util.stream.Stream;

/**
 * A problem and the tree to start from.
 *
 * @param network the problem, with a plan
 * @param byMinTarif whether the start is MinTarif's tree, and not the plan's own arcs
 */
public record Start(Network network, boolean byMinTarif) implements Case<Start> {
  /** Reads a saved case. */
  public static Start read(Fields fields) {
    String start = fields.text("start");
    Fields.require(start.matches("min-tarif|plan"), "'start' is neither min-tarif nor plan");
    return new Start(Network.read(fields), start.equals("min-tarif"));
  }

  @Override
  public List<String> lines() {
    return Choices.plus(network.lines(), "start: " + (byMinTarif ? "min-tarif" : "plan"));
  }

  @Override
  public Stream<Start> smaller() {
    return network.smaller().map(less -> new Start(less, byMinTarif));
  }
}
