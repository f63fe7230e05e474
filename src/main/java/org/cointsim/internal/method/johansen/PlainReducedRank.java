package org.cointsim.internal.method.johansen;

import java.util.Arrays;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Variables;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.simple.SimpleMatrix;

/**
 * The reduced-rank regression of {@link LaneReducedRank} in EJML. It works from sums of products
 * where they keep enough digits, and else by QR, as the estimator does.
 */
final class PlainReducedRank {
  /** A column that keeps less of its sum of squares leaves fewer than about nine digits. */
  static final double LEAST_SHARE = 1e-6;

  private final Design design;
  private final DMatrixRMaj products;
  private final DMatrixRMaj factor;
  private final DMatrixRMaj residual;
  private final DMatrixRMaj explained;
  private final DMatrixRMaj square;
  private final CholeskyDecomposition_F64<DMatrixRMaj> cholesky =
      new CholeskyDecompositionInner_DDRM(true);
  private final EigenDecomposition_F64<DMatrixRMaj> eigen;

  PlainReducedRank(Design design) {
    this.design = design;
    int z0 = design.dependent().size();
    products = new DMatrixRMaj(design.width(), design.width());
    factor = products.createLike();
    residual = new DMatrixRMaj(z0, z0);
    explained = new DMatrixRMaj(z0, design.tested().size());
    square = residual.createLike();
    eigen = DecompositionFactory_DDRM.eig(z0, false, true);
  }

  /**
   * Writes −T log(1 − λ) for each eigenvalue, from the largest down; NaN if the columns are
   * dependent.
   *
   * @param rows a row for each of the regression's columns, in order
   */
  void solve(DMatrixRMaj rows, double[] statistics) {
    if (!factorProducts(rows) && !factorRows(rows)) {
      Arrays.fill(statistics, Double.NaN);
      return;
    }
    int regressors = design.regressors();
    int z0 = residual.numRows;
    CommonOps_DDRM.extract(factor, regressors, design.given().size(), explained);
    CommonOps_DDRM.extract(factor, regressors, regressors, residual);
    TriangularSolver_DDRM.solveL(residual.data, explained.data, z0, design.tested().size());
    CommonOps_DDRM.multOuter(explained, square);
    boolean converged = eigen.decompose(square);
    for (int i = 0; i < z0; i++) {
      statistics[i] = converged ? eigen.getEigenvalue(i).real : Double.NaN;
    }
    toStatistics(statistics, rows.numCols);
  }

  /** Turns eigenvalues μ into T log(1 + μ), from the largest down. */
  static void toStatistics(double[] values, int observations) {
    for (int i = 0; i < values.length; i++) {
      double statistic = observations * StrictMath.log1p(Math.max(0, values[i]));
      int place = i;
      for (; place > 0 && values[place - 1] < statistic; place--) {
        values[place] = values[place - 1];
      }
      values[place] = statistic;
    }
  }

  private boolean factorProducts(DMatrixRMaj rows) {
    CommonOps_DDRM.multOuter(rows, products);
    factor.setTo(products);
    if (!cholesky.decompose(factor)) {
      return false;
    }
    for (int i = 0; i < factor.numRows; i++) {
      if (!(factor.get(i, i) * factor.get(i, i) > LEAST_SHARE * products.get(i, i))) {
        return false;
      }
    }
    return true;
  }

  private boolean factorRows(DMatrixRMaj rows) {
    SimpleMatrix upper = Triangular.of(rows.numCols, rows.numRows, (t, j) -> rows.get(j, t));
    CommonOps_DDRM.transpose(upper.getDDRM(), factor);
    return Triangular.firstDependence(upper, Variables.DEPENDENT).length == 0;
  }
}
