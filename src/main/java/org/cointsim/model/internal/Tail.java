package org.cointsim.model.internal;

import org.cointsim.model.EquationStatistic;

/** The side on which a statistic speaks against its null. */
public enum Tail {
  /** Large values reject. */
  UPPER,
  /** Small values reject. */
  LOWER;

  /** The side on which a statistic rejects. */
  public static Tail of(Enum<?> statistic) {
    if (statistic instanceof EquationStatistic single) {
      return switch (single) {
        case TAU, Z, T_LOWER, T_UPPER -> LOWER;
        case WALD, F_LOWER, F_UPPER -> UPPER;
      };
    }
    return UPPER;
  }

  /** The probability below the critical value of a level. */
  public double probabilityBelow(double level) {
    return this == UPPER ? 1 - level : level;
  }

  /** Whether a value lies beyond a critical value. */
  public boolean rejects(double value, double criticalValue) {
    return this == UPPER ? value > criticalValue : value < criticalValue;
  }
}
