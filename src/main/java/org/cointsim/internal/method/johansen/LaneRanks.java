package org.cointsim.internal.method.johansen;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.List;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.simulate.finite.LaneDesigns;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Jacobi;

/**
 * Johansen's statistics of every rank, with a sample in each lane. Doubtful lanes go to the plain
 * solver.
 */
final class LaneRanks implements Bootstrap.Solver {
  /** What may be left off the diagonal, relative to the trace. */
  private static final double CONVERGED = 1e-10;

  private final RankRegression regression;
  private final int series;
  private final boolean constant;
  private final LaneDesigns designs;
  private final LaneReducedRank reducedRank;
  private final Bootstrap.Solver plain;
  private final int levels;

  private final int matrix;
  private final int scratch;
  private final double[] m;

  LaneRanks(RankRegression regression) {
    this.regression = regression;
    series = regression.design().dependent().size();
    constant = regression.hasConstant();
    plain = regression.newPlainSolver();
    Arena arena = new Arena();
    designs =
        new LaneDesigns(
            arena, List.of(regression.design()), regression.observations(), regression.lags());
    reducedRank = new LaneReducedRank(arena, List.of(regression.design()));
    levels = arena.reserve(regression.observations() + regression.lags());

    matrix = arena.reserve(series * (series + 1) / 2);
    scratch = arena.reserve(2);
    m = arena.allocate();
    designs.fix(m, regression.fixed()::get);
  }

  @Override
  public void solve(double[][][] samples, int count, double[][] statistics) {
    for (int first = 0; first < count; first += WIDTH) {
      int lanes = Math.min(WIDTH, count - first);
      for (int i = 0; i < series; i++) {
        for (int lane = 0; lane < lanes; lane++) {
          load(samples[first + lane][i], lane);
        }
        designs.load(m, i, levels);
      }
      designs.multiply(m);
      reducedRank.solve(m, matrix, designs.factor(m, 0), regression.design());
      Jacobi.diagonalise(m, matrix, series, scratch);
      for (int lane = 0; lane < lanes; lane++) {
        double[] result = statistics[first + lane];
        if (readDiagonal(lane, result) && designs.keeps(m, 0, lane, PlainReducedRank.LEAST_SHARE)) {
          PlainReducedRank.toStatistics(result, regression.observations());
        } else {
          plain.solve(new double[][][] {samples[first + lane]}, 1, new double[][] {result});
        }
      }
    }
  }

  private void load(double[] values, int lane) {
    double origin = constant ? values[0] : 0;
    int rows = regression.observations() + regression.lags();
    for (int t = 0; t < rows; t++) {
      m[levels + lane + t * WIDTH] = values[t] - origin;
    }
  }

  /** Copies a lane's diagonal, and tells whether that is all there is. */
  private boolean readDiagonal(int lane, double[] into) {
    double trace = 0;
    double off = 0;
    int at = matrix + lane;
    for (int i = 0; i < series; i++) {
      for (int j = 0; j < i; j++) {
        off += Math.abs(m[at]);
        at += WIDTH;
      }
      into[i] = m[at];
      trace += m[at];
      at += WIDTH;
    }
    return off <= CONVERGED * trace;
  }
}
