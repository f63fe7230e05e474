package org.cointsim.estimate.internal;

import org.cointsim.linalg.internal.Matrices;
import org.cointsim.linalg.internal.Pivots;
import org.cointsim.linalg.internal.Regression;
import org.cointsim.linalg.internal.Triangular;
import org.ejml.simple.SimpleMatrix;

/**
 * Asymptotic standard errors of a VECM (Johansen 1995, chapter 13). β converges faster than the
 * rest, which are those of a regression with β known.
 *
 * <p>Every covariance matrix is a Kronecker product, so an entry's error is a factor for its row
 * times a factor for its column. Ω is divided here by T less the parameters per equation.
 */
final class StandardErrors {
  final SimpleMatrix beta;
  final SimpleMatrix alpha;
  final SimpleMatrix pi;

  /** A row for each equation and a column for each of Z2. */
  final SimpleMatrix shortRun;

  StandardErrors(
      VecmDesign design, LongRun longRun, Normalised normalised, SimpleMatrix h, SimpleMatrix a) {
    int n = design.z0.getNumCols();
    int rank = normalised.rows.length;
    int parameters = n * design.z2.getNumCols() + rank * (a.getNumCols() + h.getNumCols() - rank);
    int degreesOfFreedom = design.terms.observations() - parameters / n;
    SimpleMatrix root = longRun.shortRun().residuals().divide(Math.sqrt(degreesOfFreedom));
    SimpleMatrix whitener = Triangular.inverseRoot(root).transpose();
    beta =
        Matrices.outer(
            Matrices.rowLengths(rootOfBeta(longRun.levels(), normalised.rows, h)),
            Matrices.rowLengths(Triangular.inverseRoot(whitener.mult(normalised.alpha))));

    Regression relations = Regression.of(design.z1.mult(normalised.beta), design.z2);
    SimpleMatrix relationRoot = Triangular.inverseRoot(relations.residuals());
    double[] equations = Matrices.rowLengths(a.mult(Triangular.inverseRoot(whitener.mult(a))));
    alpha = Matrices.outer(equations, Matrices.rowLengths(relationRoot));
    pi = Matrices.outer(equations, Matrices.rowLengths(normalised.beta.mult(relationRoot)));

    SimpleMatrix direct =
        Matrices.outer(
            Matrices.columnLengths(root), Matrices.rowLengths(Triangular.inverseRoot(design.z2)));
    SimpleMatrix throughAlpha =
        Matrices.outer(equations, Matrices.rowLengths(relations.coefficients().mult(relationRoot)));
    shortRun =
        Matrices.of(
            n,
            design.z2.getNumCols(),
            (i, j) -> Math.hypot(direct.get(i, j), throughAlpha.get(i, j)));
  }

  /**
   * A root of the rows' factor in the covariance of a β in H's span with the identity in some rows.
   */
  static SimpleMatrix rootOfBeta(SimpleMatrix levels, int[] rows, SimpleMatrix h) {
    SimpleMatrix free =
        Pivots.freeDirections(
            h, Matrices.unitVectors(h.getNumRows(), rows), Matrices.columnLengths(levels));
    return free.mult(Triangular.inverseRoot(levels.mult(free)));
  }
}
