package org.cointsim.internal.method.longrun;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.regression.Smoothing;
import org.cointsim.internal.text.Complaints;
import org.cointsim.model.Lags;

/**
 * A single-equation estimator of one cointegrating relation.
 *
 * @param estimator which one
 * @param terms the fixed terms. The lags are the error-correction equation's, or the order of
 *     dynamic GLS's errors
 * @param leadsAndLags those of the regressors' differences, in the dynamic estimators
 * @param smoothing the long-run variance, of the estimators that have one
 * @param prewhitened whether dynamic OLS filters its residuals first, and corrects for degrees of
 *     freedom
 */
public record LongRunSpec(
    Estimator estimator,
    EquationTerms terms,
    int leadsAndLags,
    Smoothing smoothing,
    boolean prewhitened)
    implements EquationModel {

  private static final int MOST_LAGS = 999;

  /** The estimators. */
  public enum Estimator {
    OLS,
    ECM,
    DOLS,
    DGLS,
    FMOLS,
    CCR;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public LongRunSpec {

    Complaints.requireWithin("the leads and lags", leadsAndLags, 0, MOST_LAGS);
    if (!smoothing.equals(Smoothing.DEFAULT)
        && List.of(Estimator.OLS, Estimator.ECM, Estimator.DGLS).contains(estimator)) {
      throw new InvalidInputException(
          "only dynamic OLS, FM-OLS and CCR have a bandwidth and a kernel; leave those out");
    }
    if (prewhitened && estimator != Estimator.DOLS) {
      throw new InvalidInputException(
          "only dynamic OLS has a long-run variance to prewhiten; leave that out");
    }
  }

  /** The order of dynamic GLS's errors, as the terms hold it. */
  public static Lags errorOrder(int order) {
    Complaints.requireWithin("the order of the errors' autoregression", order, 1, MOST_LAGS);
    return Lags.inLevels(order);
  }

  @Override
  public int extraRows() {
    return switch (estimator) {
      case OLS -> 0;
      case FMOLS, CCR -> 1;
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
