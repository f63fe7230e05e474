package org.cointsim.internal.method.johansen;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.finite.LaneDesigns;
import org.cointsim.internal.simulate.finite.LaneWalk;
import org.cointsim.internal.simulate.finite.Walks;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Cholesky;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.TopEigenvalue;

/** Johansen's statistics of rank 0 on random walks, on the vector path. */
final class LaneFinite implements Sampler {
  private final JohansenFinite.Group group;
  private final LaneWalk walk;
  private final LaneDesigns designs;
  private final LaneReducedRank reducedRank;
  private final TopEigenvalue eigenvalue;
  private final int shifted;
  private final int result;
  private final double[] m;

  LaneFinite(JohansenFinite.Group group) {
    this.group = group;
    List<Design> all = group.tasks().stream().map(JohansenFinite.Task::design).toList();
    int most = all.stream().mapToInt(design -> design.dependent().size()).max().orElseThrow();
    Arena arena = new Arena();
    walk = new LaneWalk(arena, group.observations() + group.lags());
    designs = new LaneDesigns(arena, all, group.observations(), group.lags());
    reducedRank = new LaneReducedRank(arena, all);
    eigenvalue = new TopEigenvalue(arena, 1, most);
    shifted = arena.reserve(most * (most + 1) / 2);
    result = arena.reserve(1);
    m = arena.allocate();
    designs.fix(m);
  }

  @Override
  public void sample(Block block, Sink sink) {
    UniformRandomProvider[] streams = Walks.streams(group.walks(), block);
    for (int done = 0; done < block.size(); done += WIDTH) {
      for (int i = 0; i < streams.length; i++) {
        walk.next(m, streams[i]);
        designs.load(m, i, walk.levels);
      }
      designs.multiply(m);
      int count = Math.min(WIDTH, block.size() - done);
      for (int i = 0; i < group.tasks().size(); i++) {
        JohansenFinite.Task task = group.tasks().get(i);
        reducedRank.solve(m, eigenvalue.matrix(0), designs.factor(m, i), task.design());
        if (task.trace() >= 0) {
          trace(task.design().dependent().size());
          sink.accept(task.trace(), m, result, count);
        }
        if (task.maxeig() >= 0) {
          largest(task.design().dependent().size());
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
      m[result + lane] = -2.0 * group.observations() * StrictMath.log(reciprocal);
    }
  }

  private void largest(int n) {
    if (n > 1) {
      eigenvalue.reduce(m, n);
      eigenvalue.solve(m, result, n, false);
    }
    int root = n > 1 ? result : eigenvalue.matrix(0);
    for (int lane = 0; lane < WIDTH; lane++) {
      m[result + lane] = group.observations() * StrictMath.log1p(m[root + lane]);
    }
  }
}
