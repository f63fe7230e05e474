package org.cointsim.internal.method.breaks;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Cholesky;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Sums;

/**
 * {@link DateLimit#ofResiduals} on the lane kernels. A row of L⁻¹ holds a residual's weights,
 * scaled so that its square has the integral 1.
 */
final class LaneDateLimits {
  /** The replications at a time. */
  final int width = WIDTH;

  private final MotionGrid grid;
  private final int size;

  /** The doubles in a row of L⁻¹. */
  private final int row;

  private final int points;
  private final int integrals;
  private final int factor;
  private final int identity;
  private final int early;
  private final int late;

  /** A model's columns at the date, and then at the end. */
  private final int ends;

  private final int sums;
  private final double[] m;

  LaneDateLimits(MotionGrid grid) {
    this.grid = grid;
    size = grid.points[0].length;
    int most = size + 1;
    row = most * WIDTH;
    Arena arena = new Arena();
    points = arena.reserve((grid.steps + 1) * size);
    integrals = arena.reserve((grid.steps + 1) * size * (size + 1) / 2);
    factor = arena.reserve(most * most);
    identity = arena.reserve(most * most);
    early = arena.reserve(most * most);
    late = arena.reserve(most * most);
    ends = arena.reserve(2 * most);
    sums = arena.reserve(5);
    m = arena.allocate();
    for (int i = 0; i < most; i++) {
      Arrays.fill(m, identity + i * (row + WIDTH), identity + i * (row + WIDTH) + WIDTH, 1);
    }
  }

  /** Copies the grid's present draw into a lane. */
  void load(int lane) {
    for (int t = 0, at = integrals + lane; t <= grid.steps; t++) {
      for (int i = 0; i < size; i++) {
        m[points + (t * size + i) * WIDTH + lane] = grid.points[t][i];
        double[] products = grid.integrals[t][i];
        for (int j = 0; j <= i; j++, at += WIDTH) {
          m[at] = products[j];
        }
      }
    }
  }

  /** Writes a limit's statistics at a date. */
  void ofResiduals(DateLimit limit, int date) {
    int powers = limit.powers;
    int columns = powers + limit.motions;
    for (int i = 0; i < columns; i++) {
      System.arraycopy(
          m, points + (date * size + limit.coordinate(i)) * WIDTH, m, ends + i * WIDTH, WIDTH);
      System.arraycopy(
          m,
          points + (grid.steps * size + limit.coordinate(i)) * WIDTH,
          m,
          ends + row + i * WIDTH,
          WIDTH);
    }
    if (GregoryHansen.isRegime(limit.model)) {
      invert(early, limit, 0, 0, date);
      invert(late, limit, 0, date, grid.steps);
      for (int own = powers; own < columns; own++) {
        regimes(limit, own, grid.points[date][1]);
      }
      return;
    }
    between(factor, date, grid.steps, 0, 0);
    for (int i = 0; i < columns; i++) {
      between(factor + Lanes.packed(i + 1), date, grid.steps, limit.coordinate(i), 0);
    }
    invert(early, limit, 1, 0, grid.steps);
    for (int own = powers; own < columns; own++) {
      levels(limit, own);
    }
  }

  private void levels(DateLimit limit, int own) {
    int step = early + (own + 1) * row;
    int motion = own - limit.powers;
    int slopes = step + (1 + limit.powers) * WIDTH;
    Sums.dot(m, sums, step + WIDTH, ends + row, WIDTH, own + 1);
    Sums.dot(m, sums + WIDTH, slopes, slopes, WIDTH, motion + 1);
    for (int lane = 0; lane < WIDTH; lane++) {
      double jump = m[step + lane];
      limit.set(
          motion * WIDTH + lane,
          m[step + WIDTH + lane],
          jump + m[sums + lane],
          jump * jump + m[sums + WIDTH + lane],
          1);
    }
  }

  private void regimes(DateLimit limit, int own, double at) {
    int before = early + own * row;
    int after = late + own * row;
    int motion = own - limit.powers;
    int slopes = limit.powers * WIDTH;
    Sums.dot(m, sums, before, ends, WIDTH, own + 1);
    Sums.dot(m, sums + WIDTH, after, ends, WIDTH, own + 1);
    Sums.dot(m, sums + 2 * WIDTH, after, ends + row, WIDTH, own + 1);
    Sums.dot(m, sums + 3 * WIDTH, before + slopes, before + slopes, WIDTH, motion + 1);
    Sums.dot(m, sums + 4 * WIDTH, after + slopes, after + slopes, WIDTH, motion + 1);
    for (int lane = 0; lane < WIDTH; lane++) {
      double a = 1 / m[before + own * WIDTH + lane];
      double b = 1 / m[after + own * WIDTH + lane];
      int sum = sums + lane;
      double jump = b * m[sum + WIDTH] - a * m[sum];
      limit.set(
          motion * WIDTH + lane,
          a * m[before + lane],
          b * m[sum + 2 * WIDTH],
          jump * jump + at * a * a * m[sum + 3 * WIDTH] + (1 - at) * b * b * m[sum + 4 * WIDTH],
          a * a + b * b);
    }
  }

  private void invert(int into, DateLimit limit, int offset, int from, int to) {
    int columns = limit.powers + limit.motions;
    for (int i = 0; i < columns; i++) {
      for (int j = 0; j <= i; j++) {
        between(
            factor + Lanes.packed(offset + i) + (offset + j) * WIDTH,
            from,
            to,
            limit.coordinate(i),
            limit.coordinate(j));
      }
    }
    Cholesky.factor(m, factor, offset + columns);
    Cholesky.solve(m, into, factor, identity, offset + columns, size + 1);
  }

  private void between(int into, int from, int to, int i, int j) {
    int entry = integrals + Lanes.packed(i) + j * WIDTH;
    Lanes.combine(
        m, into, 1, entry + to * Lanes.packed(size), -1, entry + from * Lanes.packed(size));
  }
}
