package org.cointsim.internal.simulate.limit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cointsim.internal.linalg.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/**
 * The moment matrices of one replication in EJML, written as docs/simulation/method.md states them.
 *
 * <p>Column k of {@code levels} and {@code increments} is w_k and ξ_k, for the three polynomials.
 * As in {@link LaneMoments}, {@code a} is A_0 and {@code b} is B_3.
 */
public final class PlainMoments {
  private final DMatrixRMaj levels;
  private final DMatrixRMaj increments;
  private final DMatrixRMaj a;
  private final DMatrixRMaj b;

  private final int polynomials;

  private PlainMoments(
      int polynomials, DMatrixRMaj levels, DMatrixRMaj increments, DMatrixRMaj a, DMatrixRMaj b) {
    this.polynomials = polynomials;
    this.levels = levels;
    this.increments = increments;
    this.a = a;
    this.b = b;
  }

  /** Draws the next replication. */
  public static PlainMoments next(Expansion expansion, VariableDraws[] variables) {
    if (expansion instanceof Segmented segmented) {
      return segmented(segmented, variables);
    }
    DMatrixRMaj draws =
        new DMatrixRMaj(variables.length, VariableDraws.length(expansion, variables.length));
    for (int i = 0; i < variables.length; i++) {
      variables[i].next(draws.data, i * draws.numCols);
    }
    return expansion instanceof Legendre legendre
        ? legendre(legendre, draws)
        : randomWalk((RandomWalk) expansion, draws);
  }

  /** A_d = ∫ W dW', after projecting out d polynomials. */
  public DMatrixRMaj a(int d) {
    DMatrixRMaj projected = a.copy();
    for (int k = 0; k < d; k++) {
      CommonOps_DDRM.multAddTransB(
          -1, columns(levels, k, k + 1), columns(increments, k, k + 1), projected);
    }
    return projected;
  }

  /** B_d = ∫ W W', after projecting out d polynomials. */
  public DMatrixRMaj b(int d) {
    DMatrixRMaj projected = b.copy();
    for (int k = polynomials - 1; k >= d; k--) {
      CommonOps_DDRM.multAddTransB(columns(levels, k, k + 1), columns(levels, k, k + 1), projected);
    }
    return projected;
  }

  /** Coordinate i of w_k. */
  public double level(int k, int i) {
    return levels.get(i, k);
  }

  /** Coordinate i of ξ_k. */
  public double increment(int k, int i) {
    return increments.get(i, k);
  }

  private static PlainMoments segmented(Segmented expansion, VariableDraws[] all) {
    int size = all.length / expansion.lengths.length;
    SimpleMatrix a = new SimpleMatrix(size, size);
    SimpleMatrix b = a;
    SimpleMatrix start = new SimpleMatrix(size, 1);
    SimpleMatrix w = new SimpleMatrix(size, 0);
    SimpleMatrix xi = w;
    for (int j = 0; j < expansion.lengths.length; j++) {
      PlainMoments own = next(expansion.each, Arrays.copyOfRange(all, j * size, (j + 1) * size));
      double v = expansion.lengths[j];
      SimpleMatrix rise = SimpleMatrix.wrap(columns(own.increments, 0, 1)).scale(Math.sqrt(v));
      SimpleMatrix level = start;
      a = a.plus(v, SimpleMatrix.wrap(own.a)).plus(start.mult(rise.transpose()));
      b = b.plus(v * v, SimpleMatrix.wrap(own.b));
      w =
          Matrices.beside(
              w,
              Matrices.of(
                  size,
                  Expansion.POLYNOMIALS,
                  (i, k) -> v * own.level(k, i) + (k == 0 ? Math.sqrt(v) * level.get(i) : 0)));
      xi =
          Matrices.beside(
              xi, Matrices.of(size, Expansion.POLYNOMIALS, (i, k) -> own.increment(k, i)));
      start = start.plus(rise);
    }
    SimpleMatrix basis = Matrices.ofRows(expansion.basis).transpose();
    return new PlainMoments(
        expansion.polynomials(),
        w.mult(basis).getDDRM(),
        xi.mult(basis).getDDRM(),
        a.getDDRM(),
        b.getDDRM());
  }

  private static PlainMoments legendre(Legendre legendre, DMatrixRMaj draws) {
    int size = draws.numRows;
    int n = legendre.terms();
    DMatrixRMaj xi = new DMatrixRMaj(size, n + 2);
    CommonOps_DDRM.insert(columns(draws, 0, n + 1), xi, 0, 0);
    DMatrixRMaj w = new DMatrixRMaj(size, n + 2);
    DMatrixRMaj real = new DMatrixRMaj(size, size);
    DMatrixRMaj imaginary = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int k = 0; k <= n + 1; k++) {
        double before = k == 0 ? xi.get(i, 0) / 2 : Legendre.link(k - 1) * xi.get(i, k - 1);
        w.set(i, k, before - (k < n ? Legendre.link(k) * xi.get(i, k + 1) : 0));
      }
      for (int j = 0; j <= i; j++) {
        real.set(i, j, draws.get(i, n + 1 + 2 * j));
        imaginary.set(i, j, j < i ? draws.get(i, n + 2 + 2 * j) : 0);
      }
    }
    DMatrixRMaj later = columns(w, Expansion.POLYNOMIALS, n + 2);
    DMatrixRMaj b = CommonOps_DDRM.multTransB(later, later, null);
    CommonOps_DDRM.multAddTransB(legendre.realWeight(), real, real, b);
    CommonOps_DDRM.multAddTransB(legendre.realWeight(), imaginary, imaginary, b);
    DMatrixRMaj a = CommonOps_DDRM.multTransB(w, xi, null);
    CommonOps_DDRM.multAddTransB(legendre.imaginaryWeight(), imaginary, real, a);
    CommonOps_DDRM.multAddTransB(-legendre.imaginaryWeight(), real, imaginary, a);
    CommonOps_DDRM.addEquals(a, -0.5, CommonOps_DDRM.identity(size));
    return new PlainMoments(Expansion.POLYNOMIALS, w, xi, a, b);
  }

  private static PlainMoments randomWalk(RandomWalk walk, DMatrixRMaj draws) {
    int steps = walk.steps();
    DMatrixRMaj step = columns(draws, 0, steps);
    DMatrixRMaj lagged = new DMatrixRMaj(draws.numRows, steps);
    for (int i = 0; i < draws.numRows; i++) {
      for (int t = 1; t < steps; t++) {
        lagged.set(i, t, lagged.get(i, t - 1) + step.get(i, t - 1) / steps);
      }
    }
    DMatrixRMaj basis =
        new DMatrixRMaj(
            IntStream.range(0, Expansion.POLYNOMIALS)
                .mapToObj(walk::polynomial)
                .toArray(double[][]::new));
    DMatrixRMaj w = CommonOps_DDRM.multTransB(lagged, basis, null);
    DMatrixRMaj b = CommonOps_DDRM.multTransB(lagged, lagged, null);
    CommonOps_DDRM.multAddTransB(-1, w, w, b);
    return new PlainMoments(
        Expansion.POLYNOMIALS,
        w,
        CommonOps_DDRM.multTransB(step, basis, null),
        CommonOps_DDRM.multTransB(lagged, step, null),
        b);
  }

  private static DMatrixRMaj columns(DMatrixRMaj matrix, int from, int to) {
    return CommonOps_DDRM.extract(matrix, 0, matrix.numRows, from, to);
  }
}
