package org.cointsim.internal.simulate.plan;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

/** A batch of samples. Each has its series and then its dummies, which may have rows to spare. */
public interface Samples {
  /** The most samples in a batch. They fill the widest vector. */
  int MOST = 8;

  /** How many there are. */
  int count();

  /** A series of one sample, which nobody may change. */
  double[] series(int place, int index);

  /** Writes the rows of a series with a sample in each lane, from the sample at a place on. */
  default void load(double[] m, int to, int first, int index, int rows) {
    // Two lanes at a time halve the passes over the rows.
    for (int lane = 0; lane < WIDTH; lane += 2) {
      double[] values = series(Math.min(first + lane, count() - 1), index);
      double[] next = series(Math.min(first + lane + 1, count() - 1), index);
      for (int t = 0; t < rows; t++) {
        m[to + lane + t * WIDTH] = values[t];
        m[to + lane + t * WIDTH + 1] = next[t];
      }
    }
  }

  /** The first of some samples, each an array of series. */
  static Samples of(double[][][] samples, int count) {
    return new Samples() {
      @Override
      public int count() {
        return count;
      }

      @Override
      public double[] series(int place, int index) {
        return samples[place][index];
      }
    };
  }
}
