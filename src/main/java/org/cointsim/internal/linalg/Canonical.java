package org.cointsim.internal.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.ejml.simple.SimpleMatrix;

/** Canonical correlations: the one reduced-rank regression that every estimator uses. */
public final class Canonical {
  private final double[] correlations;
  private final SimpleMatrix yWeights;
  private final SimpleMatrix xWeights;

  private Canonical(double[] correlations, SimpleMatrix yWeights, SimpleMatrix xWeights) {
    this.correlations = correlations;
    this.yWeights = yWeights;
    this.xWeights = xWeights;
  }

  /**
   * The canonical analysis of y and x, after {@code given} is regressed out of both. The columns
   * must be independent of one another and of {@code given}.
   *
   * <p>The correlations are the singular values of the product of two orthonormal bases (Björck and
   * Golub 1973), so they are real, and do not depend on the columns' scales.
   */
  public static Canonical of(SimpleMatrix y, SimpleMatrix x, SimpleMatrix given) {
    if (x.getNumCols() == 0) {
      return new Canonical(
          new double[0], new SimpleMatrix(y.getNumCols(), 0), new SimpleMatrix(0, 0));
    }
    SimpleMatrix both = Regression.of(Matrices.beside(x, y), given).residuals();
    SimpleMatrix xLeft = Matrices.columns(both, 0, x.getNumCols());
    SimpleMatrix yLeft = Matrices.columns(both, x.getNumCols(), both.getNumCols());
    SimpleMatrix xRoot = Triangular.inverseRoot(xLeft);
    SimpleMatrix yRoot = Triangular.inverseRoot(yLeft);
    DMatrixRMaj cosines = xLeft.mult(xRoot).transpose().mult(yLeft.mult(yRoot)).getDDRM();
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(cosines.numRows, cosines.numCols, true, true, true);
    if (!svd.decompose(cosines)) {
      throw new ArithmeticException("the canonical correlations did not converge");
    }
    DMatrixRMaj u = svd.getU(null, false);
    DMatrixRMaj w = svd.getW(null);
    DMatrixRMaj v = svd.getV(null, false);
    SingularOps_DDRM.descendingOrder(u, false, w, v, false);
    SimpleMatrix xWeights = xRoot.mult(SimpleMatrix.wrap(u));
    SimpleMatrix signs = signs(xWeights, Matrices.columnLengths(xLeft));
    return new Canonical(
        IntStream.range(0, w.numRows).mapToDouble(i -> Math.min(1, w.get(i, i))).toArray(),
        yRoot.mult(SimpleMatrix.wrap(v)).mult(signs),
        xWeights.mult(signs));
  }

  /**
   * The diagonal matrix of signs that makes positive, in each column of weights, the first one that
   * is more than rounding error beside the others, given the lengths of what they weigh.
   */
  public static SimpleMatrix signs(SimpleMatrix weights, double[] lengths) {
    SimpleMatrix scaled = Matrices.scaleRows(weights, i -> lengths[i]);
    double[] sizes = Matrices.columnLengths(scaled);
    SimpleMatrix signs = SimpleMatrix.identity(sizes.length);
    for (int j = 0; j < sizes.length; j++) {
      for (int k = 0; k < lengths.length; k++) {
        if (Math.abs(scaled.get(k, j)) > 1e-8 * sizes[j]) {
          signs.set(j, j, Math.signum(scaled.get(k, j)));
          break;
        }
      }
    }
    return signs;
  }

  /** The correlations, from the largest down; as many as the narrower matrix has columns. */
  public double[] correlations() {
    return correlations.clone();
  }

  /** Their squares, which are the eigenvalues of a reduced-rank regression. */
  public double[] squares() {
    return Arrays.stream(correlations).map(c -> c * c).toArray();
  }

  /** The weights of y's canonical variates, one to a column. Each variate has length 1. */
  public SimpleMatrix yWeights() {
    return yWeights;
  }

  /** The weights of x's canonical variates, likewise. They carry the rule of {@link #signs}. */
  public SimpleMatrix xWeights() {
    return xWeights;
  }
}
