package org.cointsim.internal.simulate.lanes;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

/**
 * The largest eigenvalue of positive semi-definite matrices, by {@link Householder} reduction and
 * {@link Laguerre} iteration.
 *
 * <p>It works on several vectors of matrices, the planes, and takes each step on all of them in
 * turn. One plane's square root or division then overlaps with the next one's arithmetic.
 */
public final class TopEigenvalue {
  /** Even a root of multiplicity 99 needs far fewer; a simple one needs about four. */
  private static final int MAX_STEPS = 1000;

  /** Some lane nearly always needs these steps, so they are taken without asking. */
  private static final int FIRST_STEPS = 2;

  /** Above this order the planes do not fit the first-level cache together, and go one by one. */
  private static final int SHARED_ORDER = 16;

  /** The offsets of one plane's operands. Householder's p and q lend their room to Laguerre. */
  private record Plane(int matrix, int scalars, int p, int q, int off) {}

  private final Plane[] planes;
  private final int zeros;
  private final int[] moving;

  /** Reserves room for matrices up to an order. */
  public TopEigenvalue(Arena arena, int planeCount, int maxOrder) {
    planes = new Plane[planeCount];
    for (int p = 0; p < planeCount; p++) {
      planes[p] =
          new Plane(
              arena.reserve(maxOrder * (maxOrder + 1) / 2),
              arena.reserve(Laguerre.STATE),
              arena.reserve(maxOrder),
              arena.reserve(maxOrder),
              arena.reserve(maxOrder));
    }
    moving = new int[planeCount];
    zeros = arena.reserve(maxOrder);
  }

  /** The offset at which to put a plane's packed matrix. {@link #reduce} overwrites it. */
  public int matrix(int plane) {
    return planes[plane].matrix;
  }

  /** Turns the planes' matrices of order n, at least 2, into tridiagonal form. */
  public void reduce(double[] m, int n) {
    int shared = Math.min(n, SHARED_ORDER);
    for (int p = 0; p < planes.length; p++) {
      for (int k = n - 1; k >= shared; k--) {
        step(m, n, k, p, p + 1);
      }
    }
    for (int k = shared - 1; k >= 2; k--) {
      step(m, n, k, 0, planes.length);
    }
    for (Plane plane : planes) {
      update(m, plane, n, 1);
      Householder.magnitude(m, plane.off + WIDTH, plane.matrix + WIDTH);
    }
  }

  /**
   * Sets consecutive elements at {@code to} to the largest eigenvalues of the reduced matrices, or
   * of their leading blocks A of order n, at least 2.
   *
   * <p>The reduction turns x, the row below such a block, into a multiple of the last unit vector.
   * So it has reduced A + x x' too, whose eigenvalues {@code addBorder} asks for instead.
   */
  public void solve(double[] m, int to, int n, boolean addBorder) {
    for (Plane plane : planes) {
      int corner = addBorder ? plane.off + n * WIDTH : zeros;
      Laguerre.bound(m, plane.scalars, plane.matrix, n, plane.q, plane.off, corner);
    }
    for (Plane plane : planes) {
      Laguerre.start(m, plane.scalars, n, plane.q, plane.off, plane.p);
    }
    iterate(m, n);
    for (int p = 0; p < planes.length; p++) {
      Laguerre.finish(m, to + p * WIDTH, planes[p].scalars);
    }
  }

  private void step(double[] m, int n, int k, int from, int to) {
    for (int p = from; p < to; p++) {
      Plane plane = planes[p];
      Householder.reflector(
          m, plane.matrix + Lanes.packed(k), k, plane.scalars, plane.off + k * WIDTH);
    }
    for (int p = from; p < to; p++) {
      update(m, planes[p], n, k);
    }
    for (int p = from; p < to; p++) {
      Plane plane = planes[p];
      Householder.updateLastRow(m, plane.matrix, k, plane.scalars, plane.p, plane.q);
    }
  }

  private void update(double[] m, Plane plane, int n, int k) {
    boolean first = k == n - 1;
    Householder.updateAndMultiply(
        m,
        plane.matrix,
        k,
        plane.scalars,
        plane.p,
        first ? zeros : plane.matrix + Lanes.packed(k + 1),
        first ? zeros : plane.q);
  }

  private void iterate(double[] m, int n) {
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      int count = 0;
      for (Plane plane : planes) {
        if (steps < FIRST_STEPS || Laguerre.moving(m, plane.scalars)) {
          Laguerre.evaluate(m, plane.scalars, n, plane.q, plane.p);
          moving[count++] = plane.scalars;
        }
      }
      if (count == 0) {
        return;
      }
      Laguerre.step(m, moving, count, n);
    }
    throw new ArithmeticException("the largest eigenvalue of a simulated matrix did not converge");
  }
}
