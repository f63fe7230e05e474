package org.cointsim.model;

import java.util.Locale;

/** What changes at a known break. Later releases may add constants. */
public enum Shift {
  /** Every deterministic term that the case fits. */
  ALL,
  /** Only the constant. */
  LEVEL;

  /** The name used on the command line and in files. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
