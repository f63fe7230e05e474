package org.cointsim.internal.simulate.lanes;

import static org.cointsim.internal.simulate.lanes.Lanes.SPECIES;
import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;

/**
 * All the eigenvalues of symmetric matrices, by cyclic Jacobi rotations. The sweeps are fixed in
 * number, so that a lane's result does not depend on its neighbours.
 */
public final class Jacobi {
  /** Adding and subtracting this rounds a negligible tangent to zero, before it can underflow. */
  private static final double FLUSH = 0x1p-20;

  private Jacobi() {}

  /**
   * Turns the packed matrix {@code a} nearly diagonal; the caller checks how nearly. The two
   * elements at {@code scratch} are overwritten.
   */
  public static void diagonalise(double[] m, int a, int n, int scratch) {
    // Enough for nearly every matrix: 5 at order 4, 7 at order 12 and 9 at order 50.
    int sweeps = n <= 2 ? 1 : 3 + (Integer.SIZE - Integer.numberOfLeadingZeros(n * n * n)) * 2 / 5;
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int q = 1; q < n; q++) {
        for (int p = 0; p < q; p++) {
          annihilate(m, at(a, p, p), at(a, q, q), at(a, q, p), scratch);
          for (int k = 0; k < n; k++) {
            if (k != p && k != q) {
              rotate(m, at(a, k, p), at(a, k, q), scratch);
            }
          }
        }
      }
    }
  }

  private static int at(int a, int i, int j) {
    return a + Lanes.packed(Math.max(i, j)) + Math.min(i, j) * WIDTH;
  }

  /** Rotates a 2 × 2 block to diagonal form, and leaves the cosine and the sine at {@code to}. */
  private static void annihilate(double[] m, int pp, int qq, int pq, int to) {
    DoubleVector first = DoubleVector.fromArray(SPECIES, m, pp);
    DoubleVector second = DoubleVector.fromArray(SPECIES, m, qq);
    DoubleVector off = DoubleVector.fromArray(SPECIES, m, pq);
    DoubleVector gap = second.sub(first).mul(0.5);
    DoubleVector radius = gap.fma(gap, off.mul(off)).sqrt().add(Double.MIN_NORMAL);
    DoubleVector signed =
        gap.reinterpretAsLongs()
            .and(Long.MIN_VALUE)
            .or(radius.reinterpretAsLongs())
            .reinterpretAsDoubles();
    DoubleVector tangent = off.div(gap.add(signed)).add(FLUSH).sub(FLUSH);
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector cosine = one.div(tangent.fma(tangent, one).sqrt());
    DoubleVector shift = tangent.mul(off);
    first.sub(shift).intoArray(m, pp);
    second.add(shift).intoArray(m, qq);
    DoubleVector.zero(SPECIES).intoArray(m, pq);
    cosine.intoArray(m, to);
    tangent.mul(cosine).intoArray(m, to + WIDTH);
  }

  private static void rotate(double[] m, int kp, int kq, int angle) {
    DoubleVector cosine = DoubleVector.fromArray(SPECIES, m, angle);
    DoubleVector sine = DoubleVector.fromArray(SPECIES, m, angle + WIDTH);
    DoubleVector x = DoubleVector.fromArray(SPECIES, m, kp);
    DoubleVector y = DoubleVector.fromArray(SPECIES, m, kq);
    x.mul(cosine).sub(y.mul(sine)).intoArray(m, kp);
    x.fma(sine, y.mul(cosine)).intoArray(m, kq);
  }
}
