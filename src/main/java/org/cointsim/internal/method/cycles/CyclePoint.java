package org.cointsim.internal.method.cycles;

import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.pattern.Ascent;
import org.ejml.simple.SimpleMatrix;

/**
 * A value of the parameters of a {@link CycleRegression}.
 *
 * @param beta β
 * @param xi ξ
 * @param eta η, with the rows of the relations last
 * @param residuals the residuals
 * @param logDet log det Ω, for the Ω that is best for them
 */
record CyclePoint(
    SimpleMatrix beta, SimpleMatrix xi, SimpleMatrix eta, SimpleMatrix residuals, double logDet)
    implements Ascent.Point {
  /** α = ξ η₁'. */
  SimpleMatrix alpha() {
    int rows = eta.getNumRows();
    return xi.mult(Matrices.rows(eta, rows - beta.getNumCols(), rows).transpose());
  }

  /** Θ = ξ η'. */
  SimpleMatrix theta() {
    return xi.mult(eta.transpose());
  }
}
