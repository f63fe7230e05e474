package org.cointsim.internal.inference;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.dgp.internal.LagPolynomial;
import org.cointsim.engine.internal.Block;
import org.cointsim.internal.method.johansen.RankMethod;
import org.cointsim.internal.method.johansen.sampler.RankRegression;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.linalg.internal.Matrices;
import org.cointsim.model.Statistic;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/**
 * The bootstrap samples of one rank, as in Cavaliere, Rahbek and Taylor (2012): every parameter is
 * estimated under that rank, and the recursion starts from the data's first rows. Deterministic
 * terms, dummies and weakly exogenous series stay as they are in the data.
 */
public final class Resampler implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int BATCH = 8;

  private final int rank;
  private final boolean wild;
  private final int width;
  private final LagPolynomial lags;

  /** These are stored a period after another. */
  private final double[] initial;

  private final double[] offsets;
  private final double[] residuals;

  /** Estimates the model at a rank. Residuals that will be shuffled are centred. */
  public Resampler(VecmDesign design, int rank, boolean wild) {
    this(NullProcess.of(design, rank), rank, wild);
  }

  Resampler(NullProcess fit, int rank, boolean wild) {
    this.rank = rank;
    this.wild = wild;
    width = fit.initial().getNumCols();
    lags = new LagPolynomial(width, fit.lags());
    initial = fit.initial().getDDRM().data;
    offsets = fit.offsets().getDDRM().data;
    SimpleMatrix raw = fit.residuals();
    double[] sums = CommonOps_DDRM.sumCols(raw.getDDRM(), null).data;
    residuals =
        Matrices.of(
                raw.getNumRows(),
                width,
                (t, i) -> raw.get(t, i) - (wild ? 0 : sums[i] / raw.getNumRows()))
            .getDDRM()
            .data;
  }

  /** The p-value that a count of draws at or beyond the statistic gives. */
  public static double pValue(long beyond, long draws) {
    return (beyond + 1.0) / (draws + 1);
  }

  /**
   * The p-values of the trace and the max-eigenvalue statistic, from one block of draws.
   *
   * @param observed the data's {@link RankMethod#increments}
   * @throws ArithmeticException if a draw is singular
   */
  public double[] pValues(double[] observed, RankRegression.Solver solver, Block block) {
    double trace = RankMethod.value(Statistic.TRACE, observed, rank);
    long[] beyond = new long[2];
    draw(
        block,
        solver,
        increments -> {
          if (Double.isNaN(increments[0])) {
            throw new ArithmeticException(
                "a bootstrap sample of rank " + rank + " has collinear series");
          }
          beyond[0] += RankMethod.value(Statistic.TRACE, increments, rank) >= trace ? 1 : 0;
          beyond[1] += increments[rank] >= observed[rank] ? 1 : 0;
        });
    return new double[] {pValue(beyond[0], block.size()), pValue(beyond[1], block.size())};
  }

  int rank() {
    return rank;
  }

  /**
   * Sends the increments of each of a block's samples to {@code sink}. Each rank has its own
   * stream.
   */
  void draw(Block block, RankRegression.Solver solver, Consumer<double[]> sink) {
    UniformRandomProvider random = block.stream(rank);
    double[] path = Arrays.copyOf(initial, initial.length + offsets.length);
    double[][][] samples = new double[BATCH][width][path.length / width];
    double[][] increments = new double[BATCH][width];
    for (int done = 0; done < block.size(); done += BATCH) {
      int count = Math.min(BATCH, block.size() - done);
      for (int b = 0; b < count; b++) {
        resample(random, path, samples[b]);
      }
      solver.solve(samples, count, increments);
      for (int b = 0; b < count; b++) {
        sink.accept(increments[b]);
      }
    }
  }

  private void resample(UniformRandomProvider random, double[] path, double[][] sample) {
    int periods = offsets.length / width;
    for (int at = 0; at < offsets.length; at += width) {
      int source = wild ? at : random.nextInt(periods) * width;
      double sign = wild ? (random.nextLong() >> 63) | 1 : 1;
      for (int i = 0; i < width; i++) {
        path[initial.length + at + i] = offsets[at + i] + sign * residuals[source + i];
      }
    }
    lags.feedBack(path, initial.length);
    for (int i = 0; i < width; i++) {
      double[] series = sample[i];
      for (int t = 0; t < series.length; t++) {
        series[t] = path[t * width + i];
      }
    }
  }
}
