package org.cointsim.internal.method.cointegration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.Remedy;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.SampleStatistics;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.LaggedProducts;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.SeriesChecks;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Variables;

/**
 * Engle and Granger's tau for every pair of some series. The earlier series is the dependent one.
 */
public final class PairStatistics {

  /** Two million pairs: more would not fit a usual heap as a report. */
  private static final int MOST_SERIES = 2000;

  /**
   * One pair.
   *
   * @param y the dependent series
   * @param x the regressor
   * @param slope the coefficient of x
   * @param lags the order in levels
   * @param cut whether the search for it stopped at collinear lags
   * @param tau the statistic
   * @param fault why the pair has no statistic, or empty. If it has none, the numbers mean nothing
   */
  public record Pair(
      String y, String x, double slope, int lags, boolean cut, double tau, String fault) {}

  /**
   * A series after the fixed terms, its steps after their mean, and why it is unusable if it is.
   */
  private static final class Prepared {
    final String name;
    double[] level = {};
    double[] steps = {};
    double stepLength;
    String fault = "";

    Prepared(String name) {
      this.name = name;
    }
  }

  private final EquationSpec spec;
  private final EquationTerms terms;
  private final Series data;
  private final List<String> dummies;
  private final List<Prepared> series;
  private final LagSearch search;

  /**
   * Prepares the data. Throws {@link InvalidInputException} for a fault that every pair would have.
   */
  public PairStatistics(EquationSpec spec, Series data) {
    this.data = data;
    this.spec = spec;
    terms = spec.terms();
    List<String> names = terms.series(data);
    if (names.size() < 2 || names.size() > MOST_SERIES) {
      throw new InvalidInputException(
          "a screen of pairs takes from 2 to "
              + Numbers.grouped(MOST_SERIES)
              + " series, not "
              + names.size()
              + "; "
              + Remedy.CHOOSE_SERIES);
    }
    search =
        new LagSearch(
            terms.lags(), data.length(), lags -> UnitRootStatistics.design(List.of(), lags));
    Variables shared = terms.variables(data, names.subList(0, 1));
    dummies = shared.dummyNames;
    List<Regressor> fixed = shared.fixed(terms.deterministic());
    shared.requireRoom(Math.max(search.rowsNeeded(), fixed.size() + 4));
    shared.factor(fixed, 0, 0, shared.rows);
    series = names.stream().map(name -> prepare(name, fixed)).toList();
  }

  /** The settings and all the rows, with the order, or the largest that a criterion tries. */
  public EquationSample sample() {
    return new EquationSample(
        terms,
        data,
        series.stream().map(each -> each.name).toList(),
        dummies,
        LagOrder.fixed(search.most()),
        0,
        data.length());
  }

  /** Why the tables may not fit these data; {@code limit} says whether they are asymptotic. */
  public List<String> cautions(boolean limit) {
    List<String> cautions = new ArrayList<>();
    int observations = data.length() - terms.presample();
    if (limit && observations < 2 * SampleStatistics.FEW) {
      cautions.add(SampleStatistics.small(observations));
    }
    if (SampleStatistics.assumesNoDrift(terms.deterministic())) {
      long drifting =
          series.stream()
              .filter(
                  each -> each.fault.isEmpty() && SampleStatistics.drifts(data.column(each.name)))
              .count();
      // A few among many are to be expected by chance.
      if (drifting * 20 > series.size()) {
        cautions.add(
            drifting
                + " of the series "
                + (drifting == 1 ? "seems" : "seem")
                + " to drift"
                + SampleStatistics.driftAdvice(spec));
      }
    }
    return cautions;
  }

  /** The pairs of one series with each later one. Threads may call this at once. */
  public List<Pair> startingAt(int index) {
    return series.subList(index + 1, series.size()).stream()
        .map(x -> pair(series.get(index), x))
        .toList();
  }

  private Prepared prepare(String name, List<Regressor> fixed) {
    Prepared prepared = new Prepared(name);
    try {
      Variables variables = terms.variables(data, List.of(name)).checked();
      prepared.level = LeastSquares.of(variables, Regressor.level(0, 0), fixed).errors();
      LeastSquares steps =
          LeastSquares.of(variables, Regressor.difference(0, 0), Regressor.polynomials(1));
      prepared.steps = steps.errors();
      prepared.stepLength = steps.dependent().normF();
    } catch (InvalidInputException e) {
      prepared.fault = cause(e);
    }
    return prepared;
  }

  private Pair pair(Prepared y, Prepared x) {
    String fault = y.fault.isEmpty() ? x.fault : y.fault;
    if (fault.isEmpty() && collinear(y, x)) {
      fault = Arrays.equals(data.column(y.name), data.column(x.name)) ? "identical" : "collinear";
    }
    if (fault.isEmpty()) {
      double[] residuals = y.level.clone();
      double slope = sweep(residuals, x.level);
      try {
        if (length(residuals) <= Variables.EXACT_FIT * length(y.level)) {
          return new Pair(y.name, x.name, 0, 0, false, 0, "collinear");
        }
        SolvedDesign fitted = search.solve(Variables.of("residual", residuals));
        return new Pair(
            y.name,
            x.name,
            slope,
            fitted.order().order(),
            fitted.order().isCut(),
            fitted.value(Formula.T_RATIO),
            "");
      } catch (InvalidInputException e) {
        fault = cause(e);
      }
    }
    return new Pair(y.name, x.name, 0, 0, false, 0, fault);
  }

  private static boolean collinear(Prepared y, Prepared x) {
    double[] left = x.steps.clone();
    sweep(left, y.steps);
    return length(left) <= SeriesChecks.COLLINEAR * x.stepLength;
  }

  /** Regresses x out of y, in place, and returns the coefficient. */
  private static double sweep(double[] y, double[] x) {
    double slope =
        LaggedProducts.dot(x, 0, y, 0, y.length) / LaggedProducts.dot(x, 0, x, 0, y.length);
    for (int t = 0; t < y.length; t++) {
      y[t] -= slope * x[t];
    }
    return slope;
  }

  private static double length(double[] x) {
    return Math.sqrt(LaggedProducts.dot(x, 0, x, 0, x.length));
  }

  /** A message without its remedy. */
  private static String cause(InvalidInputException e) {
    String message = String.valueOf(e.getMessage());
    return message.substring(
        0, message.contains("; ") ? message.lastIndexOf("; ") : message.length());
  }
}
