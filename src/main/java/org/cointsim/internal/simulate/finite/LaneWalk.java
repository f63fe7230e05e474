package org.cointsim.internal.simulate.finite;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Normals;

/** One Gaussian random walk at a time, with a replication in each lane. */
public final class LaneWalk {
  /** The offset of the steps. */
  final int steps;

  /** The offset of the levels: the sums of the steps so far. */
  public final int levels;

  private final int rows;
  private final Normals normals = new Normals();

  public LaneWalk(Arena arena, int rows) {
    this.rows = rows;
    steps = arena.reserve(rows + 1);
    levels = arena.reserve(rows + 1) + WIDTH;
  }

  /** Draws the next replications of the walk that a stream seeds. */
  public void next(double[] m, UniformRandomProvider stream) {
    normals.reseed(stream);
    normals.fill(m, steps, rows);
    Lanes.laggedSums(m, levels - WIDTH, 1, steps, rows + 1);
  }
}
