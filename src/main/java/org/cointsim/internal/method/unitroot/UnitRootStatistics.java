package org.cointsim.internal.method.unitroot;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cointsim.internal.analysis.equation.Batch;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Bartlett;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.finite.RegressionsOnWalks;
import org.cointsim.internal.simulate.finite.WalkRegression;
import org.cointsim.internal.simulate.limit.Functional;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/** Dickey and Fuller's two statistics, which the tests of a regression's residuals share. */
public final class UnitRootStatistics {
  /** The name of the t ratio. */
  public static final String TAU = "tau";

  /** The name of the normalised coefficient. */
  public static final String Z = "z";

  private UnitRootStatistics() {}

  /** Both, for a test with a title. */
  public static List<TestStatistic> of(String title) {
    return List.of(
        TestStatistic.of(TAU, Tail.LOWER, title + ": the t ratio (tau)"),
        TestStatistic.of(Z, Tail.LOWER, title + ": the normalised coefficient (z)"));
  }

  /** Δy on some fixed terms, the lagged differences and the lagged level. */
  public static Design design(List<Regressor> fixed, int lags) {
    return Design.errorCorrection(fixed, 1, 1, lags);
  }

  /** Both statistics of one series, at an order or at the one that a criterion chooses. */
  public static Computed compute(Variables series, List<Regressor> fixed, Lags lags) {
    return compute(series, search(series, order -> fixed, lags));
  }

  /** The same, from a search that {@link #search} made. */
  public static Computed compute(Variables series, LagSearch search) {
    SolvedDesign solved = search.solve(series);
    Computed both =
        Computed.of(
            solved.order(),
            Map.of(TAU, solved.value(Formula.T_RATIO), Z, solved.value(Formula.NORMALISED)));
    return solved.normalises()
        ? both
        : both.without(
            Z,
            "the coefficients of the lagged differences add up to 1 or more, which turns its sign; use tau, or fewer lags");
  }

  /** The same on the lane kernels. */
  public static Optional<Batch> batch(Variables like, List<Regressor> fixed, Lags lags) {
    return batch(like, search(like, order -> fixed, lags));
  }

  /** Likewise. */
  public static Optional<Batch> batch(Variables like, LagSearch search) {
    return Batch.of(search, like, Formula.T_RATIO, Formula.NORMALISED);
  }

  /** The regressions whose fixed terms may depend on their order. */
  public static LagSearch search(Variables series, IntFunction<List<Regressor>> fixed, Lags lags) {
    return new LagSearch(lags, series.rows, order -> design(fixed.apply(order), order));
  }

  /**
   * A caution if the errors of a series' regression on its first lag are clearly negatively
   * autocorrelated.
   */
  static Optional<String> overDifferenced(String name, double[] errors) {
    double autocorrelation = Bartlett.sum(errors, 1) / Bartlett.sum(errors, 0) - 1;
    return autocorrelation < -Math.max(0.2, 2 / Math.sqrt(errors.length))
        ? Optional.of(
            "the differences of '"
                + name
                + "' are negatively autocorrelated, and the test then rejects far too often; prefer df-gls")
        : Optional.empty();
  }

  /** A case in words, with its number if it is among the first that Hamilton (1994) numbers. */
  public static String describe(EquationCase deterministic, int numbered) {
    int number = EquationCases.POLYNOMIAL.indexOf(deterministic) + 1;
    return EquationCases.describe(deterministic)
        + (number <= numbered ? " (Hamilton's case " + number + ")" : "");
  }

  /** The one cell that does not exist. */
  public static Optional<String> gap(TableKey key) {
    return drifts(key) && key.get(Subject.VARIABLES) == 1 && formula(key) == Formula.NORMALISED
        ? Optional.of("z has no table for one drifting series, because it then tends to zero")
        : Optional.empty();
  }

  /**
   * The limits, which ship once for all these tests. A drift turns one variable into a trend; if
   * that is the only one, its t ratio is normal. Each statistic has the form of its name.
   */
  public static Limit limit() {
    return Limit.of(
        List.of("engle-granger-pairs.h5", "engle-granger.h5"),
        "engle-granger",
        key -> key.get(Subject.VARIABLES),
        key -> {
          int walks = walks(key);
          return walks == 0
              ? new Functional(Functional.Form.NORMAL, 2, 1, 1, false)
              : new Functional(
                  Functional.Form.valueOf(key.statistic().name().toUpperCase(Locale.ROOT)),
                  polynomials(key),
                  walks,
                  walks,
                  false);
        });
  }

  /**
   * The finite-sample tables, where several variables have a first step of some form. A drift is
   * taken to dominate.
   */
  public static FiniteSamples finite(WalkRegression.Form form) {
    return new RegressionsOnWalks(
        key -> {
          if (key.get(Subject.VARIABLES) > 1) {
            return new WalkRegression(
                form,
                design(List.of(), form == WalkRegression.Form.CORRECTED ? 1 : key.lags()),
                polynomials(key),
                walks(key));
          }
          Design design =
              design(
                  Regressor.polynomials(
                      EquationCases.polynomials((EquationCase) key.deterministic())),
                  key.lags());
          return WalkRegression.of(
              drifts(key) ? design.testing(List.of(Regressor.polynomial(1))) : design, 1);
        },
        UnitRootStatistics::formula);
  }

  private static Formula formula(TableKey key) {
    return key.statistic().name().equals(TAU) ? Formula.T_RATIO : Formula.NORMALISED;
  }

  private static boolean drifts(TableKey key) {
    return key.deterministic() == EquationCase.CONST_DRIFT;
  }

  private static int polynomials(TableKey key) {
    return EquationCases.polynomials((EquationCase) key.deterministic()) + (drifts(key) ? 1 : 0);
  }

  private static int walks(TableKey key) {
    return key.get(Subject.VARIABLES) - (drifts(key) ? 1 : 0);
  }
}
