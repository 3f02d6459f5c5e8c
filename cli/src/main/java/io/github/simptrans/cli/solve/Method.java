package io.github.simptrans.cli.solve;

import java.util.Locale;

/** The values of {@code --method}. */
public enum Method {
  /** The default: the quickest way to an exact answer. */
  FAST,
  /** SimpMainTrans, as the paper states it. */
  GRAPH,
  /** SimpAnticycle. */
  TABLEAU;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
