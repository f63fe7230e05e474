package org.cointsim.internal.regression;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The triangular factor of a Dickey-Fuller regression with no fixed terms, from its sums of
 * products. Sums at neighbouring lags differ only at their ends, so the cost is linear in the lags,
 * which makes a screen of many pairs fast.
 *
 * <p>What runs for each pair uses no streams: inlined there, they keep JDK 17's escape analysis
 * busy for longer than the screen takes, and the program cannot exit meanwhile.
 */
public final class LaggedProducts {
  /** A column that keeps less of its sum of squares leaves fewer than about eleven digits. */
  private static final double LEAST_SHARE = 1e-4;

  private static final Regressor LEVEL = Regressor.level(0, 1);

  /** The product of runs of two arrays. */
  @FunctionalInterface
  public interface Dot {
    double of(double[] x, int xFrom, double[] y, int yFrom, int count);
  }

  private LaggedProducts() {}

  /** The factor, or nothing if the columns are not of that form or QR would keep more digits. */
  static Optional<SimpleMatrix> factor(double[] series, List<Regressor> columns, int from, int to) {
    return factor(series, columns, from, to, null);
  }

  /**
   * The same, perhaps by a quicker product that rounds in another way. The products with the level
   * are then updated too, which halves the work.
   */
  public static Optional<SimpleMatrix> factor(
      double[] series, List<Regressor> columns, int from, int to, @Nullable Dot quick) {
    int lags = columns.size() - 1;
    if (lags < 1 || !columns.contains(LEVEL)) {
      return Optional.empty();
    }
    int[] places = new int[lags + 1];
    for (int i = 0; i <= lags; i++) {
      Regressor column = columns.get(i);
      if (!column.equals(LEVEL) && !isDifference(column, Math.min(lags, from))) {
        return Optional.empty();
      }
      places[i] = column.kind() == Regressor.Kind.LEVEL ? lags : column.lag();
    }
    double[][] sums = sums(series, lags, from, to, quick);
    DMatrixRMaj factor = new DMatrixRMaj(lags + 1, lags + 1);
    double largest = 0;
    for (int i = 0; i <= lags; i++) {
      for (int j = 0; j <= lags; j++) {
        factor.set(i, j, sums[Math.max(places[i], places[j])][Math.min(places[i], places[j])]);
      }
      largest = Math.max(largest, i < lags ? sums[i][i] : 0);
    }
    boolean sound = new CholeskyDecompositionInner_DDRM(false).decompose(factor);
    for (int i = 0; i <= lags && sound; i++) {
      sound =
          factor.get(i, i) * factor.get(i, i)
              > LEAST_SHARE * (places[i] == lags ? sums[lags][lags] : largest);
    }
    return sound ? Optional.of(SimpleMatrix.wrap(factor)) : Optional.empty();
  }

  private static boolean isDifference(Regressor column, int lags) {
    return column.kind() == Regressor.Kind.DIFFERENCE
        && column.index() == 0
        && column.lag() >= 0
        && column.lag() < lags;
  }

  /** The lower triangle for the differences at the lags from 0, and then the lagged level. */
  private static double[][] sums(double[] series, int lags, int from, int to, @Nullable Dot quick) {
    double[] steps = new double[to];
    for (int t = 1; t < to; t++) {
      steps[t] = series[t] - series[t - 1];
    }
    double[][] sums = new double[lags + 1][lags + 1];
    Dot dot = quick == null ? LaggedProducts::dot : quick;
    for (int a = 0; a < lags; a++) {
      sums[a][0] = dot.of(steps, from - a, steps, from, to - from);
      for (int b = 1; b <= a; b++) {
        sums[a][b] =
            sums[a - 1][b - 1] + steps[from - a] * steps[from - b] - steps[to - a] * steps[to - b];
      }
      sums[lags][a] =
          quick != null && a > 0
              ? sums[lags][a - 1]
                  + sums[a][1]
                  + series[from - 2] * steps[from - a]
                  - series[to - 2] * steps[to - a]
              : dot.of(series, from - 1, steps, from - a, to - from);
    }
    sums[lags][lags] = dot.of(series, from - 1, series, from - 1, to - from);
    return sums;
  }

  /** The product of runs of two arrays. Four partial sums overlap the additions' latency. */
  public static double dot(double[] x, int xFrom, double[] y, int yFrom, int count) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int t = 0;
    for (; t < count - 3; t += 4) {
      s0 += x[xFrom + t] * y[yFrom + t];
      s1 += x[xFrom + t + 1] * y[yFrom + t + 1];
      s2 += x[xFrom + t + 2] * y[yFrom + t + 2];
      s3 += x[xFrom + t + 3] * y[yFrom + t + 3];
    }
    for (; t < count; t++) {
      s0 += x[xFrom + t] * y[yFrom + t];
    }
    return s0 + s1 + s2 + s3;
  }
}
