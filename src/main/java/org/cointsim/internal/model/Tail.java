package org.cointsim.internal.model;

/** The side on which a statistic speaks against its null. */
public enum Tail {
  /** Large values reject. */
  UPPER,
  /** Small values reject. */
  LOWER;

  /** The probability below the critical value of a level. */
  public double probabilityBelow(double level) {
    return this == UPPER ? 1 - level : level;
  }

  /** Whether a value lies beyond a critical value. */
  public boolean rejects(double value, double criticalValue) {
    return this == UPPER ? value > criticalValue : value < criticalValue;
  }
}
