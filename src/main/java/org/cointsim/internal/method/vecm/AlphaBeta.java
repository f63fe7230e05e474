package org.cointsim.internal.method.vecm;

import java.util.ArrayList;
import java.util.List;
import org.cointsim.internal.linalg.Canonical;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.regression.LevelsForm;
import org.ejml.simple.SimpleMatrix;

/**
 * The maximum-likelihood α and β under β = H φ and α = A ψ (Johansen 1995, chapters 7 and 8).
 *
 * @param beta β, with β' S₁₁ β = I
 * @param alpha the α that goes with it
 * @param levels the residuals of Z1 on Z2, whose moments are S₁₁
 * @param shortRun the regression of Z0 − Z1 β α' on Z2
 * @param logLikelihood the maximum
 */
public record AlphaBeta(
    SimpleMatrix beta,
    SimpleMatrix alpha,
    SimpleMatrix levels,
    Regression shortRun,
    double logLikelihood) {
  /** The estimates with no restriction but the rank. */
  public static AlphaBeta of(VecmDesign design, int rank) {
    return of(
        design,
        rank,
        SimpleMatrix.identity(design.z1.getNumCols()),
        SimpleMatrix.identity(design.z0.getNumCols()));
  }

  /**
   * The equations outside A's span have no error correction, so the likelihood factors, and the
   * rest is a reduced-rank regression given them. They are split off in units of equal size, so
   * that the series' scales do not matter.
   */
  public static AlphaBeta of(VecmDesign design, int rank, SimpleMatrix h, SimpleMatrix a) {
    double[] lengths = Matrices.columnLengths(design.z0);
    SimpleMatrix scaled = Matrices.scaleRows(a, i -> 1 / lengths[i]);
    SimpleMatrix basis = scaled.mult(Triangular.inverseRoot(scaled));
    SimpleMatrix adjusting = design.z0.mult(Matrices.scaleRows(basis, i -> 1 / lengths[i]));
    SimpleMatrix given =
        Matrices.beside(
            design.z2,
            design.z0.mult(Matrices.scaleRows(Matrices.complement(basis), i -> 1 / lengths[i])));

    SimpleMatrix vectors =
        h.mult(
            Matrices.columns(
                Canonical.of(adjusting, design.z1.mult(h), given).xWeights(), 0, rank));
    SimpleMatrix levels = Regression.of(design.z1, design.z2).residuals();
    SimpleMatrix beta = unit(design, vectors, levels);

    SimpleMatrix relations = design.z1.mult(beta);
    SimpleMatrix psi =
        Matrices.rows(
                Regression.of(adjusting, Matrices.beside(relations, given)).coefficients(), 0, rank)
            .transpose();
    return at(design, beta, Matrices.scaleRows(basis, i -> lengths[i]).mult(psi), levels);
  }

  /** The basis of some vectors' span that has β' S₁₁ β = I. */
  static SimpleMatrix unit(VecmDesign design, SimpleMatrix vectors, SimpleMatrix levels) {
    SimpleMatrix unit = vectors.mult(Triangular.inverseRoot(levels.mult(vectors)));
    return unit.mult(Canonical.signs(unit, Matrices.columnLengths(levels)))
        .scale(Math.sqrt(design.terms.observations()));
  }

  /** The rest of the model, given α and β. */
  static AlphaBeta at(
      VecmDesign design, SimpleMatrix beta, SimpleMatrix alpha, SimpleMatrix levels) {
    Regression shortRun =
        Regression.of(design.z0.minus(design.z1.mult(beta).mult(alpha.transpose())), design.z2);
    return new AlphaBeta(beta, alpha, levels, shortRun, design.logLikelihood(shortRun.residuals()));
  }

  /** Π = α β'. */
  SimpleMatrix impact() {
    return alpha.mult(beta.transpose());
  }

  /** The coefficients of Z2 and then Z1, with a row for each equation. */
  public SimpleMatrix weights() {
    return Matrices.beside(shortRun.coefficients().transpose(), impact());
  }

  /**
   * A_1 to A_p of the VAR in levels, with a column for each modelled and each weakly exogenous
   * series.
   */
  public List<SimpleMatrix> levelMatrices(VecmTerms terms) {
    SimpleMatrix given = shortRun.coefficients().transpose();
    List<SimpleMatrix> differences = new ArrayList<>();
    differences.add(
        Matrices.beside(
            SimpleMatrix.identity(terms.series().size()).negative(),
            Matrices.columns(given, terms.deterministicTerms(), terms.firstColumnOfLag(1))));
    for (int lag = 1; lag < terms.lags(); lag++) {
      differences.add(
          Matrices.columns(given, terms.firstColumnOfLag(lag), terms.firstColumnOfLag(lag + 1)));
    }
    return LevelsForm.matrices(Matrices.columns(impact(), 0, terms.variables.size()), differences);
  }

  /** The likelihood-ratio statistic of this model against a wider one. */
  public double against(AlphaBeta wider) {
    return Math.max(0, 2 * (wider.logLikelihood - logLikelihood));
  }
}
