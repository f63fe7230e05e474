package org.cointsim.internal.method.roots;

import java.io.Serializable;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/**
 * How the long-run covariance matrix is estimated from the periodogram.
 *
 * @param count k, the number of ordinates, or 0 to take it from {@code power}
 * @param power if there is no count, k is T to this power, rounded down
 * @param drift whether the series may drift, so that the ordinate at zero is left out
 * @param differenced whether the data are already the differences
 */
public record SpectrumSpec(int count, double power, boolean drift, boolean differenced)
    implements Serializable {
  /** The choices of Phillips and Ouliaris (1988). */
  public static final SpectrumSpec DEFAULTS = new SpectrumSpec(0, 0.6, true, false);

  /** The same with a fixed number of ordinates. */
  public SpectrumSpec withCount(int ordinates) {
    if (ordinates < 1) {
      throw new InvalidInputException("the ordinates must number 1 or more, not " + ordinates);
    }
    return new SpectrumSpec(ordinates, power, drift, differenced);
  }

  /** The same with ordinates that grow as a power of T. */
  public SpectrumSpec withPower(double exponent) {
    if (!(exponent > 0 && exponent < 1)) {
      throw new InvalidInputException(
          "the power of T must lie between 0 and 1, like 0.6, not " + Numbers.exact(exponent));
    }
    return new SpectrumSpec(0, exponent, drift, differenced);
  }

  /** The same for another kind of data. */
  public SpectrumSpec withData(boolean drifts, boolean isDifferenced) {
    return new SpectrumSpec(count, power, drifts, isDifferenced);
  }

  /** The rows of data that differencing uses up. */
  public int extraRows() {
    return differenced ? 0 : 1;
  }

  /** k for T differences. Throws {@link InvalidInputException} unless it suits that many series. */
  public int ordinates(int observations, int series) {
    // With fewer the estimate is singular whatever the data; more would repeat frequencies.
    int fewest = (series + 1) / 2;
    int most = (observations - 1) / 2;
    if (most < fewest) {
      throw new InvalidInputException(
          "too few observations: the bounds of "
              + series
              + " series need at least "
              + (2 * fewest + 1 + extraRows())
              + ", and the data have "
              + (observations + extraRows())
              + "; use fewer series, or a longer sample");
    }
    // The allowance keeps a whole power, such as 32^0.6, from rounding down.
    int k = count > 0 ? count : (int) (StrictMath.pow(observations, power) * (1 + 1e-12));
    if (k < fewest || k > most) {
      throw new InvalidInputException(
          "k = "
              + k
              + " does not suit "
              + series
              + " series and T = "
              + observations
              + "; "
              + Remedy.ORDINATES
              + " from "
              + fewest
              + " to "
              + most);
    }
    return k;
  }
}
