package org.cointsim.internal.simulate.finite;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Normals;
import org.cointsim.internal.simulate.lanes.Rows;
import org.cointsim.internal.simulate.plan.Samples;

/** The samples of a plain {@link Gaussian} table, drawn with a replication in each lane. */
final class LaneWalks implements Samples {
  private final List<Gaussian.Walk> walks;
  private final int rows;
  private final int[] shocks;
  private final int[] series;
  private final int time;
  private final Normals normals = new Normals();
  private final double[] m;
  private int count;

  LaneWalks(List<Gaussian.Walk> walks, int streams, int rows) {
    this.walks = walks;
    this.rows = rows;
    Arena arena = new Arena();
    shocks = IntStream.range(0, streams).map(i -> arena.reserve(rows + 1)).toArray();
    series =
        walks.stream()
            .mapToInt(walk -> walk.stationary() ? shocks[walk.stream()] : arena.reserve(rows))
            .toArray();
    time = arena.reserve(rows);
    m = arena.allocate();
    IntStream.range(0, rows)
        .forEach(t -> Arrays.fill(m, time + t * WIDTH, time + (t + 1) * WIDTH, t));
  }

  /** Draws the next replications from the streams that seed them. */
  Samples next(UniformRandomProvider[] seeds, int wanted) {
    count = wanted;
    for (int i = 0; i < shocks.length; i++) {
      normals.reseed(seeds[i]);
      normals.fill(m, shocks[i], rows);
    }
    for (int i = 0; i < series.length; i++) {
      Gaussian.Walk walk = walks.get(i);
      if (walk.period() == 1) {
        Rows.cumulate(m, series[i], shocks[walk.stream()], rows);
      } else if (walk.period() > 1) {
        System.arraycopy(m, shocks[walk.stream()], m, series[i], rows * WIDTH);
        Lanes.add(m, series[i] + walk.period() * WIDTH, 1, series[i], rows - walk.period());
      }
      if (walk.drift() != 0) {
        Lanes.add(m, series[i], walk.drift(), time, rows);
      }
    }
    return this;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public double[] series(int place, int index) {
    double[] values = new double[rows];
    Arrays.setAll(values, t -> m[series[index] + t * WIDTH + place]);
    return values;
  }

  @Override
  public void load(double[] into, int to, int first, int index, int length) {
    System.arraycopy(m, series[index], into, to, length * WIDTH);
  }
}
