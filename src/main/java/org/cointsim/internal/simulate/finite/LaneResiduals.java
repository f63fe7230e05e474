package org.cointsim.internal.simulate.finite;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Cholesky;
import org.cointsim.internal.simulate.limit.Expansion;
import org.cointsim.internal.simulate.limit.RandomWalk;

/**
 * The statistics of the residual tests, on the vector path. With X the polynomials and then the
 * walks, and X X' = L L', each row of L⁻¹ X is the residual of that row of X on the earlier ones.
 */
final class LaneResiduals implements Sampler {
  /**
   * The polynomials lie before the walks from the highest degree down, so that any case's are next
   * to them.
   */
  private static final int FIRST_WALK = Expansion.POLYNOMIALS;

  private final WalkTask.Group group;
  private final List<WalkTask> tasks;
  private final LaneWalk walk;
  private final LaneGram first;
  private final LaneRegressions second;

  /** For each number of polynomials, the rows of X that its tasks need. */
  private final int[][] used = new int[FIRST_WALK + 1][];

  /** The elements from one row of X to the next. */
  private final int length;

  private final int factor;
  private final int residuals;
  private final LaneCorrections corrections;
  private final double[] m;

  LaneResiduals(WalkTask.Group group, List<WalkTask> tasks) {
    this.group = group;
    this.tasks = tasks;
    int order = FIRST_WALK + WalkTask.walks(tasks);
    Arrays.setAll(
        used,
        d ->
            IntStream.range(
                    FIRST_WALK - d,
                    tasks.stream()
                        .filter(task -> task.regression().polynomials() == d)
                        .mapToInt(task -> FIRST_WALK + task.regression().walks())
                        .max()
                        .orElse(0))
                .toArray());
    Arena arena = new Arena();
    walk = new LaneWalk(arena, group.rows());
    first = new LaneGram(arena, order, group.rows());
    length = (first.column(1) - first.column(0)) / WIDTH;
    second = new LaneRegressions(arena, group, tasks);
    factor = arena.reserve(order * (order + 1) / 2);
    residuals = arena.reserve(order * length);
    corrections = new LaneCorrections(arena, group.observations(), group.lags() - 1);
    m = arena.allocate();
    second.designs.fix(m);
    for (int degree = 0; degree < FIRST_WALK; degree++) {
      first.fix(m, FIRST_WALK - 1 - degree, new RandomWalk(group.rows()).polynomial(degree));
    }
  }

  @Override
  public void sample(Block block, Sink sink) {
    UniformRandomProvider[] streams = Walks.streams(WalkTask.walks(tasks), block);
    for (int left = block.size(); left > 0; left -= WIDTH) {
      for (int i = 0; i < streams.length; i++) {
        walk.next(m, streams[i]);
        first.copy(m, FIRST_WALK + i, walk.levels);
      }
      first.multiply(m);
      for (int d = 0; d < used.length; d++) {
        first.select(m, factor, used[d]);
        Cholesky.factor(m, factor, used[d].length);
        Cholesky.solve(m, residuals, factor, first.column(FIRST_WALK - d), used[d].length, length);
        emit(d, Math.min(WIDTH, left), sink);
      }
    }
  }

  private void emit(int polynomials, int count, Sink sink) {
    for (int i = 0; i < tasks.size(); i++) {
      WalkTask task = tasks.get(i);
      if (task.regression().polynomials() != polynomials) {
        continue;
      }
      int series = residuals + (polynomials + task.regression().walks() - 1) * length * WIDTH;
      if (group.form() == WalkRegression.Form.CORRECTED) {
        corrections.emit(m, series, task, count, sink);
      } else {
        second.designs.load(m, 0, series);
        second.designs.multiply(m);
        second.emit(m, i, count, sink);
      }
    }
  }
}
