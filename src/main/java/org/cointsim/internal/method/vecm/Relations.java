package org.cointsim.internal.method.vecm;

import org.cointsim.estimate.VecmFit;

/** A fitted model's cointegrating relations, observation by observation. */
public final class Relations {
  private Relations() {}

  /** β′y_t with any restricted term: a row for each of the T observations, dated t. */
  public static double[][] of(VecmFit fit) {
    VecmTerms terms = (VecmTerms) fit.sample();
    double[][] beta = fit.beta().values();
    double[][] rows = new double[terms.observations()][fit.rank()];
    for (int t = 0; t < rows.length; t++) {
      for (int i = 0; i < beta.length; i++) {
        // Z1 is lagged once, so the next observation's holds this one's levels.
        double level = terms.z1.get(i).value().applyAsDouble(t + terms.lags() + 1);
        for (int j = 0; j < rows[t].length; j++) {
          rows[t][j] += beta[i][j] * level;
        }
      }
    }
    return rows;
  }
}
