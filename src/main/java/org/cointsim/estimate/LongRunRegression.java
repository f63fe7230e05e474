package org.cointsim.estimate;

import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.analysis.SmoothingOptions;
import org.cointsim.internal.method.ardl.ArdlDefinition;
import org.cointsim.internal.method.ardl.ArdlOrders;
import org.cointsim.internal.method.longrun.EquationModel;
import org.cointsim.internal.method.longrun.LongRunDefinition;
import org.cointsim.internal.method.longrun.LongRunSpec;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.Smoothing;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.LagWindow;
import org.cointsim.model.Lags;
import org.cointsim.model.Shift;

/**
 * Estimates one cointegrating relation, y = d'δ + x'β + u, by a single equation. The first series
 * of the data is y, and the others are x. Instances are immutable.
 *
 * <pre>{@code
 * Series data = Series.read(Path.of("examples/us-macro.csv"), "consumption", "gdp");
 * LongRunRegression.Fit fit = LongRunRegression.dynamicOls(2).withBandwidth(4).fit(data);
 * double slope = fit.coefficients().values()[1][0];
 * double p = fit.wald("gdp = 1").pValue();
 * }</pre>
 */
public final class LongRunRegression {
  private final Settings settings;
  private final EquationModel spec;

  /** Settings with no method are those of an ARDL model. */
  private LongRunRegression(Settings settings) {
    this.settings = settings;
    spec =
        settings.has(LongRunDefinition.METHOD)
            ? LongRunDefinition.spec(settings)
            : ArdlDefinition.spec(settings);
    if (!(spec instanceof LongRunSpec)
        && (!SmoothingOptions.of(settings).equals(Smoothing.DEFAULT)
            || settings.has(LongRunDefinition.PREWHITENED))) {
      throw new InvalidInputException(
          "an ARDL model has no long-run variance; leave its settings out");
    }
  }

  private static LongRunRegression of(LongRunSpec.Estimator estimator) {
    return new LongRunRegression(Settings.NONE.with(LongRunDefinition.METHOD, estimator));
  }

  /**
   * Least squares in levels. It is consistent, but biased, and its standard errors are not valid.
   */
  public static LongRunRegression ols() {
    return of(LongRunSpec.Estimator.OLS);
  }

  /**
   * The ratios of the level coefficients in y's error-correction equation of some lags, with
   * delta-method errors.
   */
  public static LongRunRegression errorCorrection(Lags lags) {
    return of(LongRunSpec.Estimator.ECM).with(RegressionOptions.LAGS, lags);
  }

  /**
   * Least squares with some leads and as many lags of Δx, and Newey and West's long-run variance.
   */
  public static LongRunRegression dynamicOls(int leadsAndLags) {
    return of(LongRunSpec.Estimator.DOLS).with(LongRunDefinition.LEADS_LAGS, leadsAndLags);
  }

  /**
   * The same regression with autoregressive errors of an order, by Cochrane and Orcutt's iteration.
   */
  public static LongRunRegression dynamicGls(int leadsAndLags, int errorOrder) {
    return of(LongRunSpec.Estimator.DGLS)
        .with(LongRunDefinition.LEADS_LAGS, leadsAndLags)
        .with(LongRunDefinition.ERROR_ORDER, errorOrder);
  }

  /** Phillips and Hansen's (1990) fully modified OLS. */
  public static LongRunRegression fullyModifiedOls() {
    return of(LongRunSpec.Estimator.FMOLS);
  }

  /** Park's (1992) canonical cointegrating regression. */
  public static LongRunRegression canonical() {
    return of(LongRunSpec.Estimator.CCR);
  }

  /**
   * An ARDL model with each series' order in levels, y's first. It takes the bounds test's cases,
   * and its relation has only a restricted power of time.
   */
  public static LongRunRegression ardl(int... orders) {
    return new LongRunRegression(
        Settings.NONE.with(
            ArdlOrders.OPTION, ArdlOrders.spell(IntStream.of(orders).boxed().toList())));
  }

