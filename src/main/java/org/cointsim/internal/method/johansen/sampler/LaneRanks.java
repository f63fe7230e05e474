package org.cointsim.internal.method.johansen.sampler;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.List;
import org.cointsim.internal.simulate.finite.LaneGram;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Jacobi;
import org.cointsim.internal.simulate.lanes.Rows;

/**
 * Johansen's statistics of every rank, with a sample in each lane. Doubtful lanes go to the plain
 * solver.
 */
final class LaneRanks implements RankRegression.Solver {
  /** What may be left off the diagonal, relative to the trace. */
  private static final double CONVERGED = 1e-10;

  private final RankRegression regression;
  private final Columns columns;
  private final LaneGram gram;
  private final LaneReducedRank reducedRank;
  private final RankRegression.Solver plain;
  private final int levels;
  private final int steps;
  private final int matrix;
  private final int scratch;
  private final double[] m;

  LaneRanks(RankRegression regression) {
    this.regression = regression;
    columns = regression.columns();
    plain = regression.newPlainSolver();
    Arena arena = new Arena();
    gram = new LaneGram(arena, columns.indices.length, regression.observations());
    reducedRank = new LaneReducedRank(arena, List.of(columns));
    levels = arena.reserve(regression.observations() + regression.lags());
    steps = arena.reserve(regression.observations() + regression.lags());
    matrix = arena.reserve(columns.z0 * (columns.z0 + 1) / 2);
    scratch = arena.reserve(2);
    m = arena.allocate();
    regression.fixedColumns().forEach((index, values) -> gram.fix(m, index, values));
  }

  @Override
  public void solve(double[][][] samples, int count, double[][] statistics) {
    for (int first = 0; first < count; first += WIDTH) {
      int lanes = Math.min(WIDTH, count - first);
      for (int i = 0; i < columns.z0; i++) {
        for (int lane = 0; lane < lanes; lane++) {
          load(samples[first + lane][i], lane);
        }
        arrange(i);
      }
      gram.multiply(m);
      reducedRank.solve(m, matrix, gram, columns);
      Jacobi.diagonalise(m, matrix, columns.z0, scratch);
      for (int lane = 0; lane < lanes; lane++) {
        double[] result = statistics[first + lane];
        if (readDiagonal(lane, result) && reducedRank.wellConditioned(m, lane, gram, columns)) {
          PlainReducedRank.toStatistics(result, regression.observations());
        } else {
          plain.solve(new double[][][] {samples[first + lane]}, 1, new double[][] {result});
        }
      }
    }
  }

  private void load(double[] values, int lane) {
    double origin = regression.origin(values);
    int rows = regression.observations() + regression.lags();
    for (int t = 0; t < rows; t++) {
      m[levels + lane + t * WIDTH] = values[t] - origin;
    }
  }

  /** Fills the columns of series i from its levels. */
  private void arrange(int i) {
    int lags = regression.lags();
    Rows.differences(m, steps, levels, regression.observations() + lags - 1);
    gram.copy(m, regression.level(i), levels + (lags - 1) * WIDTH);
    for (int lag = 0; lag < lags; lag++) {
      gram.copy(m, regression.difference(i, lag), steps + (lags - 1 - lag) * WIDTH);
    }
  }

  /** Copies a lane's diagonal, and tells whether that is all there is. */
  private boolean readDiagonal(int lane, double[] into) {
    double trace = 0;
    double off = 0;
    int at = matrix + lane;
    for (int i = 0; i < columns.z0; i++) {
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
