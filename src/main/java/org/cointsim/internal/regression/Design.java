package org.cointsim.internal.regression;

import java.util.List;
import java.util.stream.Stream;
import org.cointsim.linalg.internal.Matrices;
import org.cointsim.model.EquationCase;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.internal.EquationCases;

/**
 * The regression behind a single-equation statistic. The statistics are read from the triangular
 * factor of its columns, so data and simulated samples share one set of formulas.
 */
public final class Design {
  private final List<Regressor> columns;
  private final int given;
  private final int regressors;

  private Design(List<Regressor> given, List<Regressor> tested, List<Regressor> dependent) {
    columns = Regressor.join(Regressor.join(given, tested), dependent);
    this.given = given.size();
    regressors = given.size() + tested.size();
  }

  /** Δy on some fixed terms, the lagged differences, and the lagged level of series 0. */
  public static Design dickeyFuller(List<Regressor> fixed, int lags) {
    return horvathWatson(fixed, lags, 1, List.of(0));
  }

  /** The same with a constant, where a drift has turned the level into a trend. */
  public static Design drifting(int lags) {
    return new Design(
        Regressor.join(Regressor.polynomials(1), Regressor.differences(0, 1, 1, lags - 1)),
        List.of(Regressor.polynomial(1)),
        List.of(Regressor.difference(0, 0)));
  }

  /** The VECM of the first n series, whose known relations are some series, perhaps later ones. */
  public static Design horvathWatson(
      List<Regressor> fixed, int lags, int n, List<Integer> relations) {
    return new Design(
        Regressor.join(fixed, Regressor.differences(0, n, 1, lags - 1)),
        relations.stream().map(i -> Regressor.level(i, 1)).toList(),
        Regressor.differences(0, n, 0, 0));
  }

  /**
   * The error-correction equation of series 0, given the others of the first n. The last regressor
   * is its own lagged level.
   *
   * @param seasonal the seasonals and dummies
   */
  public static Design conditional(
      EquationCase deterministic, List<Regressor> seasonal, int lags, int n) {
    List<Regressor> powers = Regressor.polynomials(EquationCases.polynomials(deterministic));
    int free = powers.size() - (EquationCases.hasRestrictedTerm(deterministic) ? 1 : 0);
    return new Design(
        Stream.of(
                powers.subList(0, free),
                seasonal,
                Regressor.differences(1, n, 0, 0),
                Regressor.differences(0, n, 1, lags - 1))
            .flatMap(List::stream)
            .toList(),
        Stream.of(
                powers.subList(free, powers.size()),
                Regressor.levels(1, n, 1),
                Regressor.levels(0, 1, 1))
            .flatMap(List::stream)
            .toList(),
        List.of(Regressor.difference(0, 0)));
  }

  /** Δy of series 0 on some regressors, of which none is tested. */
  public static Design explaining(List<Regressor> regressors) {
    return new Design(regressors, List.of(), List.of(Regressor.difference(0, 0)));
  }

  /** The regressors that the null keeps, those that it excludes, and then the dependent columns. */
  public List<Regressor> columns() {
    return columns;
  }

  public int regressors() {
    return regressors;
  }

  int equations() {
    return columns.size() - regressors;
  }

  /**
   * A statistic.
   *
   * @param r the upper triangular factor of the columns
   * @param scratch room for a number for each column
   */
  public double statistic(
      EquationStatistic statistic, Matrices.Entries r, int observations, double[] scratch) {
    int last = regressors - 1;
    int freedom = observations - regressors;
    return switch (statistic) {
      case TAU, T_LOWER, T_UPPER ->
          Math.signum(r.at(last, last))
              * r.at(last, regressors)
              * Math.sqrt(freedom)
              / Math.abs(r.at(regressors, regressors));
      case Z -> observations * (r.at(last, regressors) / r.at(last, last) / divisor(r, scratch));
      case F_LOWER, F_UPPER -> explained(r, scratch) * freedom / (regressors - given);
      case WALD -> explained(r, scratch) * observations;
    };
  }

  /** A statistic of some series, whose first rows the lags take. */
  public double statistic(EquationStatistic statistic, Panel panel, int lags) {
    return statistic(
        statistic,
        panel.factor(columns, equations(), lags, panel.rows)::get,
        panel.rows - lags,
        new double[columns.size()]);
  }

  /** Writes the coefficients of the first equation. */
  public void solve(Matrices.Entries r, double[] coefficients) {
    for (int i = regressors - 1; i >= 0; i--) {
      double rest = r.at(i, regressors);
      for (int j = i + 1; j < regressors; j++) {
        rest -= r.at(i, j) * coefficients[j];
      }
      coefficients[i] = rest / r.at(i, i);
    }
  }

  /**
   * The divisor of z, 1 − Σ ζ, for the coefficients ζ of the lagged differences: Hamilton's
   * 17.7.35.
   */
  double divisor(Matrices.Entries r, double[] coefficients) {
    solve(r, coefficients);
    double persistence = 0;
    for (int i = 0; i < given; i++) {
      persistence += columns.get(i).isStochastic() ? coefficients[i] : 0;
    }
    return 1 - persistence;
  }

  /**
   * The trace of E⁻¹ H, for the residual sums of products E and those that the tested columns
   * explain, H.
   */
  private double explained(Matrices.Entries r, double[] whitened) {
    double sum = 0;
    for (int row = given; row < regressors; row++) {
      for (int j = regressors; j < columns.size(); j++) {
        double rest = r.at(row, j);
        for (int i = regressors; i < j; i++) {
          rest -= whitened[i] * r.at(i, j);
        }
        whitened[j] = rest / r.at(j, j);
        sum += whitened[j] * whitened[j];
      }
    }
    return sum;
  }
}
