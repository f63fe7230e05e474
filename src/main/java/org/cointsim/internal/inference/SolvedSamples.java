package org.cointsim.internal.inference;

import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.dgp.Draws;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Sampler;

/**
 * A finite-sample table of a user's own regression: a solver's results on Gaussian samples of the
 * null.
 *
 * @param like variables of the samples' shape
 * @param stationary whether the series with an index is white noise, and not a random walk
 * @param drift that of the last series, in shocks a period
 * @param solver the regression
 * @param results how many numbers it finds
 * @param cells for each cell's number, its statistic
 */
public record SolvedSamples(
    Variables like,
    IntPredicate stationary,
    double drift,
    Bootstrap.Solver solver,
    int results,
    Map<Integer, ToDoubleFunction<double[]>> cells)
    implements Sampler {
  private static final int BATCH = 8;

  @Override
  public void sample(Block block, Sink sink) {
    Draws draws = new Draws(block, 0);
    double[][][] samples = new double[BATCH][like.size()][like.rows];
    double[][] solved = new double[BATCH][results];
    double[] values = new double[BATCH];
    for (int done = 0; done < block.size(); done += BATCH) {
      int count = Math.min(BATCH, block.size() - done);
      for (int b = 0; b < count; b++) {
        draw(draws, samples[b]);
      }
      solver.solve(samples, count, solved);
      cells.forEach(
          (cell, statistic) -> {
            for (int b = 0; b < count; b++) {
              if (Double.isNaN(solved[b][0])) {
                throw new InvalidInputException(
                    "the regression's fixed terms are collinear in the rows that its lags leave; move a break, or use fewer lags");
              }
              values[b] = statistic.applyAsDouble(solved[b]);
            }
            sink.accept(cell, values, 0, count);
          });
    }
  }

  private void draw(Draws draws, double[][] sample) {
    for (int i = 0; i < sample.length; i++) {
      double[] series = sample[i];
      double step = i == sample.length - 1 ? drift : 0;
      draws.fillGaussian(series, 0);
      for (int t = stationary.test(i) ? series.length : 1; t < series.length; t++) {
        series[t] += series[t - 1] + step;
      }
    }
  }
}
