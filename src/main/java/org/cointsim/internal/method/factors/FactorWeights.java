package org.cointsim.internal.method.factors;

import java.util.ArrayList;
import java.util.List;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.internal.linalg.Canonical;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.method.vecm.AlphaBeta;
import org.cointsim.internal.method.vecm.LikelihoodRatios;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.ejml.simple.SimpleMatrix;

/**
 * The maximum-likelihood α⊥ = G θ when β = H φ: Theorems 1 and 3 of Gonzalo and Granger (1995).
 *
 * <p>Once α⊥ is fixed, the other equations have no rank restriction, so (A.17) holds for any H.
 * With as many columns in H as relations, it gives their (27).
 */
final class FactorWeights {
  private final VecmDesign design;
  private final int rank;

  FactorWeights(VecmDesign design, int rank) {
    this.design = design;
    this.rank = rank;
  }

  /** The last n − r eigenvectors of (29), times G, with α⊥' S₀₀ α⊥ = I. */
  SimpleMatrix estimate(SimpleMatrix g, SimpleMatrix h) {
    SimpleMatrix changes = Regression.of(design.z0, design.z2).residuals();
    SimpleMatrix combined = changes.mult(g);
    SimpleMatrix correlated =
        Canonical.of(design.z0.mult(g), design.z1.mult(h), design.z2).yWeights();
    // Where H has fewer columns than G, the other eigenvalues are zero.
    SimpleMatrix uncorrelated =
        Triangular.inverseRoot(combined)
            .mult(Matrices.complement(Triangular.of(combined).mult(correlated)));
    int all = g.getNumCols();
    SimpleMatrix weights =
        g.mult(Matrices.columns(Matrices.beside(correlated, uncorrelated), all - factors(), all));
    return weights
        .mult(Canonical.signs(weights, Matrices.columnLengths(changes)))
        .scale(Math.sqrt(design.terms.observations()));
  }

  /** The span of the α that is orthogonal to some weights. */
  SimpleMatrix adjustments(SimpleMatrix weights) {
    return Matrices.complement(weights, Matrices.columnLengths(design.z0));
  }

  /** The tests of H, of A or G, and of both. A given β is maintained, and is not tested. */
  List<ChiSquaredTest> tests(SimpleMatrix g, SimpleMatrix h, SimpleMatrix a, boolean given) {
    SimpleMatrix anyBeta = SimpleMatrix.identity(h.getNumRows());
    AlphaBeta inH = AlphaBeta.of(design, rank, h, SimpleMatrix.identity(a.getNumRows()));
    int onBeta = rank * (h.getNumRows() - h.getNumCols());
    int onWeights = factors() * (g.getNumRows() - g.getNumCols());
    int onAlpha = rank * (a.getNumRows() - a.getNumCols());
    if (given || onBeta == 0) {
      return onWeights > 0
          ? List.of(ofWeights(restricted(g, h).against(inH), onWeights))
          : onAlpha > 0
              ? List.of(
                  LikelihoodRatios.ofAlpha(AlphaBeta.of(design, rank, h, a).against(inH), onAlpha))
              : List.of();
    }
    AlphaBeta free = AlphaBeta.of(design, rank);
    List<ChiSquaredTest> tests =
        new ArrayList<>(
            LikelihoodRatios.ofSpans(design, free, h, a).stream()
                .map(LikelihoodRatios.Ratio::test)
                .toList());
    if (onWeights > 0) {
      AlphaBeta both = restricted(g, h);
      tests.add(ofWeights(restricted(g, anyBeta).against(free), onWeights));
      tests.add(
          new ChiSquaredTest(
              "lr_beta_weights",
              "both lie in their spans",
              both.against(free),
              onBeta + onWeights));
      tests.add(
          new ChiSquaredTest(
              "lr_weights_given_beta",
              "the weights do, given that beta does",
              both.against(inH),
              onWeights));
    }
    return List.copyOf(tests);
  }

  private static ChiSquaredTest ofWeights(double value, int degreesOfFreedom) {
    return new ChiSquaredTest(
        "lr_weights", "the weights lie in their span", value, degreesOfFreedom);
  }

  private AlphaBeta restricted(SimpleMatrix g, SimpleMatrix h) {
    return AlphaBeta.of(design, rank, h, adjustments(estimate(g, h)));
  }

  private int factors() {
    return design.z0.getNumCols() - rank;
  }
}
