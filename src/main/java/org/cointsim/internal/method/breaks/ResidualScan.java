package org.cointsim.internal.method.breaks;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.linalg.SmallFactor;
import org.cointsim.internal.regression.LaggedProducts;
import org.cointsim.internal.regression.Taper;

/**
 * Gregory and Hansen's statistics at each date, in time that is linear in the rows. All follow from
 * the residuals' sums of lagged products. In each regime those are quadratic forms in the columns'
 * sums, which gain one row a date; only the residuals near the date and the ends are computed.
 */
final class ResidualScan {
  private final ShiftedRelation relation;
  private final int order;
  private final double[] weights;
  private final int n;

  /** The longest lag of a product. */
  private final int reach;

  /** For each lag, the columns' products over all rows, as a triangle that holds both of a pair. */
  private final double[][] total;

  /** Those of the rows before the date. */
  private final double[][] early;

  /** Those of the rows that are under a lag from it. */
  private final double[][] soon;

  private final double[] before;
  private final double[] after;
  private final double[] u;
  private final double[] lagged;
  private final double[][] levels;
  private final SmallFactor factor;
  private final int[] jumps;
  private final int[] skipped;
  private final int[] near;

  /** Takes, for each order, the rising rows that are left out because the residuals jump there. */
  ResidualScan(ShiftedRelation relation, int order, Taper taper, IntFunction<int[]> leftOut) {
    jumps = leftOut.apply(1);
    skipped = leftOut.apply(order);
    near = IntStream.concat(IntStream.of(jumps), IntStream.of(skipped)).distinct().toArray();
    this.relation = relation;
    this.order = order;
    n = relation.rows.length;
    weights = IntStream.rangeClosed(0, taper.lags(n - 1)).mapToDouble(taper::weight).toArray();
    reach = Math.max(order, weights.length);
    int pairs = relation.before.length * (relation.before.length + 1) / 2;
    total = new double[reach + 1][pairs];
    early = new double[reach + 1][pairs];
    soon = new double[reach + 1][pairs];
    before = new double[pairs];
    after = new double[pairs];
    u = new double[n];
    lagged = new double[reach + 1];
    levels = new double[order + 1][order + 1];
    factor = new SmallFactor(order + 1);
  }

  /** ADF, Z_t and Z_α, where the new regime starts at each row from one to another. */
  double[][] run(int first, int last) {
    double[][] values = new double[3][last - first + 1];
    for (int lag = 0; lag <= reach; lag++) {
      for (int t = lag; t < n; t++) {
        if (t == first) {
          early[lag] = total[lag].clone();
        }
        add(total[lag], t, lag);
        if (t == Math.min(n, first + lag) - 1) {
          soon[lag] = total[lag].clone();
        }
      }
    }
    for (int date = first; date <= last; date++) {
      int place = date - first;
      // Where the break's own step would be left out, the statistics would have another
      // distribution.
      if (relation.moveTo(date) && Arrays.binarySearch(skipped, date) < 0) {
        sumProducts(date);
        values[0][place] = adf();
        correct(values, place);
      } else {
        Stream.of(values).forEach(statistic -> statistic[place] = Double.NaN);
      }
      for (int lag = 0; lag <= reach; lag++) {
        add(early[lag], date, lag);
        add(soon[lag], date + lag, lag);
      }
    }
    return values;
  }

  private void add(double[] sums, int t, int lag) {
    if (t < lag || t >= n) {
      return;
    }
    double[] now = relation.rows[t];
    double[] then = relation.rows[t - lag];
    int at = 0;
    for (int i = 0; i < now.length; i++) {
      for (int j = 0; j < i; j++) {
        sums[at++] += now[i] * then[j] + now[j] * then[i];
      }
      sums[at++] += now[i] * then[i];
    }
  }

