package org.cointsim.internal.simulate.plan;

import java.util.Arrays;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.linalg.SmallFactor;
import org.cointsim.internal.regression.Solved;

/**
 * The windows of one sample, from running sums of products. The regressors are made orthogonal
 * first, which changes no window's last t ratio and keeps the sums' digits.
 */
final class PlainWindows implements Windows {
  private final double[] byEnd;
  private double expanding = Double.NEGATIVE_INFINITY;
  private double all = Double.NEGATIVE_INFINITY;

  PlainWindows(Run run, Solved fit, Plan plan, Step.Windowed step) {
    int t = fit.observations();
    int k = fit.design().regressors();
    int from = plan.extents().of(fit.design().columns()).before();
    double[][] x =
        fit.design().columns().stream()
            .map(each -> run.values(each, from, t))
            .toArray(double[][]::new);
    for (int j = 0; j <= k; j++) {
      for (int i = 0; i < Math.min(j, k - 1); i++) {
        Columns.sweep(x[j], x[i]);
      }
    }
    double[][] sums = new double[t + 1][(k + 1) * (k + 2) / 2];
    for (int row = 0; row < t; row++) {
      for (int i = 0, at = 0; i <= k; i++) {
        for (int j = 0; j <= i; j++, at++) {
          sums[row + 1][at] = sums[row][at] + x[i][row] * x[j][row];
        }
      }
    }
    byEnd = new double[t];
    Arrays.fill(byEnd, Double.NaN);
    SmallFactor factor = new SmallFactor(k + 1);
    int shortest = shortest(step, t, k);
    for (int end = shortest; end <= t; end++) {
      for (int start = 0; start <= end - shortest; start++) {
        double ratio =
            step.sign() * ratio(factor, sums[start], sums[end]) * Math.sqrt(end - start - k);
        byEnd[end - 1] =
            ratio > byEnd[end - 1] || Double.isNaN(byEnd[end - 1]) ? ratio : byEnd[end - 1];
        expanding = start == 0 && ratio > expanding ? ratio : expanding;
        all = ratio > all ? ratio : all;
      }
    }
  }

  /** The least length of a window, which leaves k regressors some freedom. */
  static int shortest(Step.Windowed step, int observations, int regressors) {
    return Math.min(
        observations, Math.max(regressors + 2, step.shortest().applyAsInt(observations)));
  }

  private static double ratio(SmallFactor factor, double[] before, double[] after) {
    int k = factor.lower.length - 1;
    for (int i = 0, at = 0; i <= k; i++) {
      for (int j = 0; j <= i; j++, at++) {
        factor.lower[i][j] = after[at] - before[at];
      }
    }
    return factor.factor(k + 1) ? factor.lower[k][k - 1] * factor.lower[k][k] : Double.NaN;
  }

  @Override
  public double expanding() {
    return expanding;
  }

  @Override
  public double all() {
    return all;
  }

  @Override
  public double[] byEnd() {
    return byEnd;
  }
}
