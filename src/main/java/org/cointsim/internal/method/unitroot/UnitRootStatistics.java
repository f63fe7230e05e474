package org.cointsim.internal.method.unitroot;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.Statement;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Lagged;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.simulate.limit.Functional;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Slot;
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

  /** Both statistics of a plan's series, beside the fixed terms of each order. */
  public static Statement state(
      Plan plan, Regressor series, IntFunction<List<Regressor>> fixed, Lags lags) {
    LagSearch search =
        new LagSearch(
            lags, plan.like().rows, order -> design(fixed.apply(order), order).on(series.index()));
    Slot<LagOrder> order = plan.choose(search);
    Slot<Solved> fit = plan.regress(search, order);
    return new Statement(run -> run.get(order))
        .with(TAU, run -> run.get(fit).value(Formula.T_RATIO))
        .with(Z, run -> run.get(fit).value(Formula.NORMALISED))
        .onlyIf(
            Z,
            run -> run.get(fit).normalises(),
            "the coefficients of the lagged differences add up to 1 or more, which turns its sign; use tau, or fewer lags");
  }

  /**
   * Z_t and Z_α: the statistics of a regression with no lagged differences, corrected by a long-run
   * variance (Hamilton 1994, 17.6.8 and 17.6.12).
   *
   * @param terms how many of the fixed terms count against the residual variance
   */
  public static Statement corrected(Plan plan, EquationSpec spec, Slot<Solved> fit, int terms) {
    Slot<Lagged> errors = plan.products(plan.residuals(fit));
    Function<Lagged, Taper> rule = spec.taper(plan.like().rows);
    Run.Reading longRun = run -> rule.apply(run.get(errors)).sum(run.get(errors));
    return new Statement(run -> LagOrder.fixed(rule.apply(run.get(errors)).bandwidth() + 1))
        .with(
            TAU,
            run -> {
              Solved solved = run.get(fit);
              int t = solved.observations();
              double levels = solved.squares(1);
              double variance = longRun.of(run);
              return (solved.lastCoefficient() * levels * Math.sqrt(t - 1.0 - terms)
                      - (variance - solved.squares(0)) / 2 * Math.sqrt(t))
                  / (Math.sqrt(levels) * Math.sqrt(variance));
            })
        .with(
            Z,
            run -> {
              Solved solved = run.get(fit);
              return solved.observations()
                  * (solved.lastCoefficient()
                      - (longRun.of(run) - solved.squares(0)) / 2 / solved.squares(1));
            });
  }

  /** A case in words, with its number if it is among the first that Hamilton (1994) numbers. */
  public static String describe(EquationCase deterministic, int numbered) {
    int number = EquationCases.POLYNOMIAL.indexOf(deterministic) + 1;
    return EquationCases.describe(deterministic)
        + (number <= numbered ? " (Hamilton's case " + number + ")" : "");
  }

  /** The one cell that does not exist. */
  public static Optional<String> gap(TableKey key) {
    return drifts(key) && key.get(Subject.VARIABLES) == 1 && key.statistic().name().equals(Z)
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
