package org.cointsim.internal.simulate.lanes;

import static org.cointsim.internal.simulate.lanes.Lanes.SPECIES;
import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.cointsim.internal.linalg.Columns;

/**
 * The rotations of {@link Columns#squaredSingularValues} for many small matrices, with the same
 * bits. That method then finds their columns orthogonal already.
 */
public final class OneSided {
  private OneSided() {}

  /**
   * Rotates the columns of some matrices of one shape, whose number is a multiple of the width.
   *
   * @param m room for one such matrix in each lane, and three more elements
   */
  public static void rotate(double[][][] matrices, double[] m) {
    int column = matrices[0][0].length * WIDTH;
    int end = matrices[0].length * column;
    for (int first = 0; first < matrices.length; first += WIDTH) {
      copy(matrices, first, m, true);
      boolean rotated = true;
      for (int sweep = 0; rotated && sweep < Columns.MOST_SWEEPS; sweep++) {
        rotated = false;
        for (int b = column; b < end; b += column) {
          for (int a = 0; a < b; a += column) {
            dot(m, end, a, a, column);
            dot(m, end + WIDTH, b, b, column);
            dot(m, end + 2 * WIDTH, a, b, column);
            rotated |= makeOrthogonal(m, end, a, b, column);
          }
        }
      }
      copy(matrices, first, m, false);
    }
  }

  private static void copy(double[][][] matrices, int first, double[] m, boolean inwards) {
    for (int lane = 0; lane < WIDTH; lane++) {
      int at = lane;
      for (double[] column : matrices[first + lane]) {
        for (int i = 0; i < column.length; i++, at += WIDTH) {
          m[at] = inwards ? column[i] : m[at];
          column[i] = m[at];
        }
      }
    }
  }

  private static void dot(double[] m, int to, int a, int b, int length) {
    DoubleVector even = DoubleVector.zero(SPECIES);
    DoubleVector odd = even;
    int i = 0;
    for (; i + WIDTH < length; i += 2 * WIDTH) {
      even =
          DoubleVector.fromArray(SPECIES, m, a + i)
              .mul(DoubleVector.fromArray(SPECIES, m, b + i))
              .add(even);
      odd =
          DoubleVector.fromArray(SPECIES, m, a + i + WIDTH)
              .mul(DoubleVector.fromArray(SPECIES, m, b + i + WIDTH))
              .add(odd);
    }
    DoubleVector sum = DoubleVector.zero(SPECIES).add(even).add(odd);
    sum.intoArray(m, to);
    if (i < length) {
      DoubleVector.fromArray(SPECIES, m, a + i)
          .mul(DoubleVector.fromArray(SPECIES, m, b + i))
          .add(sum)
          .intoArray(m, to);
    }
  }

  /** Rotates two columns in the lanes that need it, and tells whether any did. */
  private static boolean makeOrthogonal(double[] m, int dots, int a, int b, int length) {
    DoubleVector aa = DoubleVector.fromArray(SPECIES, m, dots);
    DoubleVector bb = DoubleVector.fromArray(SPECIES, m, dots + WIDTH);
    DoubleVector ab = DoubleVector.fromArray(SPECIES, m, dots + 2 * WIDTH);
    VectorMask<Double> needed = aa.sqrt().mul(Columns.ORTHOGONAL).mul(bb.sqrt()).lt(ab.abs());
    if (!needed.anyTrue()) {
      return false;
    }
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector cotangent = bb.sub(aa).div(ab.add(ab));
    DoubleVector size = cotangent.abs();
    DoubleVector root =
        size.mul(size).add(one).sqrt().blend(size, size.compare(VectorOperators.GT, 1e100));
    DoubleVector sign =
        cotangent
            .reinterpretAsLongs()
            .and(Long.MIN_VALUE)
            .or(one.reinterpretAsLongs())
            .reinterpretAsDoubles();
    DoubleVector tangent = sign.div(size.add(root));
    DoubleVector cosine = one.div(tangent.mul(tangent).add(one).sqrt());
    DoubleVector sine = cosine.mul(tangent);
    for (int i = 0; i < length; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, m, a + i);
      DoubleVector y = DoubleVector.fromArray(SPECIES, m, b + i);
      x.blend(x.mul(cosine).sub(y.mul(sine)), needed).intoArray(m, a + i);
      y.blend(x.mul(sine).add(y.mul(cosine)), needed).intoArray(m, b + i);
    }
    return true;
  }
}
