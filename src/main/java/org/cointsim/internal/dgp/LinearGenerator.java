package org.cointsim.internal.dgp;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.simple.SimpleMatrix;

/**
 * Runs a {@link LinearProcess}. One array, a period after another, is turned in place from shocks
 * into innovations and then into states; a stage that would change nothing is skipped.
 *
 * <p>Shocks are drawn a period at a time, so a longer sample starts with the shorter one.
 */
final class LinearGenerator implements Generator {
  private final LinearProcess process;
  private final int width;
  private final int rows;
  private final int sampleSize;

  /** The indices of the first period, the first that is kept, and the first after the break. */
  private final int first;

  private final int kept;
  private final int afterBreak;
  private final double[] path;
  private final double[] history;
  private final double[] terms;
  private final double[][] root;
  private final double[][] loadings;
  private final LagPolynomial ar;
  private final LagPolynomial ma;
  private final LagPolynomial levels;

  /** Whether the series are plain sums of the innovations, which is quicker done on the way out. */
  private final boolean sums;

  LinearGenerator(LinearProcess process, int sampleSize, int rows) {
    this.process = process;
    this.rows = rows;
    this.sampleSize = sampleSize;
    Innovations innovations = process.innovations();
    List<SimpleMatrix> lags = process.form().lags(sampleSize);
    int burnIn = process.start().burnIn();
    int presample =
        Math.max(lags.size(), Math.max(innovations.ar().size(), innovations.ma().size()));
    width = process.shocks();
    if ((long) width * (presample + burnIn + rows) > 100_000_000) {
      throw new InvalidInputException(
          "a sample with its burn-in can have 100 million values; make it shorter");
    }
    first = presample * width;
    kept = first + burnIn * width;
    afterBreak = kept + (int) Math.round(innovations.shocks().breakShare() * sampleSize) * width;
    path = new double[kept + rows * width];
    history = process.start().initial().transpose().getDDRM().data;
    double[] added =
        IntStream.range(0, path.length - first)
            .mapToDouble(at -> process.terms().at(at % width, at / width - burnIn + 1))
            .toArray();
    terms = Arrays.stream(added).allMatch(term -> term == 0) ? new double[0] : added;
    root = unlessIdentity(innovations.root());
    loadings = unlessIdentity(process.form().loadings());
    ar = new LagPolynomial(width, innovations.ar());
    ma = new LagPolynomial(width, innovations.ma());
    levels = new LagPolynomial(width, lags);
    sums =
        loadings.length == 0
            && lags.size() == 1
            && unlessIdentity(lags.get(0)).length == 0
            && burnIn == 0;
  }

  @Override
  public void generate(RandomGenerator random, double[][] series) {
    Innovations innovations = process.innovations();
    Arrays.fill(path, 0, first, 0);
    innovations.shocks().fill(random, path, first, width, afterBreak);
    if (root.length > 0) {
      correlate();
    }
    if (!innovations.ma().isEmpty()) {
      ma.average(path, first);
    }
    if (!innovations.ar().isEmpty()) {
      ar.feedBack(path, first);
    }
    for (int at = 0; at < terms.length; at++) {
      path[first + at] += terms[at];
    }
    if (!sums) {
      System.arraycopy(history, 0, path, first - history.length, history.length);
      levels.feedBack(path, first);
    }
    for (int i = 0; i < series.length; i++) {
      write(i, series[i]);
    }
    for (Regime regime : process.regimes()) {
      regime.addTo(series, sampleSize, rows);
    }
  }

  private void correlate() {
    for (int period = first; period < path.length; period += width) {
      for (int i = width - 1; i >= 0; i--) {
        path[period + i] = combination(root[i], i + 1, period);
      }
    }
  }

  private void write(int i, double[] values) {
    double intercept = process.intercept().get(i);
    if (sums) {
      double level = history[i];
      for (int t = 0; t < rows; t++) {
        level += path[kept + t * width + i];
        values[t] = level + intercept;
      }
    } else {
      for (int t = 0; t < rows; t++) {
        int period = kept + t * width;
        values[t] =
            intercept
                + (loadings.length == 0
                    ? path[period + i]
                    : combination(loadings[i], width, period));
      }
    }
  }

  private double combination(double[] weights, int count, int period) {
    double sum = 0;
    for (int j = 0; j < count; j++) {
      sum += weights[j] * path[period + j];
    }
    return sum;
  }

  /** A matrix's rows, or none if it is the identity. */
  private static double[][] unlessIdentity(SimpleMatrix matrix) {
    return MatrixFeatures_DDRM.isIdentity(matrix.getDDRM(), 0)
            && matrix.getNumRows() == matrix.getNumCols()
        ? new double[0][]
        : Matrices.toRows(matrix);
  }
}
