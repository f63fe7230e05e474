package org.cointsim.internal.simulate.finite;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Normals;
import org.cointsim.internal.simulate.limit.Expansion;

/** The sums of products of the columns of {@link Walks}, with a replication in each lane. */
public final class LaneWalks {
  /** The most columns times observations, which holds a thread's scratch memory near 130 MB. */
  public static final int MOST_ELEMENTS = 2_000_000;

  private final Walks walks;
  private final LaneGram gram;
  private final Normals normals = new Normals();
  private final int steps;
  private final int levels;

  /** Reserves room. Call {@link #start} once the arena is allocated. */
  public LaneWalks(Arena arena, Walks walks) {
    this.walks = walks;
    gram = new LaneGram(arena, walks.columns(), walks.observations());
    steps = arena.reserve(walks.observations() + walks.lags() + 1);
    levels = arena.reserve(walks.observations() + walks.lags());
  }

  /** Writes the polynomials. */
  public void start(double[] m) {
    for (int degree = 0; degree < Expansion.POLYNOMIALS; degree++) {
      gram.fix(m, degree, walks.polynomial(degree));
    }
  }

  /** Draws the next replications, and returns their sums of products. */
  public LaneGram next(double[] m, UniformRandomProvider[] streams) {
    int lags = walks.lags();
    for (int walk = 0; walk < walks.count(); walk++) {
      normals.reseed(streams[walk]);
      normals.fill(m, steps, walks.observations() + lags);
      Lanes.laggedSums(m, levels, 1, steps, walks.observations() + lags);
      gram.copy(m, walks.level(walk), levels + lags * WIDTH);
      for (int lag = 0; lag < lags; lag++) {
        gram.copy(m, walks.difference(walk, lag), steps + (lags - lag) * WIDTH);
      }
    }
    gram.multiply(m);
    return gram;
  }
}
