package org.cointsim.internal.simulate.plan;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import org.cointsim.internal.simulate.lanes.Cholesky;
import org.cointsim.internal.simulate.lanes.Products;
import org.cointsim.internal.simulate.lanes.WindowRatios;

/** The windows of a regression that has the same columns in every lane. */
final class LaneWindows implements Windows {
  private final LaneRun run;
  private final double sign;
  private final int[] columns;
  private final int observations;
  private final int shortest;
  private final int pairs;
  private final int sums;
  private final int row;
  private final int factor;
  private final int best;

  LaneWindows(LaneRun run, LaneFit fit, Step.Windowed step) {
    this.run = run;
    sign = step.sign();
    columns =
        fit.design().columns().stream()
            .mapToInt(each -> run.column(each).at(fit.first(0)))
            .toArray();
    observations = fit.observations();
    shortest = PlainWindows.shortest(step, observations, columns.length - 1);
    pairs = columns.length * (columns.length + 1) / 2;
    sums = run.memory.scratch((observations + 1) * pairs);
    row = run.memory.scratch(columns.length);
    factor = run.memory.scratch(pairs);
    best = run.memory.scratch(2);
  }

  void solve() {
    double[] m = run.memory.m;
    int step = pairs * WIDTH;
    Arrays.fill(m, sums, sums + step, 0);
    for (int t = 0; t < observations; t++) {
      for (int i = 0; i < columns.length; i++) {
        System.arraycopy(m, columns[i] + t * WIDTH, m, row + i * WIDTH, WIDTH);
      }
      Products.addSquare(m, sums + (t + 1) * step, sums + t * step, 1, row, columns.length);
    }
    Arrays.fill(m, best, best + 2 * WIDTH, Double.NEGATIVE_INFINITY);
    for (int end = shortest; end <= observations; end++) {
      raise(best, end, 0);
      raise(best + WIDTH, end, end - shortest);
    }
  }

  private void raise(int to, int end, int lastStart) {
    double[] m = run.memory.m;
    int k = columns.length - 1;
    if (k == 2) {
      WindowRatios.ofTwo(m, to, sums, end, lastStart, sign);
      return;
    }
    for (int start = 0; start <= lastStart; start++) {
      WindowRatios.difference(
          m, factor, sums + end * pairs * WIDTH, sums + start * pairs * WIDTH, pairs);
      Cholesky.factor(m, factor, k + 1);
      WindowRatios.raise(m, to, factor, k, sign * (end - start - k));
    }
  }

  @Override
  public double expanding() {
    return root(run.memory.m[best + run.lane]);
  }

  @Override
  public double all() {
    return root(run.memory.m[best + WIDTH + run.lane]);
  }

  private static double root(double signedSquare) {
    return Math.copySign(Math.sqrt(Math.abs(signedSquare)), signedSquare);
  }
}
