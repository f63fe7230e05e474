package org.cointsim.internal.method.longrun;

import java.util.Locale;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.linalg.internal.Regression;
import org.cointsim.model.Lags;

/**
 * A single-equation estimator of one cointegrating relation.
 *
 * @param estimator which one
 * @param terms the fixed terms. The lags are the error-correction equation's, or the order of
 *     dynamic GLS's errors
 * @param leadsAndLags those of the regressors' differences, in the dynamic estimators
 * @param bandwidth dynamic OLS's autocovariances, or {@link #USUAL_BANDWIDTH}
 * @param prewhitened whether dynamic OLS filters its residuals first, and corrects for degrees of
 *     freedom
 */
public record LongRunSpec(
    Estimator estimator, EquationTerms terms, int leadsAndLags, int bandwidth, boolean prewhitened)
    implements EquationModel {
  /** Leaves the bandwidth to the usual rule. */
  public static final int USUAL_BANDWIDTH = -1;

  private static final int MOST_LAGS = 999;

  /** The estimators. */
  public enum Estimator {
    OLS,
    ECM,
    DOLS,
    DGLS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public LongRunSpec {

    if (leadsAndLags < 0 || leadsAndLags > MOST_LAGS) {
      throw new InvalidInputException(
          "the leads and lags must be from 0 to " + MOST_LAGS + ", not " + leadsAndLags);
    }
    if (bandwidth != USUAL_BANDWIDTH && estimator != Estimator.DOLS) {
      throw new InvalidInputException("only dynamic OLS has a bandwidth; leave it out");
    }
    if (prewhitened && estimator != Estimator.DOLS) {
      throw new InvalidInputException(
          "only dynamic OLS has a long-run variance to prewhiten; leave that out");
    }
  }

  /** The order of dynamic GLS's errors, as the terms hold it. */
  public static Lags errorOrder(int order) {
    if (order < 1 || order > MOST_LAGS) {
      throw new InvalidInputException(
          "the order of the errors' autoregression must be from 1 to "
              + MOST_LAGS
              + ", not "
              + order);
    }
    return Lags.inLevels(order);
  }

  @Override
  public int extraRows() {
    return switch (estimator) {
      case OLS -> 0;
      case ECM -> terms.presample();
      case DOLS -> 2 * leadsAndLags + 1;
      case DGLS -> 2 * leadsAndLags + 1 + terms.presample();
    };
  }

  @Override
  public Optional<Regression> regression(Series like) {
    return new LongRunEstimator(this, like).regression();
  }

  @Override
  public EquationFit fit(Series data) {
    return new LongRunEstimator(this, data).fit();
  }
}
