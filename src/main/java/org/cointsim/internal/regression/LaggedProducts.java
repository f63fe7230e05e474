package org.cointsim.internal.regression;

import java.util.List;
import java.util.Optional;
import org.cointsim.internal.linalg.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The triangular factor of a Dickey-Fuller regression with no fixed terms, from its sums of
 * products. Sums at neighbouring lags differ only at their ends, so the cost is linear in the lags,
 * which makes a screen of many pairs fast. It serves one thread, and one series after another.
 *
 * <p>What runs for each pair uses no streams: inlined there, they keep JDK 17's escape analysis
 * busy for longer than the screen takes, and the program cannot exit meanwhile.
 */
public final class LaggedProducts implements Matrices.Entries {
  /** A column that keeps less of its sum of squares leaves fewer than about eleven digits. */
  private static final double LEAST_SHARE = 1e-4;

  private static final Regressor LEVEL = Regressor.level(0, 1);

  /** Sets each entry a of {@code sums} to the product of a run of y with that of x, a rows back. */
  @FunctionalInterface
  public interface Dots {
    void of(double[] x, int xFrom, double[] y, int yFrom, int count, double[] sums);
  }

  /** What gives the digits of {@link #dot}. */
  @FunctionalInterface
  public interface Dot {
    double of(double[] x, int xFrom, double[] y, int yFrom, int count);
  }

  private final int from;
  private final int lags;
  private final int[] places;

  /** The lower triangle for the differences at the lags from 0, and then the lagged level. */
  private final double[][] sums;

  private final double[] products;
  private final DMatrixRMaj factor;
  private final CholeskyDecompositionInner_DDRM cholesky =
      new CholeskyDecompositionInner_DDRM(false);

  /** Prepares for columns of that form, from a row on. */
  public LaggedProducts(List<Regressor> columns, int from) {
    this.from = from;
    lags = columns.size() - 1;
    places = new int[lags + 1];
    for (int i = 0; i <= lags; i++) {
      places[i] = columns.get(i).kind() == Regressor.Kind.LEVEL ? lags : columns.get(i).lag();
    }
    sums = new double[lags + 1][lags + 1];
    products = new double[lags];
    factor = new DMatrixRMaj(lags + 1, lags + 1);
  }

  /** The factor, or nothing if the columns are not of that form or QR would keep more digits. */
  static Optional<SimpleMatrix> factor(double[] series, List<Regressor> columns, int from, int to) {
    int lags = Math.min(columns.size() - 1, from);
    if (columns.size() < 2
        || !columns.contains(LEVEL)
        || !columns.stream().allMatch(each -> each.equals(LEVEL) || isDifference(each, lags))) {
      return Optional.empty();
    }
    LaggedProducts made = new LaggedProducts(columns, from);
    return made.solve(series, steps(series, new double[to], to), to, LaggedProducts::dot, null)
        ? Optional.of(SimpleMatrix.wrap(made.factor))
        : Optional.empty();
  }

  /** Writes a series' differences in the rows from 1 up to another, and returns them. */
  public static double[] steps(double[] series, double[] steps, int to) {
    // The compiler vectorises only a loop whose arrays have the same index.
    System.arraycopy(series, 0, steps, 1, to - 1);
    for (int t = 1; t < to; t++) {
      steps[t] = series[t] - steps[t];
    }
    return steps;
  }

  /**
   * Finds the factor for the rows before one, and says whether it keeps enough digits.
   *
   * @param quick products that round in another way. Those with the level are then derived from
   *     them, which halves the work
   */
  public boolean solve(double[] series, double[] steps, int to, Dot dot, @Nullable Dots quick) {
    sum(series, steps, to, dot, quick);
    double largest = 0;
    for (int i = 0; i <= lags; i++) {
      for (int j = i; j <= lags; j++) {
        factor.unsafe_set(
            i, j, sums[Math.max(places[i], places[j])][Math.min(places[i], places[j])]);
      }
      largest = Math.max(largest, i < lags ? sums[i][i] : 0);
    }
    boolean sound = cholesky.decompose(factor);
    for (int i = 0; i <= lags && sound; i++) {
      sound = at(i, i) * at(i, i) > LEAST_SHARE * (places[i] == lags ? sums[lags][lags] : largest);
    }
    return sound;
  }

  @Override
  public double at(int i, int j) {
    return factor.unsafe_get(i, j);
  }

  private static boolean isDifference(Regressor column, int lags) {
    return column.kind() == Regressor.Kind.DIFFERENCE
        && column.index() == 0
        && column.lag() >= 0
        && column.lag() < lags;
  }

  private void sum(double[] series, double[] steps, int to, Dot dot, @Nullable Dots quick) {
    if (quick != null) {
      quick.of(steps, from, steps, from, to - from, products);
    }
    for (int a = 0; a < lags; a++) {
      sums[a][0] = quick != null ? products[a] : dot.of(steps, from - a, steps, from, to - from);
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
