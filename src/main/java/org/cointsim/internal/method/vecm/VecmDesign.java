package org.cointsim.internal.method.vecm;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.estimate.VecmSample;
import org.cointsim.inference.Method;
import org.cointsim.internal.linalg.Canonical;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Complaints;
import org.cointsim.internal.text.Numbers;
import org.cointsim.model.Case;
import org.ejml.simple.SimpleMatrix;

/** A VECM's regression, reduced to the few rows of its {@link Triangular} factor. */
public final class VecmDesign {

  /** An equation that fits to this share leaves 1 − λ with no correct digits. */
  private static final double EXACT_FIT = 1e-7;

  public final VecmTerms terms;
  public final SimpleMatrix z2;
  public final SimpleMatrix z1;
  public final SimpleMatrix z0;

  VecmDesign(VecmTerms terms, SimpleMatrix factor) {
    this.terms = terms;
    Design design = terms.design;

    z2 = Matrices.columns(factor, 0, design.given().size());
    z1 = Matrices.columns(factor, design.given().size(), design.regressors());
    z0 = Matrices.columns(factor, design.regressors(), design.width());
    requireIndependent(factor, design.regressors());
  }

  /** Applies a specification to data, choosing the lags if it asks for that. */
  public static VecmDesign of(VecmSpec spec, Series data) {
    Variables variables = spec.variables(data);
    LagSearch search = search(spec, data, variables, design -> design);
    requireRoom(new VecmTerms(spec, data, variables, LagOrder.fixed(search.most())));
    return new VecmTerms(spec, data, variables, search.choose(variables.checked())).solved();
  }

  static LagSearch search(
      VecmSpec spec, Series data, Variables variables, UnaryOperator<Design> arranged) {
    return new LagSearch(
        spec.lags(),
        variables.rows,
        lags -> arranged.apply(new VecmTerms(spec, data, variables, LagOrder.fixed(lags)).design));
  }

  /** The design behind an estimator's sample. */
  public static VecmDesign of(VecmSample sample) {
    return ((VecmTerms) sample).solved();
  }

  /** The same model in another case. */
  public VecmDesign with(Case deterministic) {
    return terms.with(deterministic).solved();
  }

  /** The squared canonical correlations of Z0 and Z1 given Z2: Hamilton's 20.2.9. */
  public double[] eigenvalues() {
    return Canonical.of(z0, z1, z2).squares();
  }

  /** Why the limiting distributions may not fit these data. */
  public List<String> cautions() {
    return terms.checks(Method.ASYMPTOTIC).notices();
  }

  /** Refuses a rank that leaves no common trend. */
  public void requireTrends(int rank) {
    int series = terms.series().size();
    Complaints.requireWithin(
        "the rank", rank, 0, series - 1, ", which leaves " + series + " series a common trend");
  }

  /** The Gaussian log-likelihood at its maximum over Ω, from the residuals: Hamilton's 20.2.10. */
  public double logLikelihood(SimpleMatrix residuals) {
    int t = terms.observations();
    return -t
        / 2.0
        * (z0.getNumCols() * (1 + Math.log(2 * Math.PI / t))
            + Triangular.logDeterminant(residuals));
  }

  private static void requireRoom(VecmTerms terms) {
    int rows = terms.variables.rows;
    int columns = terms.design.width();
    String model =
        Numbers.counted(terms.lags(), "lag") + " of " + terms.variables.names.size() + " series";
    if (rows < columns + terms.lags()) {
      throw new InvalidInputException(
          "too few observations: "
              + model
              + " in case "
              + terms.deterministic()
              + " need at least "
              + (columns + terms.lags())
              + " observations, and the data have "
              + rows
              + "; use fewer lags, series or dummies, or a longer sample");
    }
    if (columns > Variables.MOST_COLUMNS) {
      throw new InvalidInputException(
          model
              + " make "
              + columns
              + " columns in the regression, and the limit is "
              + Variables.MOST_COLUMNS
              + "; use fewer lags or series");
    }
  }

  private void requireIndependent(SimpleMatrix factor, int regressors) {
    int[] dependent = Triangular.firstDependence(factor, Variables.DEPENDENT);
    double[] lengths = Matrices.columnLengths(factor);
    for (int j = regressors; j < lengths.length && dependent.length == 0; j++) {
      if (Math.abs(factor.get(j, j)) <= EXACT_FIT * lengths[j]) {
        dependent = Triangular.firstDependence(factor, EXACT_FIT);
      }
    }
    if (dependent.length > 0) {
      List<Regressor> all = terms.design.columns();
      List<String> sources =
          Arrays.stream(dependent).mapToObj(j -> source(all.get(j))).distinct().toList();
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

  /** What a user knows a column by. */
  private String source(Regressor column) {
    return switch (column.kind()) {
      case POLYNOMIAL -> column.index() == 0 ? "the constant" : "the trend";
      case SHIFT, IMPULSE -> "the break's term " + terms.variables.name(column);
      case SEASON -> "the seasonals";
      default -> "column '" + terms.names(List.of(column)).get(0) + "'";
    };
  }
}
