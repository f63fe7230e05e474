package org.cointsim.inference;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.estimate.RegressionSample;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.analysis.SmoothingOptions;
import org.cointsim.internal.analysis.equation.EquationAnalysis;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.config.TestFile;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.method.ardl.ArdlBounds;
import org.cointsim.internal.method.ardl.ArdlOrders;
import org.cointsim.internal.method.breaks.GregoryHansen;
import org.cointsim.internal.method.breaks.UnknownDate;
import org.cointsim.internal.method.breaks.ZivotAndrews;
import org.cointsim.internal.method.cointegration.EngleGranger;
import org.cointsim.internal.method.cointegration.HorvathWatson;
import org.cointsim.internal.method.cointegration.PhillipsOuliaris;
import org.cointsim.internal.method.cointegration.Shin;
import org.cointsim.internal.method.unitroot.DfGls;
import org.cointsim.internal.method.unitroot.DickeyFuller;
import org.cointsim.internal.method.unitroot.Kpss;
import org.cointsim.internal.method.unitroot.PhillipsPerron;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.Smoothing;
import org.cointsim.internal.simulate.cell.Coded;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.model.BreakModel;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.LagWindow;
import org.cointsim.model.Lags;
import org.cointsim.model.Shift;
import org.cointsim.table.NullDistribution;

/**
 * A test of no cointegration that looks at one relation, or at known ones. The first series of the
 * data is the dependent one. Instances are immutable.
 *
 * <pre>{@code
 * Series data = Series.read(Path.of("examples/ppp.csv"));
 * EquationTest.Result result = EquationTest.engleGranger().with(Lags.inDifferences(12)).test(data);
 * double p = result.outcome(EquationStatistic.TAU).pValue();
 * }</pre>
 *
 * <p>The default case is {@link EquationCase#CONST}, which here assumes no drift. Each method
 * throws {@link InvalidInputException} for a setting that the test does not have.
 */
public final class EquationTest {
  private final EquationAnalysis analysis;
  private final Settings settings;
  private final EquationSpec spec;

  private EquationTest(EquationAnalysis analysis, Settings settings) {
    this.analysis = analysis;
    this.settings = settings;
    spec = analysis.spec(settings);
    analysis.inference(settings, Context.ofLibrary());
  }

  private static EquationTest of(EquationDefinition.Source test, double[]... vectors) {
    return new EquationTest(
        new EquationAnalysis(test),
        Settings.NONE.with(EquationSpec.VECTORS, Stream.of(vectors).map(double[]::clone).toList()));
  }

  private static EquationTest ofEach(EquationDefinition.Source test, double[] vector) {
    return vector.length == 0 ? of(test) : of(test, vector);
  }

  /**
   * The augmented Dickey-Fuller test, with {@link EquationStatistic#TAU} and {@link
   * EquationStatistic#Z}. By default AIC chooses the lags.
   *
   * @param vector the known combination of the series that is tested; none if the data have one
   *     series
   */
  public static EquationTest adf(double... vector) {
    return ofEach(new DickeyFuller(), vector);
  }

  /**
   * The KPSS test of stationarity, with the statistic {@code "eta"}. {@link Lags#inDifferences}
   * sets the bandwidth.
   *
   * @param vector as for {@link #adf}
   */
  public static EquationTest kpss(double... vector) {
    return ofEach(new Kpss(), vector);
  }

  /** The DF-GLS test of one series or a vector. By default the modified AIC chooses the lags. */
  public static EquationTest dfGls(double... vector) {
    return ofEach(new DfGls(), vector);
  }

  /** Phillips and Perron's (1988) test, of one series or a vector. */
  public static EquationTest phillipsPerron(double... vector) {
    return ofEach(new PhillipsPerron(), vector);
  }

  /** Zivot and Andrews's (1992) test of one series, with a break at an unknown date. */
  public static EquationTest zivotAndrews(BreakModel model) {
    return of(new ZivotAndrews()).with(ZivotAndrews.MODEL, model);
  }

