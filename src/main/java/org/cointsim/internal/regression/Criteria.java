package org.cointsim.internal.regression;

import org.cointsim.model.Criterion;

/** The arithmetic of the information criteria. */
public final class Criteria {
  private Criteria() {}

  /** What a criterion charges for a parameter, before dividing by the observations. */
  public static double penalty(Criterion criterion, int observations) {
    return switch (criterion) {
      case AIC -> 2;
      case BIC -> Math.log(observations);
      case HQ -> 2 * Math.log(Math.log(observations));
    };
  }
}