  /** The same, with the orders up to some that minimise a criterion. */
  public static LongRunRegression ardl(Criterion criterion, int maxOrder) {
    return new LongRunRegression(
        Settings.NONE
            .with(ArdlOrders.OPTION, List.of(criterion.name()))
            .with(RegressionOptions.MAX_LAGS, maxOrder));
  }

  /** Sets the kernel of the long-run variance. The default is Bartlett's. */
  public LongRunRegression with(LagWindow kernel) {
    return with(SmoothingOptions.KERNEL, List.of(kernel.toString()));
  }

  /** Has the data choose the bandwidth, by Andrews's (1991) rule. */
  public LongRunRegression withAutomaticBandwidth() {
    return with(RegressionOptions.BANDWIDTH, Smoothing.AUTOMATIC);
  }

  /**
   * Sets d: {@link EquationCase#NONE}, {@link EquationCase#CONST} (the default), {@link
   * EquationCase#TREND} or {@link EquationCase#QUADRATIC}.
   */
  public LongRunRegression with(EquationCase deterministic) {
    return with(RegressionOptions.equationCase(EquationCases.POLYNOMIAL), deterministic);
  }

  private <T> LongRunRegression with(Option<T> option, T value) {
    return new LongRunRegression(settings.with(option, value));
  }

  /** Adds centred seasonal dummies. The data's first observation is in season 1. */
  public LongRunRegression withSeasons(int seasons) {
    return with(RegressionOptions.SEASONS, seasons);
  }

  /**
   * Lets the relation's deterministic terms shift at known dates.
   *
   * @param dates the first observation of each new segment, as {@link Series#label} has it
   */
  public LongRunRegression withBreaks(Shift shift, String... dates) {
    return new LongRunRegression(RegressionOptions.withBreaks(settings, shift, dates));
  }

  /** Names the series that enter as they are, with no leads or lags. */
  public LongRunRegression withDummies(String... names) {
    return with(DataOptions.DUMMIES, List.of(names));
  }

  /** Sets the autocovariances in the long-run variance. The default is ⌊4 (T / 100)^(2/9)⌋. */
  public LongRunRegression withBandwidth(int lags) {
    return with(RegressionOptions.BANDWIDTH, Smoothing.requireBandwidth(lags));
  }

  /**
   * Has dynamic OLS pass its residuals through an AR(1) filter before it estimates their long-run
   * variance, and correct for degrees of freedom. Its intervals then cover better where the
   * residuals are persistent.
   */
  public LongRunRegression withPrewhitenedErrors() {
    return with(LongRunDefinition.PREWHITENED, true);
  }

  /**
   * Estimates the relation.
   *
   * @throws org.cointsim.InvalidInputException if there are too few observations, or a series is
   *     constant or collinear with others
   */
  public Fit fit(Series data) {
    return spec.fit(data);
  }

  /** An estimated relation. For use, not for implementing. */
  public interface Fit {
    /** T: the observations of the last regression. */
    int observations();

    /** One column: the powers of time, and then β. */
    Coefficients coefficients();

    /** One column: the other coefficients. An ARDL model's start with its speed of adjustment. */
    default Coefficients shortRun() {
      throw new UnsupportedOperationException("this fit was not made by cointsim");
    }

    /** The covariance matrix of the coefficients. */
    double[][] covariance();

    /** The T residuals of the last regression. */
    double[] residuals();

    /**
     * The Wald test of linear restrictions on the coefficients, such as {@code "s = 1; s - pstar =
     * 0"}.
     *
     * @throws org.cointsim.InvalidInputException if they cannot be read, or are linearly dependent
     */
    ChiSquaredTest wald(String restrictions);

    /** Why the estimates or their errors may mislead. */
    List<String> notices();
  }
}