  private void sumProducts(int date) {
    for (int i = 0, at = 0; i < relation.before.length; i++) {
      for (int j = 0; j <= i; j++, at++) {
        before[at] = relation.before[i] * relation.before[j];
        after[at] = relation.after[i] * relation.after[j];
      }
    }
    for (int i = 0; i < reach; i++) {
      u[i] = relation.residual(i);
      u[n - 1 - i] = relation.residual(n - 1 - i);
    }
    for (int t = Math.max(0, date - reach); t < Math.min(n, date + reach); t++) {
      u[t] = relation.residual(t);
    }
    for (int row : near) {
      for (int t = Math.max(0, row - reach); t < Math.min(n, row + reach); t++) {
        u[t] = relation.residual(t);
      }
    }
    for (int lag = 0; lag <= reach; lag++) {
      int from = Math.max(date, lag);
      double sum = LaggedProducts.dot(u, from, u, from - lag, Math.min(n, date + lag) - from);
      for (int at = 0; at < before.length; at++) {
        sum += before[at] * early[lag][at] + after[at] * (total[lag][at] - soon[lag][at]);
      }
      lagged[lag] = sum;
    }
  }

  /**
   * The columns are the lagged differences from the longest, the lagged level, and the difference.
   */
  private double adf() {
    for (int a = 0; a <= order; a++) {
      for (int b = a; b <= order; b++) {
        levels[a][b] =
            a == 0
                ? lagged[b] - LaggedProducts.dot(u, b, u, 0, order - b)
                : levels[a - 1][b - 1] + u[order - a] * u[order - b] - u[n - a] * u[n - b];
        levels[b][a] = levels[a][b];
      }
    }
    for (int t : skipped) {
      for (int a = 0; a <= order; a++) {
        for (int b = 0; b <= order; b++) {
          levels[a][b] -= u[t - a] * u[t - b];
        }
      }
    }
    double[][] m = factor.lower;
    int level = order - 1;
    for (int i = 0; i <= order; i++) {
      for (int j = 0; j <= i; j++) {
        m[i][j] = withLevel(i, lag(j)) - (j == level ? 0 : withLevel(i, lag(j) + 1));
      }
    }
    return factor.factor(order + 1)
        ? m[order][level] * m[order][order] * Math.sqrt(n - 2.0 * order - skipped.length)
        : Double.NaN;
  }

  private int lag(int column) {
    return column == order ? 0 : Math.max(1, order - 1 - column);
  }

  /** A column's product with the level at a lag. */
  private double withLevel(int column, int lag) {
    return levels[lag(column)][lag] - (column == order - 1 ? 0 : levels[lag(column) + 1][lag]);
  }

  private void correct(double[][] values, int place) {
    double squares = lagged[0] - u[n - 1] * u[n - 1];
    double products = lagged[1];
    for (int t : jumps) {
      squares -= u[t - 1] * u[t - 1];
      products -= u[t] * u[t - 1];
    }
    double root = products / squares;
    double longRun = 0;
    double shortRun = 0;
    for (int lag = 0; lag < weights.length; lag++) {
      double shorter =
          lag == 0 ? lagged[1] : lagged[lag - 1] - u[lag - 1] * u[0] - u[n - 1] * u[n - lag];
      double product =
          lagged[lag]
              - u[lag] * u[0]
              - root * (lagged[lag + 1] + shorter)
              + root * root * (lagged[lag] - u[n - 1] * u[n - 1 - lag])
              - atJumps(lag, root);
      shortRun = lag == 0 ? product : shortRun;
      longRun += weights[lag] * product;
    }
    double slope = root - 1 - (longRun - shortRun) / (2 * squares);
    values[1][place] = slope / Math.sqrt(longRun / n / squares);
    values[2][place] = n * slope;
  }

  /** The errors' products at a lag in which either is a jump. */
  private double atJumps(int lag, double root) {
    double sum = 0;
    for (int t : jumps) {
      double error = u[t] - root * u[t - 1];
      if (t - lag > 0) {
        sum += error * (u[t - lag] - root * u[t - lag - 1]);
      }
      if (t + lag < n && Arrays.binarySearch(jumps, t + lag) < 0) {
        sum += error * (u[t + lag] - root * u[t + lag - 1]);
      }
    }
    return sum;
  }
}
