package org.cointsim.internal.regression;

import org.cointsim.InvalidInputException;
import org.ejml.simple.SimpleMatrix;

/**
 * A design on some data, in every row that its lags leave.
 *
 * @param design the columns
 * @param factor their triangular factor
 * @param order the order in levels
 * @param observations T
 */
public record SolvedDesign(Design design, SimpleMatrix factor, LagOrder order, int observations) {
  /** Solves a design by QR. Throws {@link InvalidInputException} if it does not fit the data. */
  public static SolvedDesign of(Design design, Variables variables, LagOrder order) {
    return new SolvedDesign(
        design,
        variables.factor(
            design.columns(), design.dependent().size(), order.order(), variables.rows),
        order,
        variables.rows - order.order());
  }

  /** A statistic. */
  public double value(Formula formula) {
    return formula.of(design, factor::get, observations, new double[design.width()]);
  }

  /** The coefficients of the first equation. */
  public double[] coefficients() {
    return design.solve(factor::get, new double[design.regressors()]);
  }

  /** Whether the divisor of {@link Formula#NORMALISED} is positive, as its distribution assumes. */
  public boolean normalises() {
    return Formula.divisor(design, factor::get, new double[design.width()]) > 0;
  }
}
