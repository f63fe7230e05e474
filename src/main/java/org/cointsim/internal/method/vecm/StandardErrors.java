package org.cointsim.internal.method.vecm;

import java.util.Arrays;
import java.util.Set;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.linalg.internal.Matrices;
import org.cointsim.linalg.internal.Pivots;
import org.cointsim.linalg.internal.Regression;
import org.cointsim.linalg.internal.Triangular;
import org.ejml.simple.SimpleMatrix;

/**
 * Asymptotic standard errors of a VECM (Johansen 1995, chapter 13). β converges faster than the
 * rest, so those of α and of stationary regressors take it as known. Its error does count in Π,
 * where it may be the only one, and in the constant, the trend and the dummies, where the levels'
 * large mean multiplies it.
 *
 * <p>Every covariance matrix is a Kronecker product, so an entry's error is a factor for its row
 * times a factor for its column. Ω is divided here by T less the parameters per equation.
 */
public final class StandardErrors {
  /** The columns that move the levels for good, as a dummy does if it is a step. */
  private static final Set<Regressor.Kind> SHIFTS =
      Set.of(Regressor.Kind.POLYNOMIAL, Regressor.Kind.DUMMY, Regressor.Kind.SHIFT);

  final SimpleMatrix beta;
  final SimpleMatrix alpha;
  final SimpleMatrix pi;

  /** A row for each equation and a column for each of Z2. */
  final SimpleMatrix shortRun;

  StandardErrors(
      VecmDesign design, AlphaBeta longRun, Normalised normalised, SimpleMatrix h, SimpleMatrix a) {
    int n = design.z0.getNumCols();
    int rank = normalised.rows.length;
    int parameters = n * design.z2.getNumCols() + rank * (a.getNumCols() + h.getNumCols() - rank);
    int degreesOfFreedom = design.terms.observations() - parameters / n;
    SimpleMatrix root = longRun.shortRun().residuals().divide(Math.sqrt(degreesOfFreedom));
    SimpleMatrix whitener = Triangular.inverseRoot(root).transpose();
    SimpleMatrix betaRows = rootOfBeta(longRun.levels(), normalised.rows, h);
    SimpleMatrix betaColumns = Triangular.inverseRoot(whitener.mult(normalised.alpha));
    beta = Matrices.outer(Matrices.rowLengths(betaRows), Matrices.rowLengths(betaColumns));
    double[] loadings = Matrices.rowLengths(normalised.alpha.mult(betaColumns));

    Regression relations = Regression.of(design.z1.mult(normalised.beta), design.z2);
    SimpleMatrix relationRoot = Triangular.inverseRoot(relations.residuals());
    double[] equations = Matrices.rowLengths(a.mult(Triangular.inverseRoot(whitener.mult(a))));
    alpha = Matrices.outer(equations, Matrices.rowLengths(relationRoot));
    // A change of β along itself is one of α, so only its change apart from the relations counts
    // here.
    SimpleMatrix moments = longRun.levels().transpose().mult(longRun.levels().mult(longRun.beta()));
    SimpleMatrix apart =
        Pivots.freeDirections(h, moments, Matrices.columnLengths(longRun.levels()));
    SimpleMatrix betaApart = apart.mult(Triangular.inverseRoot(longRun.levels().mult(apart)));
    pi =
        RankErrors.together(
            Matrices.outer(equations, Matrices.rowLengths(normalised.beta.mult(relationRoot))),
            Matrices.outer(loadings, Matrices.rowLengths(betaApart)));

    SimpleMatrix direct =
        Matrices.outer(
            Matrices.columnLengths(root), Matrices.rowLengths(Triangular.inverseRoot(design.z2)));
    SimpleMatrix throughAlpha =
        Matrices.outer(equations, Matrices.rowLengths(relations.coefficients().mult(relationRoot)));
    double[] levels =
        Matrices.rowLengths(Regression.of(design.z1, design.z2).coefficients().mult(betaApart));
    Arrays.setAll(
        levels, j -> SHIFTS.contains(design.terms.design.given().get(j).kind()) ? levels[j] : 0);
    shortRun =
        RankErrors.together(
            RankErrors.together(direct, throughAlpha), Matrices.outer(loadings, levels));
  }

  /**
   * A root of the rows' factor in the covariance of a β in H's span with the identity in some rows.
   */
  public static SimpleMatrix rootOfBeta(SimpleMatrix levels, int[] rows, SimpleMatrix h) {
    SimpleMatrix free =
        Pivots.freeDirections(
            h, Matrices.unitVectors(h.getNumRows(), rows), Matrices.columnLengths(levels));
    return free.mult(Triangular.inverseRoot(levels.mult(free)));
  }
}
