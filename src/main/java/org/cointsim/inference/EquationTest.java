package org.cointsim.inference;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.estimate.RegressionSample;
import org.cointsim.internal.analysis.equation.EquationEstimator;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.EquationTables;
import org.cointsim.internal.analysis.equation.SampleStatistics;
import org.cointsim.internal.analysis.equation.TabulatedEquation;
import org.cointsim.model.EquationCase;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.Lags;
import org.cointsim.model.internal.EquationKind;
import org.cointsim.table.NullDistribution;
import org.cointsim.table.internal.TableKey;
import org.jspecify.annotations.Nullable;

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
  private final EquationSpec spec;
  private final Method method;

  private EquationTest(EquationSpec spec, Method method) {
    this.spec = spec;
    this.method = method;
  }

  private static EquationTest of(EquationKind kind, double[]... vectors) {
    return new EquationTest(
        new EquationSpec(
            kind, EquationCase.CONST, null, 1, List.of(), EquationSpec.listed(vectors)),
        Method.ASYMPTOTIC);
  }

  /**
   * The augmented Dickey-Fuller test, with {@link EquationStatistic#TAU} and {@link
   * EquationStatistic#Z}. By default AIC chooses the lags.
   *
   * @param vector the known combination of the series that is tested; none if the data have one
   *     series
   */
  public static EquationTest adf(double... vector) {
    return vector.length == 0 ? of(EquationKind.ADF) : of(EquationKind.ADF, vector);
  }

  /** The same test of the residuals of the first series on the others (Engle and Granger 1987). */
  public static EquationTest engleGranger() {
    return of(EquationKind.ENGLE_GRANGER);
  }

  /**
   * Phillips and Ouliaris's (1990) Z_t and Z_α of those residuals, as {@link EquationStatistic#TAU}
   * and {@link EquationStatistic#Z}. {@link Lags#inDifferences} sets the bandwidth, which is
   * otherwise ⌊4 (T / 100)^(2/9)⌋.
   */
  public static EquationTest phillipsOuliaris() {
    return of(EquationKind.PHILLIPS_OULIARIS);
  }

  /**
   * Horvath and Watson's (1995) {@link EquationStatistic#WALD}, against some known vectors. The
   * default order is 2.
   */
  public static EquationTest horvathWatson(double[]... vectors) {
    return of(EquationKind.HORVATH_WATSON, vectors);
  }

  /**
   * Pesaran, Shin and Smith's (2001) F and t, each against both bounds, from {@link
   * EquationStatistic#F_LOWER} to {@link EquationStatistic#T_UPPER}. The default order is 2.
   */
  public static EquationTest ardlBounds() {
    return of(EquationKind.ARDL_BOUNDS);
  }

  /** Sets the deterministic case, which decides both the regression and the table. */
  public EquationTest with(EquationCase deterministic) {
    return with(deterministic, spec.lags(), spec.seasons(), spec.dummies());
  }

  /** Sets the lags. */
  public EquationTest with(Lags lags) {
    return with(spec.deterministic(), Objects.requireNonNull(lags), spec.seasons(), spec.dummies());
  }

  /**
   * Chooses {@link Method#ASYMPTOTIC}, the default, or {@link Method#FINITE}, whose tables are
   * simulated and cached.
   */
  public EquationTest with(Method other) {
    return new EquationTest(spec, EquationTables.checked(Objects.requireNonNull(other)));
  }

  private EquationTest with(
      EquationCase deterministic, @Nullable Lags lags, int seasons, List<String> dummies) {
    return new EquationTest(
        new EquationSpec(spec.kind(), deterministic, lags, seasons, dummies, spec.vectors()),
        method);
  }

  /** Adds centred seasonal dummies. */
  public EquationTest withSeasons(int seasons) {
    return with(spec.deterministic(), spec.lags(), seasons, spec.dummies());
  }

  /** Names the series that enter the regression as they are. */
  public EquationTest withDummies(String... names) {
    return with(spec.deterministic(), spec.lags(), spec.seasons(), List.of(names));
  }

  /**
   * Tests some data.
   *
   * @throws InvalidInputException if the data are too few, identical or collinear, or do not fit
   *     the vectors
   */
  public Result test(Series data) {
    List<SampleStatistics> all = EquationEstimator.of(spec, data);
    if (all.size() > 1) {
      throw new InvalidInputException(
          "adf tests one series, and the data have "
              + all.size()
              + "; select one, or give a vector");
    }
    return new EquationTables(method, JohansenTables.withDefaults().source())
        .test(all.get(0), List.of());
  }

  /**
   * The limiting distribution of a statistic in this test's case.
   *
   * @param variables the series, counting the dependent one; 1 for {@link #adf}
   */
  public NullDistribution limit(EquationStatistic statistic, int variables) {
    boolean bounds = spec.kind() == EquationKind.ARDL_BOUNDS;
    int known = spec.kind() == EquationKind.HORVATH_WATSON ? spec.vectors().size() : 0;
    TableKey key =
        TableKey.limit(
            spec.kind().toString(),
            spec.deterministic(),
            bounds ? 1 : variables,
            bounds ? variables - 1 : known,
            Objects.requireNonNull(statistic));
    return JohansenTables.withDefaults()
        .source()
        .get(new TabulatedEquation(spec.kind()), List.of(key))
        .get(0);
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

    /** The decision by a statistic at a level. Either bound of the bounds test stands for both. */
    Decision decision(EquationStatistic statistic, double level);

    /** The coefficients of the estimated relation, by name; none where the relation is known. */
    Map<String, Double> coefficients();

    /** Why the tables may not fit these data. */
    List<String> notices();
  }
}
