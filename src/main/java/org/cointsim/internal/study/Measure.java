package org.cointsim.internal.study;

import java.util.Locale;

/** What a study can say of a quantity, in the order of the output. */
public enum Measure {
  REJECTION_RATE,
  ACCEPTANCE_RATE,
  INCONCLUSIVE_RATE,
  SIZE_ADJUSTED_POWER,
  SELECTION_RATE,
  BIAS,
  RMSE,
  COVERAGE,
  MEAN,
  QUANTILE;

  /** The name in configs and in the output. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
