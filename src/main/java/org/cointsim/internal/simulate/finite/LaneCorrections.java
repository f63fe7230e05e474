package org.cointsim.internal.simulate.finite;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import org.cointsim.internal.regression.Bartlett;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Products;
import org.cointsim.internal.simulate.lanes.Rows;
import org.cointsim.internal.simulate.lanes.Sums;

/** Phillips and Ouliaris's statistics of a series of residuals in each lane. */
final class LaneCorrections {
  private final int observations;
  private final int bandwidth;
  private final int errors;
  private final int levels;
  private final int slope;
  private final int shortRun;
  private final int longRun;
  private final int result;

  LaneCorrections(Arena arena, int observations, int bandwidth) {
    this.observations = observations;
    this.bandwidth = bandwidth;
    errors = arena.reserve(observations);
    levels = arena.reserve(1);
    slope = arena.reserve(1);
    shortRun = arena.reserve(1);
    longRun = arena.reserve(1);
    result = arena.reserve(1);
  }

  /**
   * Sends a task's statistics of the T + 1 elements at {@code series}, in the first {@code count}
   * lanes.
   */
  void emit(double[] m, int series, WalkTask task, int count, Sampler.Sink sink) {
    Rows.differences(m, errors, series, observations);
    Sums.dot(m, levels, series, series, WIDTH, observations);
    Sums.dot(m, slope, series, errors, WIDTH, observations);
    for (int lane = 0; lane < WIDTH; lane++) {
      m[slope + lane] /= m[levels + lane];
    }
    Products.addOuter(m, errors, -1, slope, series, 1, observations);
    Sums.dot(m, shortRun, errors, errors, WIDTH, observations);
    System.arraycopy(m, shortRun, m, longRun, WIDTH);
    for (int lag = 1; lag <= bandwidth; lag++) {
      Sums.dot(m, result, errors, errors + lag * WIDTH, WIDTH, observations - lag);
      Lanes.combine(m, longRun, 1, longRun, Bartlett.weight(lag, bandwidth), result);
    }
    for (WalkTask.Output output : task.outputs()) {
      for (int lane = 0; lane < count; lane++) {
        m[result + lane] =
            Bartlett.corrected(
                output.formula(),
                observations,
                m[slope + lane],
                m[levels + lane],
                m[shortRun + lane],
                m[longRun + lane]);
      }
      sink.accept(output.cell(), m, result, count);
    }
  }
}
