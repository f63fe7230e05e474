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

  /** The indices of the first period, and of the first that is kept. */
  private final int first;

  private final int kept;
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
            && burnIn == 0
            && process.form().bubbles().isEmpty();
    double growth = 1;
    for (Bubble bubble : process.form().bubbles()) {
      int length = bubble.to(sampleSize, rows) - bubble.from(sampleSize);
      growth =
          (bubble.collapses() ? 1 : growth)
              * StrictMath.pow(bubble.roots().elementMaxAbs(), length);
      if (growth > Bubble.MOST_GROWTH) {
        throw new InvalidInputException(
            "at T = "
                + sampleSize
                + " the bubble grows more than 1e12 times, so rounding would swallow the shocks; make the root smaller, or the bubble shorter");
      }
    }
  }

  @Override
  public void generate(RandomGenerator random, double[][] series) {
    Innovations innovations = process.innovations();
    Arrays.fill(path, 0, first, 0);
    innovations.shocks().fill(random, path, first, width);
    breakVariances(true);
    if (root.length > 0) {
      correlate();
    }
    breakVariances(false);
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
      if (process.form().bubbles().isEmpty()) {
        levels.feedBack(path, first);
      } else {
        IntStream.range(0, width).forEach(this::inflate);
      }
    }
    for (int i = 0; i < series.length; i++) {
      write(i, series[i]);
    }
    for (Regime regime : process.regimes()) {
      regime.addTo(series, sampleSize, rows);
    }
  }

  /** A break in only some series comes after the mixing, which would spread it to the others. */
  private void breakVariances(boolean common) {
    for (Shocks.Break each : process.innovations().shocks().breaks()) {
      if (each.isCommon() == common) {
        each.scale(path, kept, sampleSize);
      }
    }
  }

  /** Sums one series' innovations, with a bubble's root where there is one. */
  private void inflate(int i) {
    int at = first + i;
    double level = path[at - width];
    for (Bubble bubble : process.form().bubbles()) {
      for (int end = kept + bubble.from(sampleSize) * width; at < end; at += width) {
        path[at] += level;
        level = path[at];
      }
      double before = level;
      double factor = bubble.roots().get(i);
      for (int end = kept + bubble.to(sampleSize, rows) * width; at < end; at += width) {
        path[at] += factor * level;
        level = path[at];
      }
      level = bubble.collapses() && factor > 1 ? before : level;
    }
    for (; at < path.length; at += width) {
      path[at] += level;
      level = path[at];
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
