package org.cointsim.internal.method.ardl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LaggedProducts;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.text.Lists;

/**
 * The orders that minimise a criterion on a common sample, by branch and bound (Furnival and Wilson
 * 1974). It starts from the largest model and drops each series' differences in turn, from the
 * longest lag. Dropping never improves the fit, so a branch ends when its fit could not win even
 * with no more coefficients.
 */
final class OrderSearch {
  /** The products after which the search stops: some seconds' worth. */
  private static final double BUDGET = 4e9;

  /** The largest model, whose tested columns are those that may be dropped. */
  final Design design;

  private final int series;
  private final int most;
  private final double charge;

  /**
   * For each series and count of its differences: minus the residual sum of squares, and then the
   * coefficients and (X′X)⁻¹ of the later series' differences, as a packed triangle.
   */
  private double[][][] branches = {};

  private double[][] root = {};
  private double[] whole = {};

  private final int[] counts;
  private List<Integer> best = List.of();
  private double least = Double.POSITIVE_INFINITY;
  private double work;

  /** Searches up to an order, where each coefficient adds a charge to the criterion. */
  OrderSearch(int series, List<Regressor> fixed, int most, double charge) {
    this.series = series;
    this.most = most;
    this.charge = charge;
    List<Regressor> differences = new ArrayList<>();
    for (int i = series - 1; i >= 0; i--) {
      differences.addAll(Regressor.differences(i, i + 1, i == 0 ? 1 : 0, most - 1));
    }
    design =
        new Design(
            Lists.joined(fixed, Regressor.levels(1, series, 0), Regressor.levels(0, 1, 1)),
            differences,
            Regressor.differences(0, 1, 0, 0));
    counts = new int[series];
  }

  /** The orders of a sample, from the triangular factor of the design. It serves one thread. */
  ArdlOrders best(Matrices.Entries r) {
    int kept = design.given().size();
    int k = design.tested().size();
    if (branches.length == 0) {
      branches = new double[series][][];
      Arrays.setAll(branches, i -> new double[most + 1][packed(size(i))]);
      root = new double[k][k];
      whole = new double[packed(1 + k)];
    }
    // The rows of the inverse of the differences' block give their coefficients and (X′X)⁻¹.
    whole[0] = -r.at(kept + k, kept + k) * r.at(kept + k, kept + k);
    for (int i = 0, at = 1; i < k; i++) {
      double coefficient = 0;
      for (int j = i; j < k; j++) {
        double rest = i == j ? 1 : 0;
        for (int c = i; c < j; c++) {
          rest -= root[i][c] * r.at(kept + c, kept + j);
        }
        root[i][j] = rest / r.at(kept + j, kept + j);
        coefficient += root[i][j] * r.at(kept + j, kept + k);
      }
      whole[at++] = coefficient;
      for (int j = 0; j <= i; j++) {
        whole[at++] = LaggedProducts.dot(root[i], i, root[j], i, k - i);
      }
    }
    best = List.of();
    least = Double.POSITIVE_INFINITY;
    work = 0;
    visit(0, whole, 0);
    return new ArdlOrders(best, LagOrder.fixed(Collections.max(best)), isExhaustive());
  }

  /** Whether every other model was ruled out. */
  private boolean isExhaustive() {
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
