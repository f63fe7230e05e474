package org.cointsim.internal.simulate.finite;

import org.cointsim.internal.regression.Design;

/**
 * A test's regression on Gaussian random walks.
 *
 * @param form what is done with the walks
 * @param design the regression; where there is a first step, that of its residuals
 * @param polynomials the powers of time in the first step
 * @param walks the walks that it uses; in a first step, the last is the dependent one
 */
public record WalkRegression(Form form, Design design, int polynomials, int walks) {
  /** What is done with the walks. */
  public enum Form {
    /** They enter the regression as they are. */
    WALKS,
    /** All but the first are replaced by their steps, which are I(0). */
    STATIONARY,
    /** The regression is that of one walk's residuals on the earlier ones. */
    RESIDUALS,
    /** Likewise, with no lagged differences, and a long-run variance in their place. */
    CORRECTED;

    boolean hasFirstStep() {
      return this == RESIDUALS || this == CORRECTED;
    }
  }

  /** A regression on some walks as they are. */
  public static WalkRegression of(Design design, int walks) {
    return new WalkRegression(Form.WALKS, design, 0, walks);
  }

  /** The columns of both steps. */
  int columns() {
    return design.width() + (form.hasFirstStep() ? polynomials + walks : 0);
  }
}
