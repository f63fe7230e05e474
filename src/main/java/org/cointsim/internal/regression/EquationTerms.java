package org.cointsim.internal.regression;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.model.Case;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/**
 * A single equation's regressors, before it meets any data.
 *
 * @param deterministic the deterministic case
 * @param lags the order in levels, or how to choose it
 * @param seasons the seasons in a year, or 1 for none
 * @param dummies the names of the unrestricted regressors
 */
public record EquationTerms(
    EquationCase deterministic, Lags lags, int seasons, List<String> dummies)
    implements Serializable {
  public EquationTerms {
    Objects.requireNonNull(deterministic, "case");
    Objects.requireNonNull(lags, "lags");
    VecmSpec.requireSeasons(seasons);
  }

  /** The rows that the lags take, as in {@link VecmSpec#presample}. */
  public int presample() {
    return lags.order().orElse(1);
  }

  /**
   * A VECM whose columns play the same roles, for reading and checking data; its case is not used.
   */
  public VecmSpec roles() {
    return new VecmSpec(Case.NONE, lags, seasons, dummies, List.of());
  }

  /** The same terms with other dummies. */
  public EquationTerms withDummies(List<String> names) {
    return new EquationTerms(deterministic, lags, seasons, names);
  }
}
