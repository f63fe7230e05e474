package org.cointsim.internal.simulate.finite;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.internal.dgp.Draws;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.lanes.PlainNormals;
import org.cointsim.internal.simulate.plan.Samples;
import org.jspecify.annotations.Nullable;

/**
 * The null process of every finite-sample table: independent Gaussian series from zero.
 *
 * <p>Its draws are frozen. A plain table gives each series its own stream, and each replication its
 * own generator, so a cell's digits depend neither on the other cells nor on the lanes. A table
 * with seasons, dummies or breaks draws all its series in turn from stream 0, by the ziggurat.
 */
public final class Gaussian implements Road.Process {
  /**
   * One series.
   *
   * @param stream the number of its shocks
   * @param period the lag at which it adds up its shocks: 1 for a random walk, and 0 for white
   *     noise
   * @param drift what it gains each period
   */
  public record Walk(int stream, int period, double drift) {
    /** White noise, or else a random walk. */
    public Walk(int stream, boolean stationary, double drift) {
      this(stream, stationary ? 0 : 1, drift);
    }

    /** Whether it is white noise. */
    public boolean stationary() {
      return period == 0;
    }
  }

  private final List<Walk> walks;
  private final int rows;
  private final boolean oneStream;
  final int streams;
  private final double[][][] samples;
  private final @Nullable LaneWalks lanes;

  /** Prepares one thread's samples. */
  public Gaussian(List<Walk> walks, int rows, boolean oneStream, boolean vector) {
    this.walks = walks;
    this.rows = rows;
    this.oneStream = oneStream;
    streams = 1 + walks.stream().mapToInt(Walk::stream).max().orElseThrow();
    lanes = vector && !oneStream ? new LaneWalks(walks, streams, rows) : null;
    samples = new double[lanes == null ? Samples.MOST : 0][walks.size()][rows];
  }

  @Override
  public int batch() {
    return lanes == null ? Samples.MOST : WIDTH;
  }

  @Override
  public IntFunction<Samples> start(Block block) {
    UniformRandomProvider[] seeds =
        IntStream.range(0, streams).mapToObj(block::stream).toArray(UniformRandomProvider[]::new);
    LaneWalks vector = lanes;
    if (vector != null) {
      return count -> vector.next(seeds, count);
    }
    Draws draws = new Draws(block, 0);
    // Box and Muller's draws come in pairs.
    double[][] shocks = new double[streams][oneStream ? rows : rows + 1];
    return count -> {
      for (int b = 0; b < count; b++) {
        for (int i = 0; i < streams; i++) {
          if (oneStream) {
            draws.fillGaussian(shocks[i], 0);
          } else {
            new PlainNormals(seeds[i]).fill(shocks[i], 0, rows);
          }
        }
        shape(shocks, samples[b]);
      }
      return Samples.of(samples, count);
    };
  }

  /** Makes a sample from each stream's shocks. */
  void shape(double[][] shocks, double[][] sample) {
    for (int i = 0; i < sample.length; i++) {
      Walk walk = walks.get(i);
      double[] values = sample[i];
      double[] own = shocks[walk.stream];
      if (walk.period == 1 && walk.drift == 0) {
        // The commonest walk is several times as fast with its level in a register.
        double level = 0;
        for (int t = 0; t < rows; t++) {
          level += own[t];
          values[t] = level;
        }
      } else {
        System.arraycopy(own, 0, values, 0, rows);
        for (int t = walk.stationary() ? rows : walk.period; t < rows; t++) {
          values[t] += values[t - walk.period] + walk.drift;
        }
      }
    }
  }
}
