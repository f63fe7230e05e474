package org.cointsim.internal.simulate.finite;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.lanes.Arena;

/** The statistics of regressions on the walks themselves, on the vector path. */
final class LaneSystems implements Sampler {
  private final WalkTask.Group group;
  private final List<WalkTask> tasks;
  private final LaneWalk walk;
  private final LaneRegressions regressions;
  private final double[] m;

  LaneSystems(WalkTask.Group group, List<WalkTask> tasks) {
    this.group = group;
    this.tasks = tasks;
    Arena arena = new Arena();
    walk = new LaneWalk(arena, group.rows());
    regressions = new LaneRegressions(arena, group, tasks);
    m = arena.allocate();
    regressions.designs.fix(m);
  }

  @Override
  public void sample(Block block, Sink sink) {
    UniformRandomProvider[] streams = Walks.streams(WalkTask.walks(tasks), block);
    for (int left = block.size(); left > 0; left -= WIDTH) {
      for (int i = 0; i < streams.length; i++) {
        walk.next(m, streams[i]);
        regressions.designs.load(m, i, group.isStationary(i) ? walk.steps : walk.levels);
      }
      regressions.designs.multiply(m);
      for (int task = 0; task < tasks.size(); task++) {
        regressions.emit(m, task, Math.min(WIDTH, left), sink);
      }
    }
  }
}
