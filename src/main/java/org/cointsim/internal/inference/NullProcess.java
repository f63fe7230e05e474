package org.cointsim.internal.inference;

import java.util.List;
import org.cointsim.estimate.VecmFit;
import org.cointsim.internal.method.vecm.FittedVecm;
import org.cointsim.internal.method.vecm.Spans;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.regression.LevelsForm;
import org.cointsim.linalg.internal.Matrices;
import org.ejml.simple.SimpleMatrix;

/**
 * A fitted VECM as a rule that makes its modelled series again: y_t = Σ A_i y_{t−i} + offset_t +
 * ε_t. Matrices have a column for each series.
 *
 * @param lags the matrices A_i
 * @param initial the rows before the first observation
 * @param offsets what the deterministic terms, dummies and weakly exogenous series add to each row
 * @param residuals the rows ε_t
 */
public record NullProcess(
    List<SimpleMatrix> lags, SimpleMatrix initial, SimpleMatrix offsets, SimpleMatrix residuals) {
  /** The estimates at a rank. */
  public static NullProcess of(VecmDesign design, int rank) {
    VecmFit fit = FittedVecm.of(design, rank, Spans.NONE);
    int n = design.terms.series().size();
    int order = design.terms.lags();
    double[][] levels = design.terms.variables.levels;
    List<SimpleMatrix> lags =
        fit.levels().stream().map(rows -> Matrices.of(n, n, (i, j) -> rows[i][j])).toList();
    SimpleMatrix residuals = new SimpleMatrix(fit.residuals());
    SimpleMatrix offsets =
        Matrices.of(
            residuals.getNumRows(),
            n,
            (t, i) -> {
              double offset = levels[i][order + t] - residuals.get(t, i);
              for (int lag = 1; lag <= order; lag++) {
                for (int j = 0; j < n; j++) {
                  offset -= lags.get(lag - 1).get(i, j) * levels[j][order + t - lag];
                }
              }
              return offset;
            });
    return new NullProcess(lags, Matrices.of(order, n, (t, i) -> levels[i][t]), offsets, residuals);
  }

  /** The modulus of its largest root. */
  public double largestRoot() {
    return LevelsForm.roots(lags, Matrices.columnLengths(residuals))[0][2];
  }
}
