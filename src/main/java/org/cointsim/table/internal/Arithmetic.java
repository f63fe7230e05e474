package org.cointsim.table.internal;

import java.util.Locale;

/** The precision of the numbers in which a limit is simulated. Both take the same draws. */
public enum Arithmetic {
  DOUBLE,
  SINGLE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
