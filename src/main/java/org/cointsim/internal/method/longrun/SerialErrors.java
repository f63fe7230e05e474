package org.cointsim.internal.method.longrun;

import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.regression.LaggedProducts;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Smoothing;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;
import org.ejml.simple.SimpleMatrix;

/**
 * The autocovariances of a regression's errors, with a kernel's weights, and the standard errors
 * that they imply. With prewhitening, they are those of what an AR(1) filter leaves, and the filter
 * is then undone (Andrews and Monahan 1992).
 */
final class SerialErrors {

  /**
   * About the 1% point of the residual tests' z: a root that is fewer 1 / T from one may be one.
   */
  private static final double NEAR_ONE = 25;

  /** Residuals with a larger first autocorrelation are persistent. */
  static final double PERSISTENT = 0.3;

  /** The usual standard errors get a notice where prewhitening would widen them by this factor. */
  private static final double WIDER = 1.1;

  private final LeastSquares fit;
  private final Smoothing smoothing;
  final Taper taper;
  private final double root;
  private final double[] filtered;
  private final double divisor;

  SerialErrors(LeastSquares fit, Smoothing smoothing, boolean prewhitened) {
    this.fit = fit;
    this.smoothing = smoothing;
    double[] u = fit.errors();
    int t = u.length;
    root =
        prewhitened
            ? Math.max(-Smoothing.LARGEST_ROOT, Math.min(Smoothing.LARGEST_ROOT, persistence(u)))
            : 0;
    filtered =
        prewhitened ? IntStream.range(1, t).mapToDouble(i -> u[i] - root * u[i - 1]).toArray() : u;
    divisor = prewhitened ? (t - 1.0) * fit.freedom() / t : t;
    taper = smoothing.taper(t, filtered);
  }

  /** The coefficient of some residuals on their first lag. */
  static double persistence(double[] u) {
    return LaggedProducts.dot(u, 0, u, 1, u.length - 1)
        / LaggedProducts.dot(u, 0, u, 0, u.length - 1);
  }

  /** Whether some observations cannot tell an autoregressive root from one. */
  static boolean isNearOne(double root, int observations) {
    return (1 - root) * observations < NEAR_ONE;
  }

  /** Why the standard errors may be too small. */
  List<String> cautions() {
    double first = persistence(fit.errors());
    String found =
        "the residuals are persistent (their first autocorrelation is "
            + Numbers.fixed(first, 2)
            + "), so ";
    if (first > PERSISTENT
        && root == 0
        && taper.bandwidth() < fit.observations() - 1
        && new SerialErrors(fit, smoothing, true).longRunScale() > WIDER * longRunScale()) {
      return List.of(
          found + "these standard errors are too small; " + Remedy.PREWHITEN + " allows for that");
    }
    return first > PERSISTENT && isNearOne(first, fit.observations())
        ? List.of(
            found
                + "the intervals may be too narrow at this T; check that the series are cointegrated")
        : List.of();
  }

  /** The root of the long-run variance, which scales the errors of trending regressors. */
  double longRunScale() {
    return Math.sqrt(taper.sum(filtered) / divisor) / (1 - root);
  }

  /**
   * The standard errors of the coefficients, which may be of stationary regressors. An estimate is
   * a′y, so its variance is a′Γa for the errors' covariance matrix Γ. Unlike a sandwich of products
   * with the residuals, that holds for an impulse dummy too.
   *
   * @param x the regressors
   */
  double[] ofCoefficients(SimpleMatrix x) {
    int t = x.getNumRows();
    double[] weighted =
        IntStream.rangeClosed(0, taper.lags(filtered.length))
            .mapToDouble(
                lag ->
                    taper.weight(lag)
                        * LaggedProducts.dot(filtered, 0, filtered, lag, filtered.length - lag)
                        / divisor)
            .toArray();
    SimpleMatrix basis = x.mult(fit.root());
    return IntStream.range(0, x.getNumCols())
        .mapToDouble(
            j -> {
              double[] a = basis.mult(fit.root().getRow(j).transpose()).getDDRM().data;
              for (int i = t - 2; i >= 0; i--) {
                a[i] += root * a[i + 1];
              }
              // The errors before the sample reach it through the filter.
              double variance = Math.pow(root * a[0], 2) / (1 - root * root) * weighted[0];
              for (int lag = 0; lag < weighted.length; lag++) {
                variance += weighted[lag] * LaggedProducts.dot(a, 0, a, lag, t - lag);
              }
              return Math.sqrt(variance);
            })
        .toArray();
  }
}
