package org.cointsim.data.internal;

import org.cointsim.data.internal.cell.Stamp;

/** Compares the labels of rows. */
public final class Labels {
  private Labels() {}

  /** Whether two texts spell one date, such as {@code 1983:1} and {@code 1983Q1}. */
  public static boolean same(String one, String other) {
    Stamp stamp = Stamp.parse(one.strip());
    return stamp != null && stamp.equals(Stamp.parse(other));
  }
}
