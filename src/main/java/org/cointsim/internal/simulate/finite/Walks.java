package org.cointsim.internal.simulate.finite;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.engine.internal.Block;
import org.cointsim.internal.simulate.lanes.PlainNormals;
import org.cointsim.internal.simulate.limit.Expansion;
import org.cointsim.internal.simulate.limit.RandomWalk;
import org.ejml.data.DMatrixRMaj;

/**
 * The columns that regressions on Gaussian random walks are made of: three polynomials in time,
 * then each walk's lagged level and its differences at the lags from 0.
 *
 * <p>A sample is {@code lags} + T steps from zero. Each walk has its own stream, and each
 * replication its own generator, so a cell's digits depend neither on the other cells nor on lanes.
 *
 * @param count the walks
 * @param observations T
 * @param lags the VAR order in levels
 */
public record Walks(int count, int observations, int lags) {
  /** The column of a walk's lagged level. Columns 0 to 2 are the polynomials of those degrees. */
  public int level(int walk) {
    return Expansion.POLYNOMIALS + walk * (lags + 1);
  }

  /** The column of a walk's difference at a lag from 0. */
  public int difference(int walk, int lag) {
    return level(walk) + 1 + lag;
  }

  /** The number of columns. */
  public int columns() {
    return level(count);
  }

  /** The values of the orthogonal polynomial of a degree. */
  double[] polynomial(int degree) {
    return new RandomWalk(observations).polynomial(degree);
  }

  /** The streams that seed each walk through a block. */
  public UniformRandomProvider[] streams(Block block) {
    return IntStream.range(0, count).mapToObj(block::stream).toArray(UniformRandomProvider[]::new);
  }

  /** The next replication's columns, one to a row: the plain twin of {@link LaneWalks#next}. */
  public DMatrixRMaj next(UniformRandomProvider[] streams) {
    DMatrixRMaj rows = new DMatrixRMaj(columns(), observations);
    for (int degree = 0; degree < Expansion.POLYNOMIALS; degree++) {
      System.arraycopy(polynomial(degree), 0, rows.data, degree * observations, observations);
    }
    double[] steps = new double[observations + lags + 1];
    for (int walk = 0; walk < count; walk++) {
      new PlainNormals(streams[walk]).fill(steps, 0, observations + lags);
      for (int lag = 0; lag < lags; lag++) {
        System.arraycopy(
            steps, lags - lag, rows.data, difference(walk, lag) * observations, observations);
      }
      for (int t = 1; t < steps.length; t++) {
        steps[t] += steps[t - 1];
      }
      System.arraycopy(steps, lags - 1, rows.data, level(walk) * observations, observations);
    }
    return rows;
  }
}
