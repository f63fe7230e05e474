package org.cointsim.internal.method.vecm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.internal.linalg.Canonical;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.model.Case;
import org.ejml.simple.SimpleMatrix;

/** The likelihood-ratio tests of a VECM at a given rank (Hamilton 1994, section 20.3). */
public final class LikelihoodRatios {
  private LikelihoodRatios() {}

  /** Each restriction alone and both together, all against the {@code free} model with neither. */
  public static List<ChiSquaredTest> ofSpans(
      VecmDesign design, AlphaBeta free, SimpleMatrix h, SimpleMatrix a) {
    int rank = free.beta().getNumCols();
    int onBeta = rank * (h.getNumRows() - h.getNumCols());
    int onAlpha = rank * (a.getNumRows() - a.getNumCols());
    List<ChiSquaredTest> tests = new ArrayList<>();
    if (onBeta > 0) {
      tests.add(
          ofBeta(
              AlphaBeta.of(design, rank, h, SimpleMatrix.identity(a.getNumRows())).against(free),
              onBeta));
    }
    if (onAlpha > 0) {
      tests.add(
          ofAlpha(
              AlphaBeta.of(design, rank, SimpleMatrix.identity(h.getNumRows()), a).against(free),
              onAlpha));
    }
    if (onBeta > 0 && onAlpha > 0) {
      tests.add(
          new ChiSquaredTest(
              "lr_beta_alpha",
              "both lie in their spans",
              AlphaBeta.of(design, rank, h, a).against(free),
              onBeta + onAlpha));
    }
    return tests;
  }

  public static ChiSquaredTest ofBeta(double value, int degreesOfFreedom) {
    return new ChiSquaredTest("lr_beta", "beta lies in its span", value, degreesOfFreedom);
  }

  public static ChiSquaredTest ofAlpha(double value, int degreesOfFreedom) {
    return new ChiSquaredTest("lr_alpha", "alpha lies in its span", value, degreesOfFreedom);
  }

  /** The tests of the spans, and of the last unrestricted deterministic term. */
  static List<ChiSquaredTest> of(VecmDesign design, int rank, SimpleMatrix h, SimpleMatrix a) {
    AlphaBeta free = AlphaBeta.of(design, rank);
    List<ChiSquaredTest> tests = new ArrayList<>(ofSpans(design, free, h, a));
    int trends = a.getNumRows() - rank;
    Case deterministic = design.terms.deterministic();
    int unrestricted = JohansenCases.unrestrictedTerms(deterministic);
    if (trends > 0 && unrestricted > 0 && !JohansenCases.hasRestrictedTerm(deterministic)) {
      boolean linear = unrestricted == 1;
      VecmDesign narrower = design.with(linear ? Case.RCONST : Case.RTREND);
      AlphaBeta restricted = AlphaBeta.of(narrower, rank);
      tests.add(
          new ChiSquaredTest(
              linear ? "lr_no_trend" : "lr_no_quadratic_trend",
              linear ? "no linear trend (case rconst)" : "no quadratic trend (case rtrend)",
              restricted.against(free),
              trends * (narrower.z1.getNumCols() - design.z1.getNumCols())));
    }
    return List.copyOf(tests);
  }

  /** The p-value of leaving one row out of β. The rank must be from 1 to the other rows' number. */
  static double exclusion(VecmDesign design, double[] eigenvalues, int rank, int row) {
    int rows = design.z1.getNumCols();
    SimpleMatrix others = Matrices.of(rows, rows - 1, (i, j) -> i == (j < row ? j : j + 1) ? 1 : 0);

    double[] without = Canonical.of(design.z0, design.z1.mult(others), design.z2).correlations();
    double sum =
        IntStream.range(0, rank)
            .mapToDouble(i -> Math.log1p(-without[i] * without[i]) - Math.log1p(-eigenvalues[i]))
            .sum();
    return ChiSquaredDistribution.of(rank).survivalProbability(design.terms.observations() * sum);
  }
}
