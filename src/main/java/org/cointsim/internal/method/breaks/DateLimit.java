package org.cointsim.internal.method.breaks;

import org.cointsim.internal.linalg.SmallFactor;
import org.cointsim.internal.regression.LaggedProducts;
import org.cointsim.model.BreakModel;

/** The limits of one model's statistics at a given date, for every number of motions up to some. */
final class DateLimit {
  /** The t ratio, for each number of motions less one, and within that for each lane. */
  final double[] tau;

  /** Likewise the normalised coefficient. */
  final double[] z;

  final BreakModel model;
  final int powers;
  final int motions;
  private final MotionGrid grid;
  private final SmallFactor early;
  private final SmallFactor late;
  private final double[] before;
  private final double[] after;

  DateLimit(BreakModel model, int motions, MotionGrid grid, int lanes) {
    this.model = model;
    this.motions = motions;
    this.grid = grid;
    powers = GregoryHansen.powers(model);
    tau = new double[motions * lanes];
    z = new double[motions * lanes];
    int most = 2 * MotionGrid.FIRST + motions;
    early = new SmallFactor(most);
    late = new SmallFactor(most);
    before = new double[most];
    after = new double[most];
  }

  /** Zivot and Andrews's ∫ V dW / √∫ V², for W's residual V on the step, the ramp, 1 and r. */
  void ofSeries(int date) {
    int end = grid.steps;
    double[][] m = early.lower;
    double at = grid.points[date][1];
    double rest = 1 - at;
    double last = grid.points[end][2];
    int k = 0;
    if (model != BreakModel.TREND) {
      m[0][0] = rest;
      after[k++] = last - grid.points[date][2];
    }
    if (model != BreakModel.LEVEL) {
      m[k][0] = rest * rest / 2;
      m[k][k] = rest * rest * rest / 3;
      after[k++] = rest * last - grid.between(date, end, 2, 0);
    }
    for (int i = 0; i <= 2; i++) {
      double step = grid.between(date, end, i, 0);
      m[k + i][0] = step;
      m[k + i][k - 1] =
          model == BreakModel.LEVEL
              ? step
              : grid.between(date, end, Math.max(i, 1), Math.min(i, 1)) - at * step;
      System.arraycopy(grid.integrals[end][i], 0, m[k + i], k, i + 1);
    }
    after[k] = last;
    after[k + 1] = last - grid.integrals[end][2][0];
    after[k + 2] = (last * last - 1) / 2;
    early.factor(k + 3);
    tau[0] =
        LaggedProducts.dot(early.residual(k + 2, k + 2, before), 0, after, 0, k + 3)
            * m[k + 2][k + 2];
  }

  /** Gregory and Hansen's, where each motion is regressed on the earlier ones. */
  void ofResiduals(int date) {
    if (GregoryHansen.isRegime(model)) {
      regimes(date);
    } else {
      levels(date);
    }
  }

  /** The step is the first column. */
  private void levels(int date) {
    int end = grid.steps;
    early.lower[0][0] = grid.between(date, end, 0, 0);
    for (int i = 0; i < powers + motions; i++) {
      early.lower[i + 1][0] = grid.between(date, end, coordinate(i), 0);
    }
    factor(early, 1, 0, end);
    for (int motion = 0; motion < motions; motion++) {
      int own = powers + motion;
      early.residual(own + 1, own + 1, before);
      System.arraycopy(before, 1, after, 0, own + 1);
      set(
          motion,
          after[0],
          before[0] + value(after, own, end),
          before[0] * before[0] + variance(after, own),
          early.squares(own + 1));
    }
  }

  private void regimes(int date) {
    factor(early, 0, 0, date);
    factor(late, 0, date, grid.steps);
    double at = grid.points[date][1];
    for (int motion = 0; motion < motions; motion++) {
      int own = powers + motion;
      early.residual(own, own, before);
      late.residual(own, own, after);
      double jump = value(after, own, date) - value(before, own, date);
      set(
          motion,
          before[0],
          value(after, own, grid.steps),
          jump * jump + at * variance(before, own) + (1 - at) * variance(after, own),
          early.squares(own) + late.squares(own));
    }
  }

  /**
   * By Itô's formula, from the residual's ends, its quadratic variation with its jump, and the
   * integral of its square.
   */
  private void set(int place, double start, double end, double variation, double squares) {
    double product = (end * end - start * start - variation) / 2;
    z[place] = product / squares;
    tau[place] = product / Math.sqrt(squares * variation);
  }

  private void factor(SmallFactor factor, int offset, int from, int to) {
    for (int i = 0; i < powers + motions; i++) {
      double[] row = factor.lower[offset + i];
      double[] upper = grid.integrals[to][coordinate(i)];
      double[] lower = grid.integrals[from][coordinate(i)];
      for (int j = 0; j <= i; j++) {
        row[offset + j] = upper[coordinate(j)] - lower[coordinate(j)];
      }
    }
    factor.factor(offset + powers + motions);
  }

  /** A column's place on the grid. */
  private int coordinate(int column) {
    return column < powers ? column : column + MotionGrid.FIRST - powers;
  }

  private double value(double[] weights, int own, int date) {
    double[] point = grid.points[date];
    return weights[0]
        + (powers - 1) * weights[1] * point[1]
        + LaggedProducts.dot(weights, powers, point, MotionGrid.FIRST, own + 1 - powers);
  }

  private double variance(double[] weights, int own) {
    return LaggedProducts.dot(weights, powers, weights, powers, own + 1 - powers);
  }
}
