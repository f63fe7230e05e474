package org.cointsim.internal.simulate.lanes;

import static org.cointsim.internal.simulate.lanes.Lanes.OFFSETS;
import static org.cointsim.internal.simulate.lanes.Lanes.SPECIES;
import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/**
 * A regression's last t ratio in windows, from the running sums of its columns' products. Each row
 * of those sums is a packed matrix. A ratio is kept as t |t|, which needs no root.
 */
public final class WindowRatios {
  private WindowRatios() {}

  /**
   * Raises the element {@code best} to the greatest sign · t |t| among the windows that end at a
   * row and start from row 0 to another, in a regression on two columns.
   */
  public static void ofTwo(double[] m, int best, int sums, int end, int lastStart, double sign) {
    int last = (sums + 6 * end * WIDTH) & OFFSETS;
    DoubleVector e0 = DoubleVector.fromArray(SPECIES, m, last);
    DoubleVector e1 = DoubleVector.fromArray(SPECIES, m, last + WIDTH);
    DoubleVector e2 = DoubleVector.fromArray(SPECIES, m, last + 2 * WIDTH);
    DoubleVector e3 = DoubleVector.fromArray(SPECIES, m, last + 3 * WIDTH);
    DoubleVector e4 = DoubleVector.fromArray(SPECIES, m, last + 4 * WIDTH);
    DoubleVector e5 = DoubleVector.fromArray(SPECIES, m, last + 5 * WIDTH);
    DoubleVector most = DoubleVector.fromArray(SPECIES, m, best);
    for (int start = 0; start <= lastStart; start++) {
      int at = (sums + 6 * start * WIDTH) & OFFSETS;
      DoubleVector cc = e0.sub(DoubleVector.fromArray(SPECIES, m, at));
      DoubleVector xc = e1.sub(DoubleVector.fromArray(SPECIES, m, at + WIDTH));
      DoubleVector yc = e3.sub(DoubleVector.fromArray(SPECIES, m, at + 3 * WIDTH));
      DoubleVector xx =
          e2.sub(DoubleVector.fromArray(SPECIES, m, at + 2 * WIDTH)).mul(cc).sub(xc.mul(xc));
      DoubleVector yx =
          e4.sub(DoubleVector.fromArray(SPECIES, m, at + 4 * WIDTH)).mul(cc).sub(yc.mul(xc));
      DoubleVector yy =
          e5.sub(DoubleVector.fromArray(SPECIES, m, at + 5 * WIDTH)).mul(cc).sub(yc.mul(yc));
      DoubleVector ratio =
          yx.mul(yx.abs()).mul(sign * (end - start - 2)).div(xx.mul(yy).sub(yx.mul(yx)));
      most = most.blend(ratio, ratio.compare(VectorOperators.GT, most));
    }
    most.add(0.0).intoArray(m, best);
  }

  /** Sets {@code count} elements at {@code to} to those at x less those at y. */
  public static void difference(double[] m, int to, int x, int y, int count) {
    for (int k = 0; k < count * WIDTH; k += WIDTH) {
      DoubleVector.fromArray(SPECIES, m, x + k)
          .sub(DoubleVector.fromArray(SPECIES, m, y + k))
          .intoArray(m, to + k);
    }
  }

  /** Raises {@code best} to scale · t |t| of one window, whose factor has n regressors. */
  public static void raise(double[] m, int best, int factor, int n, double scale) {
    int row = factor + Lanes.packed(n);
    DoubleVector t =
        DoubleVector.fromArray(SPECIES, m, row + (n - 1) * WIDTH)
            .mul(DoubleVector.fromArray(SPECIES, m, row + n * WIDTH));
    DoubleVector ratio = t.mul(t.abs()).mul(scale);
    DoubleVector most = DoubleVector.fromArray(SPECIES, m, best);
    most.blend(ratio, ratio.compare(VectorOperators.GT, most)).intoArray(m, best);
  }
}
