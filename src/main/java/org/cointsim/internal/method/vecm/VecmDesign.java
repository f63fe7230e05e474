package org.cointsim.internal.method.vecm;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.estimate.VecmSample;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.Variables;
import org.cointsim.linalg.internal.Canonical;
import org.cointsim.linalg.internal.Matrices;
import org.cointsim.linalg.internal.Triangular;
import org.cointsim.model.Case;
import org.ejml.simple.SimpleMatrix;

/** A VECM's regression, reduced to the few rows of its {@link Triangular} factor. */
public final class VecmDesign {
  /** A regressor that others explain to this share of its length is theirs but for rounding. */
  private static final double DEPENDENT = 1e-11;

  /** An equation that fits to this share leaves 1 − λ with no correct digits. */
  private static final double EXACT_FIT = 1e-7;

  /** Keeps the factor's cubic cost to seconds. */
  private static final int MOST_COLUMNS = 2000;

  public final VecmTerms terms;
  public final SimpleMatrix z2;
  public final SimpleMatrix z1;
  public final SimpleMatrix z0;

  VecmDesign(VecmTerms terms) {
    this.terms = terms;
    List<VecmTerms.Term> all = terms.all();
    requireRoom(terms);
    terms.variables.requireIndependent();
    IntToDoubleFunction[] values =
        all.stream().map(VecmTerms.Term::value).toArray(IntToDoubleFunction[]::new);
    int lags = terms.lags();
    SimpleMatrix factor =
        Triangular.of(
            terms.observations(), all.size(), (t, j) -> values[j].applyAsDouble(lags + t));
    int regressors = all.size() - terms.z0.size();
    z2 = Matrices.columns(factor, 0, terms.z2.size());
    z1 = Matrices.columns(factor, terms.z2.size(), regressors);
    z0 = Matrices.columns(factor, regressors, all.size());
    requireIndependent(factor, regressors);
  }

  /** Applies a specification to data, choosing the lags if it asks for that. */
  public static VecmDesign of(VecmSpec spec, Series data) {
    Variables variables = new Variables(spec, data);
    return new VecmDesign(
        spec.lags()
            .criterion()
            .map(criterion -> LagChoice.choose(spec, variables, criterion))
            .orElseGet(
                () ->
                    new VecmTerms(
                        spec, variables, LagOrder.fixed(spec.lags().order().orElseThrow()))));
  }

  /** The design behind an estimator's sample. */
  public static VecmDesign of(VecmSample sample) {
    return new VecmDesign((VecmTerms) sample);
  }

  /** That design in another case. */
  public static VecmDesign of(VecmSample sample, Case deterministic) {
    return new VecmDesign(((VecmTerms) sample).with(deterministic));
  }

  /** The specification and the sample. */
  public VecmSample terms() {
    return terms;
  }

  /** The squared canonical correlations of Z0 and Z1 given Z2: Hamilton's 20.2.9. */
  public double[] eigenvalues() {
    return Arrays.stream(Canonical.of(z0, z1, z2).correlations()).map(r -> r * r).toArray();
  }

  /** Why the limiting distributions may not fit these data. */
  public List<String> cautions() {
    return Cautions.of(terms);
  }

  /** Refuses a rank that leaves no common trend. */
  public void requireTrends(int rank) {
    int series = terms.series().size();
    if (rank < 0 || rank >= series) {
      throw new InvalidInputException(
          "the rank must be from 0 to "
              + (series - 1)
              + ", which leaves "
              + series
              + " series a common trend, not "
              + rank);
    }
  }

  /** The Gaussian log-likelihood at its maximum over Ω, from the residuals: Hamilton's 20.2.10. */
  public double logLikelihood(SimpleMatrix residuals) {
    int t = terms.observations();
    return -t
        / 2.0
        * (z0.getNumCols() * (1 + Math.log(2 * Math.PI / t))
            + Triangular.logDeterminant(residuals));
  }

  static void requireRoom(VecmTerms terms) {
    int rows = terms.variables.data.length();
    String model =
        Numbers.counted(terms.lags(), "lag") + " of " + terms.variables.names.size() + " series";
    if (rows < terms.rowsNeeded()) {
      throw new InvalidInputException(
          "too few observations: "
              + model
              + " in case "
              + terms.deterministic()
              + " need at least "
              + terms.rowsNeeded()
              + " observations, and the data have "
              + rows
              + "; use fewer lags, series or dummies, or a longer sample");
    }
    if (terms.all().size() > MOST_COLUMNS) {
      throw new InvalidInputException(
          model
              + " make "
              + terms.all().size()
              + " columns in the regression, and the limit is "
              + MOST_COLUMNS
              + "; use fewer lags or series");
    }
  }

  private void requireIndependent(SimpleMatrix factor, int regressors) {
    int[] dependent = Triangular.firstDependence(factor, DEPENDENT);
    double[] lengths = Matrices.columnLengths(factor);
    for (int j = regressors; j < lengths.length && dependent.length == 0; j++) {
      if (Math.abs(factor.get(j, j)) <= EXACT_FIT * lengths[j]) {
        dependent = Triangular.firstDependence(factor, EXACT_FIT);
      }
    }
    if (dependent.length > 0) {
      List<VecmTerms.Term> all = terms.all();
      List<String> sources =
          Arrays.stream(dependent).mapToObj(j -> all.get(j).source()).distinct().toList();
      throw new InvalidInputException(
          "from "
              + terms.label(0)
              + " to "
              + terms.label(terms.observations() - 1)
              + ", "
              + String.join(", ", sources)
              + (sources.size() > 1
                  ? " are collinear, counting lags"
                  : dependent.length > 1
                      ? " is an exact function of its own lags"
                      : " does not vary")
              + "; leave one column out, or change the lags or the sample");
    }
  }
}
