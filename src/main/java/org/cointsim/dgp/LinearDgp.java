package org.cointsim.dgp;

import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.estimate.Vecm;
import org.cointsim.internal.dgp.FittedProcess;
import org.cointsim.internal.dgp.Forms;
import org.cointsim.internal.dgp.LinearProcess;

/**
 * The built-in processes. Each is driven by innovations u, which are independent standard normal
 * unless they are given a covariance, a distribution or dynamics. Instances are immutable; this
 * interface is for use, not for implementing. docs/simulation/studies.md has the equations.
 *
 * <p>Matrices are arrays of rows, and are copied. A misshapen or non-finite one, a covariance that
 * is not positive definite and an explosive process throw {@link InvalidInputException} at once.
 */
public interface LinearDgp extends Dgp {
  /** Δy = u. {@link #withArma} makes the differences a VARMA process. */
  static LinearDgp randomWalks(int variables) {
    return new LinearProcess(Forms.randomWalks(variables));
  }

  /** y_t = ρ y_{t−1} + u_t, with a root ρ for each variable. */
  static LinearDgp withRoots(double... roots) {
    return new LinearProcess(Forms.roots(roots));
  }

  /** The same with ρ = 1 − c / T, for a c of 0 or more for each variable. */
  static LinearDgp nearUnitRoots(double... c) {
    return new LinearProcess(Forms.nearUnitRoots(c));
  }

  /** Δy_t = α β' y_{t−1} + Γ_1 Δy_{t−1} + … + u_t. α and β have a row for each variable. */
  static LinearDgp vecm(double[][] alpha, double[][] beta, List<double[][]> gamma) {
    return new LinearProcess(Forms.vecm(alpha, beta, gamma));
  }

  /**
   * A VECM with common cycles: [Γ_1 … α] = ξ η'. Both have a column for each cycle. ξ and β have a
   * row for each variable, and η has one for each variable at each lag and then for each relation.
   */
  static LinearDgp commonCycles(double[][] xi, double[][] eta, double[][] beta) {
    return new LinearProcess(Forms.commonCycles(xi, eta, Optional.of(beta)));
  }

  /** The same with no cointegration. */
  static LinearDgp commonCycles(double[][] xi, double[][] eta) {
    return new LinearProcess(Forms.commonCycles(xi, eta, Optional.empty()));
  }

  /**
   * An estimated VECM with its deterministic terms and covariance, starting from the data's first
   * observations. It may have no dummies and no weakly exogenous series.
   */
  static LinearDgp fitted(Vecm model, Series data, int rank) {
    return FittedProcess.of(model.fit(data, rank), data);
  }

  /** Phillips' triangular form, y_1 = B y_2 + u_1 and Δy_2 = u_2. B has a row for each relation. */
  static LinearDgp triangular(double[][] coefficients) {
    return new LinearProcess(Forms.triangular(coefficients));
  }

  /**
   * Stock and Watson's common trends, y = Λ τ + diag(noise) u_2 and Δτ = u_1. Λ has a row for each
   * variable and a column for each trend, and u has an entry for each trend and then each variable.
   */
  static LinearDgp commonTrends(double[][] loadings, double[] noise) {
    return new LinearProcess(Forms.commonTrends(loadings, noise));
  }

  /** Names the series, which are otherwise y1, y2 and so on. */
  LinearDgp withNames(List<String> names);

  /** Sets the covariance matrix of the shocks e behind u. */
  LinearDgp withCovariance(double[][] covariance);

  /**
   * Makes u_t = Σ A_i u_{t−i} + e_t + Σ M_j e_{t−j}, which must be stationary. Either list may be
   * empty.
   */
  LinearDgp withArma(List<double[][]> ar, List<double[][]> ma);

  /** Draws each shock from Student's t, scaled to unit variance. */
  LinearDgp withStudentT(double degreesOfFreedom);

  /** Gives each shock the variance h_t = 1 − a − b + a e²_{t−1} + b h_{t−1}, starting at 1. */
  LinearDgp withGarch(double a, double b);

  /** Multiplies the shocks' variances by a ratio after a share of the sample. */
  LinearDgp withVarianceBreak(double share, double ratio);

  /** Sets the constant in the equation of each integrated series or common trend. */
  LinearDgp withDrift(double... drift);

  /** Sets the coefficient of t in those equations. t is 1 at the first row that is kept. */
  LinearDgp withTrend(double... trend);

  /**
   * Puts a constant and a trend in each of a VECM's relations: β' y_{t−1} + constant + trend (t −
   * 1).
   */
  LinearDgp withRelationTerms(double[] constant, double[] trend);

  /** Adds a number to each finished series. */
  LinearDgp withIntercept(double... intercept);

  /**
   * Sets the integrated series or common trends before the first period, which are otherwise zero:
   * one row, or for a VECM a row for each lag, oldest first.
   */
  LinearDgp withInitial(double[]... rows);

  /**
   * Adds a break after a share of the sample. From then on each series gains a level and a trend,
   * and the first gains some multiples of the others, which changes a cointegrating vector. Several
   * breaks add up.
   *
   * @param slopes one for each series after the first
   */
  default LinearDgp withBreak(double share, double[] level, double[] trend, double[] slopes) {
    return ((LinearProcess) this).broken(share, level, trend, slopes);
  }

  /** Runs the process for some periods before the first row that is kept. The default is none. */
  LinearDgp withBurnIn(int periods);
}
