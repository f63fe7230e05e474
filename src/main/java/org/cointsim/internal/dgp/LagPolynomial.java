package org.cointsim.internal.dgp;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;

/**
 * The sum Σ A_i x_{t−i} over lags from 1, for a path that is stored a period after another. Zero
 * coefficients cost nothing.
 */
public final class LagPolynomial implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int width;

  /** For each equation, its coefficients, and how far from the period's start their values lie. */
  private final double[][] weights;

  private final int[][] offsets;

  /** Takes a square matrix of order {@code width} for each lag. */
  public LagPolynomial(int width, List<SimpleMatrix> lags) {
    this.width = width;
    weights = new double[width][];
    offsets = new int[width][];
    for (int i = 0; i < width; i++) {
      double[] row = new double[lags.size() * width];
      int[] places = new int[row.length];
      int count = 0;
      for (int offset = -row.length; offset < 0; offset++) {
        row[count] = lags.get((-offset - 1) / width).get(i, Math.floorMod(offset, width));
        places[count] = offset;
        count += row[count] == 0 ? 0 : 1;
      }
      weights[i] = Arrays.copyOf(row, count);
      offsets[i] = Arrays.copyOf(places, count);
    }
  }

  /** Adds the sum to each period from an index on, earliest first: an autoregression. */
  public void feedBack(double[] path, int from) {
    for (int period = from; period < path.length; period += width) {
      add(path, period);
    }
  }

  /**
   * The same for four paths at once, with the same digits. They share each coefficient, and none
   * waits for its own last sum.
   */
  public void feedBack(double[] a, double[] b, double[] c, double[] d, int from) {
    for (int period = from; period < a.length; period += width) {
      for (int i = 0; i < width; i++) {
        double[] row = weights[i];
        int[] places = offsets[i];
        int to = period + i;
        double sumA = a[to];
        double sumB = b[to];
        double sumC = c[to];
        double sumD = d[to];
        for (int k = 0; k < row.length; k++) {
          int at = period + places[k];
          sumA += row[k] * a[at];
          sumB += row[k] * b[at];
          sumC += row[k] * c[at];
          sumD += row[k] * d[at];
        }
        a[to] = sumA;
        b[to] = sumB;
        c[to] = sumC;
        d[to] = sumD;
      }
    }
  }

  /** Adds the sum to each period from an index on, latest first: a moving average. */
  void average(double[] path, int from) {
    for (int period = path.length - width; period >= from; period -= width) {
      add(path, period);
    }
  }

  private void add(double[] path, int period) {
    for (int i = 0; i < width; i++) {
      double[] row = weights[i];
      int[] places = offsets[i];
      double sum = path[period + i];
      for (int k = 0; k < row.length; k++) {
        sum += row[k] * path[period + places[k]];
      }
      path[period + i] = sum;
    }
  }
}
