package org.cointsim.internal.method.factors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.FactorFit;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.method.dynamics.NullSpace;
import org.ejml.simple.SimpleMatrix;

/**
 * The shares of the one common trend: component shares, and Hasbrouck's (1995) information shares.
 *
 * <p>A series' information share is the squared correlation of the trend's shock with what is new
 * in that series' shock, given the series before it. So it depends only on the set of those, and
 * the bounds are a search over subsets. With three series or more they need not be at the first and
 * the last place.
 *
 * @param space the weights, in one column
 * @param root a matrix R with R'R = Ω
 */
public record PriceDiscovery(NullSpace space, SimpleMatrix root) implements FactorFit.Shares {
  /** The search doubles with each series. */
  private static final int MOST_SEARCHED = 18;

  /** Weights whose sum is this share of their sizes add up to zero but for rounding. */
  private static final double ZERO = 1e-10;

  @Override
  public Optional<Coefficients> component() {
    return componentShares(space.basis())
        .map(shares -> space.estimates(List.of("share"), shares, SimpleMatrix.ones(series(), 1)));
  }

  /** One column of weights divided by their sum, unless that is zero. */
  public static Optional<SimpleMatrix> componentShares(SimpleMatrix weights) {
    double sum = weights.elementSum();
    return Math.abs(sum) > ZERO * weights.elementMaxAbs()
        ? Optional.of(weights.divide(sum))
        : Optional.empty();
  }

  @Override
  public double[] information() {
    return inOrder(IntStream.range(0, series()).toArray());
  }

  @Override
  public double[][] informationBounds() {
    int n = series();
    double[][] bounds = new double[n][];
    double[] own = information();
    for (int i = 0; i < n; i++) {
      int from = i;
      double first = inOrder(IntStream.range(0, n).map(j -> (from + j) % n).toArray())[0];
      double last = inOrder(IntStream.range(0, n).map(j -> (from + j + 1) % n).toArray())[n - 1];
      bounds[i] =
          new double[] {
            Math.min(own[i], Math.min(first, last)), Math.max(own[i], Math.max(first, last))
          };
    }
    if (n <= MOST_SEARCHED) {
      SimpleMatrix all = standardised(IntStream.range(0, n).toArray());
      double[][][] covariances = new double[n + 1][n + 1][n + 1];
      covariances[0] = Matrices.toRows(all.transpose().mult(all));
      search(covariances, 0, 0, bounds);
    }
    return bounds;
  }

  /** What is missing from the shares. */
  List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (component().isEmpty()) {
      cautions.add("the weights add up to zero, so there are no component shares");
    }
    if (series() > MOST_SEARCHED) {
      cautions.add(
          "with over "
              + MOST_SEARCHED
              + " series, the information shares' bounds compare only each series' own place, the first and the last; other orderings may lie outside them");
    }
    return cautions;
  }

  /**
   * Widens the bounds by the shares given one set of series, and given each set that adds later
   * ones.
   *
   * @param covariances at each size of set, those of the series' shocks and then the trend's, given
   *     it
   * @param set the series that come before, as bits
   */
  private static void search(double[][][] covariances, int size, int set, double[][] bounds) {
    int n = bounds.length;
    double[][] given = covariances[size];
    for (int j = 0; j < n; j++) {
      if ((set >> j & 1) == 0) {
        double share = Math.min(1, given[j][n] * given[j][n] / given[j][j]);
        bounds[j][0] = Math.min(bounds[j][0], share);
        bounds[j][1] = Math.max(bounds[j][1], share);
      }
      if (set >> j == 0) {
        for (int a = 0; a < n; a++) {
          double slope = given[a][j] / given[j][j];
          for (int b = 0; b <= n; b++) {
            covariances[size + 1][a][b] = given[a][b] - slope * given[j][b];
          }
        }
        search(covariances, size + 1, set | 1 << j, bounds);
      }
    }
  }

  /** The shares of some series in their order, from the Cholesky factor that QR gives. */
  private double[] inOrder(int[] order) {
    SimpleMatrix factor = Triangular.of(standardised(order));
    return IntStream.range(0, order.length)
        .mapToDouble(i -> Math.min(1, Math.pow(factor.get(i, order.length), 2)))
        .toArray();
  }

  /** Columns of unit length whose products are the correlations of those shocks and the trend's. */
  private SimpleMatrix standardised(int[] order) {
    SimpleMatrix shocks =
        Matrices.above(
            Matrices.rows(root.transpose(), order), root.mult(space.basis()).transpose());
    double[] lengths = Matrices.rowLengths(shocks);
    return Matrices.scaleRows(shocks, i -> 1 / lengths[i]).transpose();
  }

  private int series() {
    return root.getNumCols();
  }
}
