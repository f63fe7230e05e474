package org.cointsim.internal.method.vecm;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;

/**
 * A VECM's regressors, before it meets any data.
 *
 * @param deterministic the deterministic case
 * @param lags the VAR order, or how to choose it
 * @param seasons the seasons in a year, or 1 for none
 * @param dummies the names of the unrestricted regressors
 * @param weaklyExogenous the names of the I(1) series that get no equation
 */
public record VecmSpec(
    Case deterministic, Lags lags, int seasons, List<String> dummies, List<String> weaklyExogenous)
    implements Serializable {

  public VecmSpec {
    Objects.requireNonNull(deterministic, "case");
    Objects.requireNonNull(lags, "lags");
    EquationTerms.requireSeasons(seasons);
  }

  /**
   * The rows that the lags take: the order, or the largest that a criterion is told to try, or 1.
   */
  public int presample() {
    return lags.order().orElse(1);
  }
}
