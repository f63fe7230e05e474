package org.cointsim.internal.method.vecm.report;

import java.util.List;
import org.cointsim.estimate.VecmFit;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.regression.Regressor;

/** A fitted model's cointegrating relations, observation by observation. */
public final class Relations {
  private Relations() {}

  /** β′y_t with any restricted term: a row for each of the T observations, dated t. */
  public static double[][] of(VecmFit fit) {
    VecmTerms terms = (VecmTerms) fit.sample();
    // Z1 is lagged once, so the next observation's holds this one's levels.
    List<Regressor> levels = terms.design.tested();
    return Matrices.toRows(
        Matrices.of(
                terms.observations(),
                levels.size(),
                terms.variables.table(levels, terms.lags() + 1))
            .mult(Matrices.ofRows(fit.beta().values())));
  }
}