  /** Gregory and Hansen's (1996) {@code "adf"}, {@code "tau"} and {@code "z"}. */
  public static EquationTest gregoryHansen(BreakModel model) {
    return of(new GregoryHansen()).with(GregoryHansen.MODEL, model);
  }

  /** Shin's (1994) {@code "eta"}, whose null is cointegration, with some leads and lags of Δx. */
  public static EquationTest shin(int leadsAndLags) {
    return of(new Shin()).with(Shin.LEADS, OptionalInt.of(leadsAndLags));
  }

  /**
   * The Dickey-Fuller test of the residuals of the first series on the others (Engle and Granger
   * 1987).
   */
  public static EquationTest engleGranger() {
    return of(new EngleGranger());
  }

  /**
   * Phillips and Ouliaris's (1990) Z_t and Z_α of those residuals, as {@link EquationStatistic#TAU}
   * and {@link EquationStatistic#Z}. {@link Lags#inDifferences} sets the bandwidth, which is
   * otherwise ⌊4 (T / 100)^(2/9)⌋.
   */
  public static EquationTest phillipsOuliaris() {
    return of(new PhillipsOuliaris());
  }

  /**
   * Horvath and Watson's (1995) {@link EquationStatistic#WALD}, against some known vectors. The
   * default order is 2.
   */
  public static EquationTest horvathWatson(double[]... vectors) {
    return of(new HorvathWatson(), vectors);
  }

  /**
   * Pesaran, Shin and Smith's (2001) F and t, each against both bounds, from {@link
   * EquationStatistic#F_LOWER} to {@link EquationStatistic#T_UPPER}. The default order is 2.
   */
  public static EquationTest ardlBounds() {
    return of(new ArdlBounds());
  }

  /** The test that a file states, in the language of the manual's page on test files. */
  public static EquationTest read(Path file) {
    return of(TestFile.of(file));
  }

  /** A test of one equation by its name on the command line, such as {@code "fourier-adf"}. */
  public static EquationTest named(String name) {
    if (Tests.named(name) instanceof EquationAnalysis analysis) {
      return of(analysis.test().source());
    }
    throw new InvalidInputException(name + " is not a test of one equation; use its own class");
  }

  /** Sets an option by its key in a config, such as a file's {@code "frequency"}. */
  public EquationTest withOption(String key, String value) {
    return new EquationTest(analysis, analysis.with(settings, key, value));
  }

  /** Sets the deterministic case, which decides both the regression and the table. */
  public EquationTest with(EquationCase deterministic) {
    return with(RegressionOptions.equationCase(spec.test().cases()), deterministic);
  }

  /** Sets the lags. */
  public EquationTest with(Lags lags) {
    return with(RegressionOptions.LAGS, lags);
  }

  /**
   * Chooses {@link Method#ASYMPTOTIC}, the default; {@link Method#FINITE}, whose tables are
   * simulated and cached; or for a test whose null can be resampled a bootstrap of 999 draws.
   */
  public EquationTest with(Method other) {
    return with(InferenceOptions.METHOD, other);
  }

  /** Sets the kernel of a long-run variance. The default is Bartlett's. */
  public EquationTest with(LagWindow kernel) {
    return with(SmoothingOptions.KERNEL, List.of(kernel.toString()));
  }

  /** Sets the autocovariances in a long-run variance. */
  public EquationTest withBandwidth(int lags) {
    return with(RegressionOptions.BANDWIDTH, Smoothing.requireBandwidth(lags));
  }

  /** Has the data choose them, by Andrews's (1991) rule. */
  public EquationTest withAutomaticBandwidth() {
    return with(RegressionOptions.BANDWIDTH, Smoothing.AUTOMATIC);
  }

  /** Sets the share of the sample at each end where no break is sought. The default is 0.15. */
  public EquationTest withTrim(double share) {
    return with(UnknownDate.TRIM, share);
  }

