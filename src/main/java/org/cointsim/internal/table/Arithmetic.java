package org.cointsim.internal.table;

import java.util.Locale;

/** How a limit is computed. All take the same draws. */
public enum Arithmetic {
  DOUBLE,
  SINGLE,

  /**
   * Single precision, with the largest eigenvalues of large systems by Lanczos's recurrence. It
   * differs from {@link #SINGLE} only by rounding, but that can change what a precision needs.
   */
  LANCZOS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
