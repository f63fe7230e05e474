package org.cointsim.internal.regression;

import org.cointsim.internal.linalg.Matrices;

/**
 * The statistics that are read from a design's triangular factor, on data and in simulations alike.
 */
public enum Formula {
  /** The t ratio of the last regressor. */
  T_RATIO,
  /** T times its coefficient, over {@link #divisor}. */
  NORMALISED,
  /** The F statistic of the tested columns. */
  F_RATIO,
  /** Their Wald statistic, with the residual covariance divided by T. */
  WALD;

  /**
   * Its value.
   *
   * @param r the upper triangular factor of the design's columns
   * @param scratch room for a number for each column
   */
  public double of(Design design, Matrices.Entries r, int observations, double[] scratch) {
    int y = design.regressors();
    int last = y - 1;
    int freedom = observations - y;
    return switch (this) {
      case T_RATIO ->
          Math.signum(r.at(last, last)) * r.at(last, y) * Math.sqrt(freedom) / Math.abs(r.at(y, y));
      case NORMALISED ->
          observations * (r.at(last, y) / r.at(last, last) / divisor(design, r, scratch));
      case F_RATIO -> explained(design, r, scratch) * freedom / design.tested().size();
      case WALD -> explained(design, r, scratch) * observations;
    };
  }

  /** 1 − Σ ζ, for the coefficients ζ of the lagged differences: Hamilton's 17.7.35. */
  public static double divisor(Design design, Matrices.Entries r, double[] scratch) {
    double[] coefficients = design.solve(r, scratch);
    double persistence = 0;
    for (int i = 0; i < design.given().size(); i++) {
      persistence += design.given().get(i).isStochastic() ? coefficients[i] : 0;
    }
    return 1 - persistence;
  }

  /**
   * The trace of E⁻¹ H, for the residual sums of products E and those that the tested columns
   * explain, H.
   */
  private static double explained(Design design, Matrices.Entries r, double[] whitened) {
    int regressors = design.regressors();
    double sum = 0;
    for (int row = design.given().size(); row < regressors; row++) {
      for (int j = regressors; j < design.width(); j++) {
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
