package org.cointsim.internal.method.vecm;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.regression.Breaks;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.regression.Segments;
import org.cointsim.internal.regression.Variables;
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
 * @param breaks the known breaks
 */
public record VecmSpec(
    Case deterministic,
    Lags lags,
    int seasons,
    List<String> dummies,
    List<String> weaklyExogenous,
    Breaks breaks)
    implements Serializable {

  public VecmSpec {
    Objects.requireNonNull(deterministic, "case");
    Objects.requireNonNull(lags, "lags");
    EquationTerms.requireSeasons(seasons);
    if (breaks.any() && deterministic == Case.NONE) {
      throw new InvalidInputException(
          "case none has no term that could shift at a break; use rconst or rtrend");
    }
  }

  /** The same in another case, with other lags. */
  public VecmSpec with(Case other, Lags otherLags) {
    return new VecmSpec(other, otherLags, seasons, dummies, weaklyExogenous, breaks);
  }

  /**
   * Some data in the roles that it gives them. Throws {@link InvalidInputException} if the breaks
   * do not fit.
   */
  Variables variables(Series data) {
    Segments segments = breaks.in(data);
    int order = lags.criterion().isPresent() ? 1 : presample();
    segments.requireRoom(data.length(), order, order, JohansenCases.powers(deterministic));
    return Variables.of(data, seasons, dummies, weaklyExogenous).with(segments);
  }

  /**
   * The rows that the lags take: the order, or the largest that a criterion is told to try, or 1.
   */
  public int presample() {
    return lags.order().orElse(1);
  }
}