  /** Gives the bounds test each series' order in levels, the dependent one first. */
  public EquationTest withOrders(int... orders) {
    return with(ArdlOrders.OPTION, ArdlOrders.spell(IntStream.of(orders).boxed().toList()));
  }

  /** Has a criterion choose each of those, up to some order. */
  public EquationTest withOrders(Criterion criterion, int maxOrder) {
    return with(ArdlOrders.OPTION, List.of(criterion.name()))
        .with(RegressionOptions.MAX_LAGS, maxOrder);
  }

  private <T> EquationTest with(Coded<T> parameter, T value) {
    return with(parameter.option(), parameter.spell(value));
  }

  private <T> EquationTest with(Option<T> option, T value) {
    if (!Option.keys(analysis.options()).contains(option.key())) {
      throw new InvalidInputException(
          analysis.name() + " has no " + option.key() + "; leave that out");
    }
    return new EquationTest(analysis, settings.with(option, value));
  }

  /** Adds centred seasonal dummies. */
  public EquationTest withSeasons(int seasons) {
    return with(RegressionOptions.SEASONS, seasons);
  }

  /**
   * Lets deterministic terms shift at known dates. The tables and the bootstraps allow for that.
   *
   * @param dates the first observation of each new segment, as {@link Series#label} has it
   */
  public EquationTest withBreaks(Shift shift, String... dates) {
    return new EquationTest(analysis, RegressionOptions.withBreaks(settings, shift, dates));
  }

  /** Names the series that enter the regression as they are. */
  public EquationTest withDummies(String... names) {
    return with(DataOptions.DUMMIES, List.of(names));
  }

  /**
   * Tests some data.
   *
   * @throws InvalidInputException if the data are too few, identical or collinear, or do not fit
   *     the vectors
   */
  public Result test(Series data) {
    return analysis.testOne(settings, data);
  }

  /**
   * The limiting distribution of a statistic in this test's case.
   *
   * @param variables the series, counting the dependent one; 1 for {@link #adf}
   */
  public NullDistribution limit(EquationStatistic statistic, int variables) {
    return limit(statistic.toString(), variables);
  }

  /** The same, for a statistic by its name on the command line. */
  public NullDistribution limit(String statistic, int variables) {
    return limit(statistic, variables, Shift.ALL);
  }

  /** The same, with breaks after some shares of the sample. */
  public NullDistribution limit(String statistic, int variables, Shift shift, double... fractions) {
    return analysis.limit(settings, statistic, variables, FixedTerms.breaks(shift, fractions));
  }

  /** What a test says of its null at some level. */
  public enum Decision {
    /** The statistic lies beyond the critical value, or beyond both bounds. */
    REJECT,
    /** It lies beyond neither. */
    ACCEPT,
    /** It lies between the bounds, or it has no p-value in this sample. */
    INCONCLUSIVE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A test of some data. For use, not for implementing. */
  public interface Result {
    /** The specification and the sample. */
    RegressionSample sample();

    /** One of the test's statistics, beside its distribution. */
    TestOutcome outcome(EquationStatistic statistic);

    /** The same, by its name on the command line. */
    default TestOutcome outcome(String statistic) {
      return outcome(EquationStatistic.valueOf(statistic.toUpperCase(Locale.ROOT)));
    }

    /** The decision by a statistic at a level. Either bound of the bounds test stands for both. */
    Decision decision(EquationStatistic statistic, double level);

    /** The same, by its name on the command line. */
    default Decision decision(String statistic, double level) {
      return decision(EquationStatistic.valueOf(statistic.toUpperCase(Locale.ROOT)), level);
    }

    /** The coefficients of the estimated relation, by name; none where the relation is known. */
    Map<String, Double> coefficients();

    /**
     * The first date of the new regime at which a statistic is least, in a test of an unknown date.
     */
    default Optional<String> breakDate(String statistic) {
      return Optional.empty();
    }

    /** What the bounds test's three statistics say together at a level, in words. */
    default Optional<String> verdict(double level) {
      return Optional.empty();
    }

    /** Why the tables may not fit these data. */
    List<String> notices();
  }
}
