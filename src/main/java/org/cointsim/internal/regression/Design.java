package org.cointsim.internal.regression;

import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.text.Lists;

/**
 * The columns of a regression. QR solves a design for users' data, and the lane kernels solve the
 * same one for tables, bootstraps and studies. Statistics are read from its triangular factor.
 *
 * @param given the regressors that the null hypothesis keeps
 * @param tested those that it excludes, or whose coefficients have reduced rank
 * @param dependent what is explained
 */
public record Design(List<Regressor> given, List<Regressor> tested, List<Regressor> dependent)
    implements Serializable {
  /**
   * The error-correction form of a VAR in the first series, given the later ones. Its lagged levels
   * are tested.
   *
   * @param fixed the unrestricted powers of time, seasonals and dummies
   * @param lags the order in levels
   */
  public static Design errorCorrection(List<Regressor> fixed, int modelled, int series, int lags) {
    return new Design(
        Lists.joined(
            fixed,
            Regressor.differences(modelled, series, 0, 0),
            Regressor.differences(0, series, 1, lags - 1)),
        Regressor.levels(0, series, 1),
        Regressor.differences(0, modelled, 0, 0));
  }

  /** The same regression with other tested columns. */
  public Design testing(List<Regressor> others) {
    return new Design(given, others, dependent);
  }

  /** The same regression of one series, on another with an index. */
  public Design on(int series) {
    UnaryOperator<List<Regressor>> moved =
        columns ->
            columns.stream()
                .map(
                    each ->
                        each.isStochastic() ? new Regressor(each.kind(), series, each.lag()) : each)
                .toList();
    return new Design(moved.apply(given), moved.apply(tested), moved.apply(dependent));
  }

  /** The same regression with only some of its regressors. */
  public Design keeping(Predicate<Regressor> kept) {
    return new Design(
        given.stream().filter(kept).toList(), tested.stream().filter(kept).toList(), dependent);
  }

  /** One column on some others, none of which is tested. */
  public static Design of(Regressor dependent, List<Regressor> regressors) {
    return new Design(regressors, List.of(), List.of(dependent));
  }

  /** The given, the tested and then the dependent columns. */
  public List<Regressor> columns() {
    return Lists.joined(given, tested, dependent);
  }

  /** The regressor at a place. */
  public Regressor regressor(int place) {
    return place < given.size() ? given.get(place) : tested.get(place - given.size());
  }

  /** The number of regressors. */
  public int regressors() {
    return given.size() + tested.size();
  }

  /** The number of columns. */
  public int width() {
    return regressors() + dependent.size();
  }

  /** The coefficients of the first equation, from the upper triangular factor of the columns. */
  public double[] solve(Matrices.Entries r, double[] coefficients) {
    int regressors = regressors();
    for (int i = regressors - 1; i >= 0; i--) {
      double rest = r.at(i, regressors);
      for (int j = i + 1; j < regressors; j++) {
        rest -= r.at(i, j) * coefficients[j];
      }
      coefficients[i] = rest / r.at(i, i);
    }
    return coefficients;
  }
}
