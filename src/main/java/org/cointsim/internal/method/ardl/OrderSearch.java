package org.cointsim.internal.method.ardl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.ejml.simple.SimpleMatrix;

/**
 * The orders that minimise a criterion on a common sample, by branch and bound (Furnival and Wilson
 * 1974). It starts from the largest model and drops each series' differences in turn, from the
 * longest lag. Dropping never improves the fit, so a branch ends when its fit could not win even
 * with no more coefficients.
 */
final class OrderSearch {
  /** The products after which the search stops: some seconds' worth. */
  private static final double BUDGET = 4e9;

  private final int series;
  private final int most;
  private final double charge;

  /**
   * For each series and count of its differences: minus the residual sum of squares, and then the
   * coefficients and (X′X)⁻¹ of the later series' differences, as a packed triangle.
   */
  private final double[][][] branches;

  private final int[] counts;
  private List<Integer> best = List.of();
  private double least = Double.POSITIVE_INFINITY;
  private double work;

  /** Searches up to an order, where a coefficient costs a penalty over T. */
  OrderSearch(Variables variables, List<Regressor> fixed, int most, double penalty) {
    this.most = most;
    series = variables.size();
    List<Regressor> columns =
        new ArrayList<>(
            Regressor.join(
                fixed, Regressor.join(Regressor.levels(1, series, 0), Regressor.levels(0, 1, 1))));
    int kept = columns.size();
    for (int i = series - 1; i >= 0; i--) {
      columns.addAll(Regressor.differences(i, i + 1, i == 0 ? 1 : 0, most - 1));
    }
    LeastSquares fit = LeastSquares.of(variables, Regressor.difference(0, 0), columns);
    charge = penalty / fit.observations();
    SimpleMatrix root = Matrices.rows(fit.root(), kept, columns.size());
    SimpleMatrix inverse = root.mult(root.transpose());
    double[] whole = new double[packed(1 + root.getNumRows())];
    whole[0] = -fit.squares();
    for (int i = 0, at = 1; i < root.getNumRows(); i++) {
      whole[at++] = fit.coefficients().get(kept + i);
      for (int j = 0; j <= i; j++) {
        whole[at++] = inverse.get(i, j);
      }
    }
    branches = new double[series][][];
    Arrays.setAll(branches, i -> new double[most + 1][packed(size(i))]);
    counts = new int[series];
    visit(0, whole, 0);
  }

  /** The orders. */
  List<Integer> best() {
    return best;
  }

  /** Whether every other model was ruled out. */
  boolean isExhaustive() {
    return work < BUDGET;
  }

  private static int packed(int size) {
    return size * (size + 1) / 2;
  }

  /** The order of a triangle once a series is settled. */
  private int size(int settled) {
    return 1 + (series - 1 - settled) * most;
  }

  private void visit(int next, double[] triangle, int used) {
    if (next == series) {
      least = Math.log(-triangle[0]) + charge * used;
      best = IntStream.range(0, series).mapToObj(i -> counts[i] + (i == 0 ? 1 : 0)).toList();
      return;
    }
    double[] bounds = new double[next == 0 ? most : most + 1];
    Arrays.fill(bounds, Double.POSITIVE_INFINITY);
    for (int count = bounds.length - 1; count >= 0; count--) {
      double fit = Math.log(-triangle[0]) + charge * used;
      if (fit >= least) {
        break;
      }
      bounds[count] = fit + charge * count;
      if (bounds[count] < least) {
        System.arraycopy(triangle, 0, branches[next][count], 0, packed(size(next)));
      }
      if (count > 0) {
        drop(triangle, size(next) + count - 1);
      }
    }
    while (isExhaustive() || best.isEmpty()) {
      int count = 0;
      for (int other = 1; other < bounds.length; other++) {
        count = bounds[other] < bounds[count] ? other : count;
      }
      if (!(bounds[count] < least)) {
        return;
      }
      bounds[count] = Double.POSITIVE_INFINITY;
      counts[next] = count;
      visit(next + 1, branches[next][count], used + count);
    }
  }

  /** Takes the last column out of the regression. */
  private void drop(double[] triangle, int last) {
    int row = packed(last);
    for (int i = 0, at = 0; i < last; i++) {
      double multiple = triangle[row + i] / triangle[row + last];
      for (int j = 0; j <= i; j++) {
        triangle[at++] -= multiple * triangle[row + j];
      }
    }
    work += row + 50;
  }
}
