package org.cointsim.internal.simulate.finite;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.lanes.PlainNormals;

/**
 * The draws of every finite-sample table. Each walk has its own stream, and each replication its
 * own generator, so a cell's digits depend neither on the other cells nor on the lanes.
 */
public final class Walks {
  private Walks() {}

  /** The streams that seed some walks through a block. */
  public static UniformRandomProvider[] streams(int count, Block block) {
    return IntStream.range(0, count).mapToObj(block::stream).toArray(UniformRandomProvider[]::new);
  }

  /** The next replication's walks, or for some their steps: the plain twin of {@link LaneWalk}. */
  public static double[][] next(
      UniformRandomProvider[] streams, int rows, IntPredicate stationary) {
    double[][] series = new double[streams.length][];
    for (int i = 0; i < series.length; i++) {
      double[] values = new double[rows + 1];
      new PlainNormals(streams[i]).fill(values, 0, rows);
      for (int t = stationary.test(i) ? rows : 1; t < rows; t++) {
        values[t] += values[t - 1];
      }
      series[i] = Arrays.copyOf(values, rows);
    }
    return series;
  }
}
