package org.cointsim.internal.method.longrun;

import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.checks.Checks;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Remedy;
import org.ejml.simple.SimpleMatrix;

/** What the estimators of one long-run relation share. */
public final class OneRelation {
  private OneRelation() {}

  /** Some data in their roles, if a relation can hold among them. */
  public static Variables variables(EquationTerms terms, Series data) {
    Variables variables = terms.variables(data).checked();
    if (variables.size() < 2) {
      throw new InvalidInputException(
          "a long-run relation needs two series or more, the dependent one first; "
              + Remedy.CHOOSE_SERIES);
    }
    return variables;
  }

  /**
   * The checks of what a fit of one relation assumes.
   *
   * @param conditional whether it is the first series' error-correction equation
   */
  public static Checks checks(EquationTerms terms, Variables variables, boolean conditional) {
    return new Checks(variables, EquationCases.polynomials(terms.deterministic()))
        .assume(Checks.USUAL)
        .assume(
            Assumption.NO_FEEDBACK,
            ", and these standard errors assume that only the first series does; fit vecm allows for that")
        .unless(!conditional, Assumption.NO_FEEDBACK);
  }

  /** Minus the first coefficients over the next one, with errors by the delta method. */
  public static EquationFit.Terms ratios(List<String> names, LeastSquares fit) {
    int k = names.size();
    SimpleMatrix b = fit.coefficients();
    double adjustment = b.get(k);
    SimpleMatrix beta = Matrices.of(k, 1, (i, j) -> -b.get(i) / adjustment);
    SimpleMatrix jacobian =
        Matrices.of(
            k,
            b.getNumRows(),
            (i, j) -> j == i ? -1 / adjustment : j == k ? -beta.get(i) / adjustment : 0);
    return new EquationFit.Terms(names, beta, jacobian.mult(fit.classicalRoot()), 0);
  }
}
