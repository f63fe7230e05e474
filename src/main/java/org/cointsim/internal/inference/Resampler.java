package org.cointsim.internal.inference;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.internal.dgp.LagPolynomial;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.plan.Samples;

/**
 * The bootstrap samples of a null process. The recursion starts from the data's first rows, and
 * whatever is not modelled stays as it is in the data (Cavaliere, Rahbek and Taylor 2012).
 */
public final class Resampler implements Road.Process {
  private final int stream;
  private final double[][] data;

  private final boolean wild;
  private final int width;
  private final LagPolynomial lags;

  /** These are stored a period after another. */
  private final double[] initial;

  private final double[] offsets;
  private final double[] residuals;

  /**
   * Residuals that will be shuffled are centred. Wild ones stay in their places, with random signs.
   *
   * @param data all the series and dummies, of which the process makes the first again
   */
  public Resampler(NullProcess fit, double[][] data, boolean wild, int stream) {
    this.data = data;
    this.stream = stream;
    this.wild = wild;
    width = fit.initial().getNumCols();
    lags = new LagPolynomial(width, fit.lags());
    initial = fit.initial().getDDRM().data;
    offsets = fit.offsets().getDDRM().data;
    double[] raw = fit.residuals().getDDRM().data;
    residuals = wild ? fit.wild().getDDRM().data : raw.clone();
    for (int i = 0; i < width && !wild; i++) {
      double sum = 0;
      for (int at = i; at < raw.length; at += width) {
        sum += raw[at];
      }
      double mean = sum / fit.residuals().getNumRows();
      for (int at = i; at < raw.length; at += width) {
        residuals[at] -= mean;
      }
    }
  }

  @Override
  public IntFunction<Samples> start(Block block) {
    UniformRandomProvider random = block.stream(stream);
    int room = Math.min(block.size(), Samples.MOST);
    double[][] paths = new double[room][];
    Arrays.setAll(paths, b -> Arrays.copyOf(initial, initial.length + offsets.length));
    double[][][] samples = new double[room][data.length][];
    for (double[][] sample : samples) {
      Arrays.setAll(sample, i -> i < width ? new double[data[i].length] : data[i]);
    }
    return count -> {
      for (int b = 0; b < count; b++) {
        shock(random, paths[b]);
      }
      for (int b = 0; b + 3 < count; b += 4) {
        lags.feedBack(paths[b], paths[b + 1], paths[b + 2], paths[b + 3], initial.length);
      }
      for (int b = count & -4; b < count; b++) {
        lags.feedBack(paths[b], initial.length);
      }
      for (int b = 0; b < count; b++) {
        split(paths[b], samples[b]);
      }
      return Samples.of(samples, count);
    };
  }

  private void shock(UniformRandomProvider random, double[] path) {
    int periods = offsets.length / width;
    for (int at = 0; at < offsets.length; at += width) {
      int source = wild ? at : random.nextInt(periods) * width;
      double sign = wild ? (random.nextLong() >> 63) | 1 : 1;
      for (int i = 0; i < width; i++) {
        path[initial.length + at + i] = offsets[at + i] + sign * residuals[source + i];
      }
    }
  }

  private void split(double[] path, double[][] sample) {
    for (int i = 0; i < width; i++) {
      double[] series = sample[i];
      for (int t = 0; t < series.length; t++) {
        series[t] = path[t * width + i];
      }
    }
  }
}
