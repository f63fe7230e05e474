package org.cointsim.internal.method.breaks;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cointsim.internal.linalg.SmallFactor;
import org.cointsim.internal.regression.LaggedProducts;
import org.cointsim.internal.regression.Taper;

/**
 * Gregory and Hansen's statistics at each date, in time that is linear in the rows. All follow from
 * the residuals' sums of lagged products. In each regime those are quadratic forms in the columns'
 * sums, which gain one row a date; only the residuals near the date and the ends are computed.
 */
final class ResidualScan {
  /** The dates that are taken together, so that the inner loops are long and the memory small. */
  private static final int DATES = 128;

  private final ShiftedRelation relation;
  private final int order;
  private final double[] weights;
  private final int n;

  /** The longest lag of a product. */
  private final int reach;

  /** The columns, with that many zeros at each end. */
  private final double[][] padded;

  /** For each pair of columns and each lag, their products in the rows before the date. */
  private final double[][] early;

  /** Those whose rows are both from the date on. */
  private final double[][] late;

  private final double[] u;
  private final double[] lagged;
  private final double[][] levels;
  private final SmallFactor factor;
  private final int[] jumps;
  private final int[] skipped;

  /** The rows near which the residuals are computed: the date, the ends, and those left out. */
  private final int[] near;

  /** Takes, for each order, the rising rows that are left out because the residuals jump there. */
  ResidualScan(ShiftedRelation relation, int order, Taper taper, IntFunction<int[]> leftOut) {
    jumps = leftOut.apply(1);
    skipped = leftOut.apply(order);
    this.relation = relation;
    this.order = order;
    n = relation.columns[0].length;
    near =
        IntStream.concat(
                IntStream.of(0, 0, n),
                IntStream.concat(IntStream.of(jumps), IntStream.of(skipped)).distinct())
            .toArray();
    weights = IntStream.rangeClosed(0, taper.lags(n - 1)).mapToDouble(taper::weight).toArray();
    reach = Math.max(order, weights.length);
    int pairs = relation.before.length * (relation.before.length + 1) / 2;
    early = new double[pairs][reach + 1];
    late = new double[pairs][reach + 1];
    padded = new double[relation.columns.length][n + 2 * reach];
    for (int j = 0; j < padded.length; j++) {
      System.arraycopy(relation.columns[j], 0, padded[j], reach, n);
    }
    u = new double[n];
    lagged = new double[reach + 1];
    levels = new double[order + 1][order + 1];
    factor = new SmallFactor(order + 1);
  }

  /** ADF, Z_t and Z_α, where the new regime starts at each row from one to another. */
  double[][] run(int first, int last) {
    double[][] values = new double[3][last - first + 1];
    for (int i = 0, pair = 0; i < padded.length; i++) {
      for (int j = 0; j <= i; j++, pair++) {
        for (int lag = 0; lag <= reach; lag++) {
          early[pair][lag] = products(padded[i], padded[j], lag, 0, first);
          late[pair][lag] = products(padded[i], padded[j], lag, first + lag, n);
        }
      }
    }
    for (int start = first; start <= last; start += DATES) {
      run(start, Math.min(DATES, last + 1 - start), values, start - first);
    }
    return values;
  }

  private void run(int start, int count, double[][] values, int place) {
    double[][] before = new double[count][];
    double[][] after = new double[count][];
    boolean[] regular = new boolean[count];
    for (int d = 0; d < count; d++) {
      // Where the break's own step would be left out, the statistics would have another
      // distribution.
      regular[d] = relation.moveTo(start + d) && Arrays.binarySearch(skipped, start + d) < 0;
      before[d] = relation.before.clone();
      after[d] = relation.after.clone();
    }
    double[][] sums = withinRegimes(start, before, after);
    for (int d = 0, date = start; d < count; d++, date++) {
      if (!regular[d]) {
        for (double[] statistic : values) {
          statistic[place + d] = Double.NaN;
        }
        continue;
      }
      near[0] = date;
      for (int row : near) {
        relation.residuals(before[d], Math.max(0, row - reach), Math.min(date, row + reach), u);
        relation.residuals(after[d], Math.max(date, row - reach), Math.min(n, row + reach), u);
      }
      for (int lag = 0; lag <= reach; lag++) {
        int from = Math.max(date, lag);
        lagged[lag] =
            sums[lag][d]
                + LaggedProducts.dot(u, from, u, from - lag, Math.min(n, date + lag) - from);
      }
      values[0][place + d] = adf();
      correct(values, place + d);
    }
  }

  /**
   * Two columns' products at a lag, both ways round, whose later rows are from one up to another.
   */
  private double products(double[] x, double[] y, int lag, int from, int to) {
    return LaggedProducts.dot(x, reach + from, y, reach + from - lag, to - from)
        + LaggedProducts.dot(y, reach + from, x, reach + from - lag, to - from);
  }

  /** For each lag and each of the next dates, the residuals' products that lie within a regime. */
  private double[][] withinRegimes(int start, double[][] before, double[][] after) {
    double[][] sums = new double[reach + 1][before.length];
    double[] old = new double[before.length];
    double[] later = new double[before.length];
    for (int i = 0, pair = 0; i < padded.length; i++) {
      for (int j = 0; j <= i; j++, pair++) {
        for (int d = 0; d < old.length; d++) {
          old[d] = (i == j ? 0.5 : 1) * before[d][i] * before[d][j];
          later[d] = (i == j ? 0.5 : 1) * after[d][i] * after[d][j];
        }
        double[] x = padded[i];
        double[] y = padded[j];
        for (int lag = 0; lag <= reach; lag++) {
          double[] sum = sums[lag];
          double first = early[pair][lag];
          double second = late[pair][lag];
          for (int d = 0; d < sum.length; d++) {
            int t = reach + start + d;
            sum[d] += old[d] * first + later[d] * second;
            first += x[t] * y[t - lag] + y[t] * x[t - lag];
            second -= x[t + lag] * y[t] + y[t + lag] * x[t];
          }
          early[pair][lag] = first;
          late[pair][lag] = second;
        }
      }
    }
    return sums;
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
