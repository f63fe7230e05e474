package org.cointsim.internal.method.cycles;

import org.cointsim.internal.linalg.Canonical;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.ejml.simple.SimpleMatrix;

/**
 * Warne's (2008) equation 9, y = lags Γ' + levels β α' + ε, on the few rows of a triangular factor
 * and with the unrestricted terms regressed out.
 *
 * @param y Δy_t
 * @param lags its lags
 * @param levels y_{t−1}, and any restricted term
 * @param observations T
 */
record CycleRegression(SimpleMatrix y, SimpleMatrix lags, SimpleMatrix levels, int observations) {
  /** A design's regression, in the data's own units. */
  static CycleRegression of(VecmDesign design) {
    int first = design.terms.firstColumnOfLag(1);
    SimpleMatrix all = Matrices.beside(Matrices.beside(design.z2, design.z1), design.z0);
    // The design is a triangular factor, so its lower rows are the residuals on its first columns.
    SimpleMatrix left = Matrices.rows(all, first, all.getNumRows());
    int levels = design.z2.getNumCols();
    int y = levels + design.z1.getNumCols();
    return new CycleRegression(
        Matrices.columns(left, y, left.getNumCols()),
        Matrices.columns(left, first, levels),
        Matrices.columns(left, levels, y),
        design.terms.observations());
  }

  /**
   * The same regression with each block orthonormal, for a β that is {@code basis} times its own.
   */
  CycleRegression orthonormal(SimpleMatrix basis) {
    return new CycleRegression(
        Matrices.orthonormal(y), Matrices.orthonormal(lags), levels.mult(basis), observations);
  }

  /** z_t: the lagged differences, and then the relations. */
  SimpleMatrix regressors(SimpleMatrix beta) {
    return Matrices.beside(lags, levels.mult(beta));
  }

  /** The canonical analysis of y and some regressors. */
  Canonical canonical(SimpleMatrix x) {
    return Canonical.of(y, x, new SimpleMatrix(y.getNumRows(), 0));
  }

  /** Stage two: the best ξ and η for a β. */
  CyclePoint given(SimpleMatrix beta, int cycles) {
    SimpleMatrix z = regressors(beta);
    SimpleMatrix eta = Matrices.columns(canonical(z).xWeights(), 0, cycles);
    return at(beta, y.transpose().mult(z.mult(eta)), eta);
  }

  /** The residuals and the likelihood at some parameters. */
  CyclePoint at(SimpleMatrix beta, SimpleMatrix xi, SimpleMatrix eta) {
    SimpleMatrix residuals = y.minus(regressors(beta).mult(eta).mult(xi.transpose()));
    return new CyclePoint(
        beta,
        xi,
        eta,
        residuals,
        Triangular.logDeterminant(residuals) - y.getNumCols() * Math.log(observations));
  }

  /** The best β for as many cycles as relations, when the two reduced ranks are one. */
  SimpleMatrix merged(int rank) {
    SimpleMatrix vectors =
        Matrices.columns(canonical(Matrices.beside(lags, levels)).xWeights(), 0, rank);
    return Matrices.rows(vectors, lags.getNumCols(), vectors.getNumRows());
  }
}
