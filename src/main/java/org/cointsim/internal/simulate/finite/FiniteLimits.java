package org.cointsim.internal.simulate.finite;

import org.cointsim.InvalidInputException;
import org.cointsim.table.internal.TableKey;

/** How short and how large a finite-sample cell may be, for every test. */
public final class FiniteLimits {
  public static final int MOST_COLUMNS = 600;

  /**
   * With fewer observations to spare, some of a long run's regressions would be singular to
   * rounding.
   */
  private static final int SPARE = 3;

  /** The work of a cell that is simulated on demand, in products: a few seconds. */
  private static final double USUAL_WORK = 4e10;

  private FiniteLimits() {}

  /**
   * Throws {@link InvalidInputException} if a sample has too little beyond the observations that
   * are used up.
   */
  public static void requireSample(TableKey key, int usedUp) {
    if (key.sampleSize() < usedUp + SPARE) {
      throw new InvalidInputException(
          key
              + " needs a sample size of "
              + (usedUp + SPARE)
              + " or more; use a longer sample, or fewer series or lags");
    }
  }

  /** The replications of a cell that is simulated on demand, from the products in one of them. */
  public static long usualReplications(double work) {
    return work * 200_000 > USUAL_WORK ? 20_000 : 200_000;
  }
}
