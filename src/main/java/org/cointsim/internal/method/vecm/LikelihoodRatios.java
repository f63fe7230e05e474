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

  /**
   * A test, and the model under its null.
   *
   * @param deterministic that model's case
   * @param onBeta whether it confines β to its span
   * @param onAlpha likewise for α
   */
  public record Ratio(ChiSquaredTest test, Case deterministic, boolean onBeta, boolean onAlpha) {}

  /** Each restriction alone and both together, all against the {@code free} model with neither. */
  public static List<Ratio> ofSpans(
      VecmDesign design, AlphaBeta free, SimpleMatrix h, SimpleMatrix a) {
    int rank = free.beta().getNumCols();
    int onBeta = rank * (h.getNumRows() - h.getNumCols());
    int onAlpha = rank * (a.getNumRows() - a.getNumCols());
    Case same = design.terms.deterministic();
    List<Ratio> tests = new ArrayList<>();
    if (onBeta > 0) {
      double value =
          AlphaBeta.of(design, rank, h, SimpleMatrix.identity(a.getNumRows())).against(free);
      tests.add(new Ratio(ofBeta(value, onBeta), same, true, false));
    }
    if (onAlpha > 0) {
      double value =
          AlphaBeta.of(design, rank, SimpleMatrix.identity(h.getNumRows()), a).against(free);
      tests.add(new Ratio(ofAlpha(value, onAlpha), same, false, true));
    }
    if (onBeta > 0 && onAlpha > 0) {
      double value = AlphaBeta.of(design, rank, h, a).against(free);
      tests.add(
          new Ratio(
              new ChiSquaredTest(
                  "lr_beta_alpha", "both lie in their spans", value, onBeta + onAlpha),
              same,
              true,
              true));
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
  static List<Ratio> of(VecmDesign design, int rank, SimpleMatrix h, SimpleMatrix a) {
    AlphaBeta free = AlphaBeta.of(design, rank);
    List<Ratio> tests = new ArrayList<>(ofSpans(design, free, h, a));
    int trends = a.getNumRows() - rank;
    Case deterministic = design.terms.deterministic();
    int unrestricted = JohansenCases.unrestrictedTerms(deterministic);
    if (trends > 0 && unrestricted > 0 && !JohansenCases.hasRestrictedTerm(deterministic)) {
      boolean linear = unrestricted == 1;
      VecmDesign narrower = design.with(linear ? Case.RCONST : Case.RTREND);
      AlphaBeta restricted = AlphaBeta.of(narrower, rank);
      ChiSquaredTest test =
          new ChiSquaredTest(
              linear ? "lr_no_trend" : "lr_no_quadratic_trend",
              linear ? "no linear trend (case rconst)" : "no quadratic trend (case rtrend)",
              restricted.against(free),
              trends * (narrower.z1.getNumCols() - design.z1.getNumCols()));
      tests.add(new Ratio(test, narrower.terms.deterministic(), false, false));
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
