package org.cointsim.internal.method.johansen.sampler;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.engine.internal.Block;
import org.cointsim.internal.simulate.Sampler;
import org.cointsim.internal.simulate.finite.LaneGram;
import org.cointsim.internal.simulate.finite.LaneWalks;
import org.cointsim.internal.simulate.finite.Walks;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Cholesky;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.TopEigenvalue;

/** Johansen's statistics of rank 0 on random walks, on the vector path. */
final class LaneFinite implements Sampler {
  private final Walks walks;
  private final List<FiniteTask> tasks;
  private final LaneWalks source;
  private final LaneReducedRank reducedRank;
  private final TopEigenvalue eigenvalue;
  private final int shifted;
  private final int result;
  private final double[] m;

  LaneFinite(Walks walks, List<FiniteTask> tasks) {
    this.walks = walks;
    this.tasks = tasks;
    int most = tasks.stream().mapToInt(task -> task.columns().z0).max().orElseThrow();
    Arena arena = new Arena();
    source = new LaneWalks(arena, walks);
    reducedRank = new LaneReducedRank(arena, tasks.stream().map(FiniteTask::columns).toList());
    eigenvalue = new TopEigenvalue(arena, 1, most);
    shifted = arena.reserve(most * (most + 1) / 2);
    result = arena.reserve(1);
    m = arena.allocate();
    source.start(m);
  }

  @Override
  public void sample(Block block, Sink sink) {
    UniformRandomProvider[] streams = walks.streams(block);
    for (int done = 0; done < block.size(); done += WIDTH) {
      LaneGram gram = source.next(m, streams);
      int count = Math.min(WIDTH, block.size() - done);
      for (FiniteTask task : tasks) {
        reducedRank.solve(m, eigenvalue.matrix(0), gram, task.columns());
        if (task.trace() >= 0) {
          trace(task.columns().z0);
          sink.accept(task.trace(), m, result, count);
        }
        if (task.maxeig() >= 0) {
          largest(task.columns().z0);
          sink.accept(task.maxeig(), m, result, count);
        }
      }
    }
  }

  /** T log det(I + N N'). */
  private void trace(int n) {
    if (n == 1) {
      largest(n);
      return;
    }
    System.arraycopy(m, eigenvalue.matrix(0), m, shifted, Lanes.packed(n));
    for (int i = 1; i <= n; i++) {
      for (int lane = 0; lane < WIDTH; lane++) {
        m[shifted + Lanes.packed(i) - WIDTH + lane] += 1;
      }
    }
    Cholesky.factor(m, shifted, n);
    for (int lane = 0; lane < WIDTH; lane++) {
      double reciprocal = 1;
      for (int i = 1; i <= n; i++) {
        reciprocal *= m[shifted + Lanes.packed(i) - WIDTH + lane];
      }
      m[result + lane] = -2.0 * walks.observations() * StrictMath.log(reciprocal);
    }
  }

  private void largest(int n) {
    if (n > 1) {
      eigenvalue.reduce(m, n);
      eigenvalue.solve(m, result, n, false);
    }
    int root = n > 1 ? result : eigenvalue.matrix(0);
    for (int lane = 0; lane < WIDTH; lane++) {
      m[result + lane] = walks.observations() * StrictMath.log1p(m[root + lane]);
    }
  }
}
