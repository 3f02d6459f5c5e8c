package io.github.simptrans.transport;

import java.math.BigDecimal;

/** Whether tariffs are costs or profits. */
public enum Sense {
  /** The tariffs are costs. */
  MINIMIZE,
  /** The tariffs are profits. */
  MAXIMIZE;

  /** Turns a tariff or a price into a cost to minimise, and such a cost back. */
  public BigDecimal orient(BigDecimal value) {
    return this == MINIMIZE ? value : value.negate();
  }
}
