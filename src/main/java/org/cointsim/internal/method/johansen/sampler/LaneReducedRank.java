package org.cointsim.internal.method.johansen.sampler;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.List;
import org.cointsim.internal.simulate.finite.LaneGram;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Cholesky;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Rows;

/** The matrix N N' of {@link Columns}, one in each lane. */
final class LaneReducedRank {
  private final int factor;
  private final int residual;
  private final int explained;
  private final int whitened;

  /** Reserves room for the largest of some regressions. */
  LaneReducedRank(Arena arena, List<Columns> regressions) {
    int all = regressions.stream().mapToInt(columns -> columns.indices.length).max().orElseThrow();
    int block =
        regressions.stream().mapToInt(columns -> columns.z0 * columns.z1).max().orElseThrow();
    factor = arena.reserve(all * (all + 1) / 2);
    residual = arena.reserve(block);
    explained = arena.reserve(block);
    whitened = arena.reserve(block);
  }

  /** Sets the packed matrix {@code to} to N N'. */
  void solve(double[] m, int to, LaneGram gram, Columns columns) {
    gram.select(m, factor, columns.indices);
    Cholesky.factor(m, factor, columns.indices.length);
    int regressors = columns.z2 + columns.z1;
    for (int i = 0; i < columns.z0; i++) {
      int row = factor + Lanes.packed(regressors + i);
      System.arraycopy(
          m, row + columns.z2 * WIDTH, m, explained + i * columns.z1 * WIDTH, columns.z1 * WIDTH);
      System.arraycopy(m, row + regressors * WIDTH, m, residual + Lanes.packed(i), (i + 1) * WIDTH);
    }
    Cholesky.solve(m, whitened, residual, explained, columns.z0, columns.z1);
    Rows.gram(m, to, whitened, columns.z0, columns.z1);
  }

  /** Whether, in a lane, each column of the last regression kept enough digits. */
  boolean wellConditioned(double[] m, int lane, LaneGram gram, Columns columns) {
    for (int i = 0; i < columns.indices.length; i++) {
      double reciprocal = m[factor + Lanes.packed(i + 1) - WIDTH + lane];
      if (!(reciprocal * reciprocal * m[gram.square(columns.indices[i]) + lane]
          < 1 / PlainReducedRank.LEAST_SHARE)) {
        return false;
      }
    }
    return true;
  }
}
