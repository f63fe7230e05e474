package org.cointsim.internal.regression;

import java.util.List;
import org.cointsim.internal.text.Remedy;

/**
 * An order in levels, and how it came about.
 *
 * @param order the order, or 0 for a model that has none
 * @param values a criterion's values for the orders from 1 up, on their common sample, if one chose
 *     it
 * @param asked the largest order that the criterion was to try
 */
public record LagOrder(int order, List<Double> values, int asked) {
  /** An order that no criterion chose. */
  public static LagOrder fixed(int order) {
    return new LagOrder(order, List.of(), 0);
  }

  /** Whether some orders could not be fitted. */
  public boolean isCut() {
    return values.size() < asked;
  }

  /** What a reader should know about the search. */
  public List<String> notices() {
    if (isCut()) {
      return List.of(
          "orders above "
              + values.size()
              + " in levels cannot be fitted, because their lags are collinear, so the criterion chose from 1 to "
              + values.size()
              + " and not to "
              + asked);
    }
    return order > 0 && order == asked
        ? List.of(
            "the criterion chose the largest order that was tried, "
                + order
                + "; "
                + Remedy.MORE_LAGS
                + " may choose more")
        : List.of();
  }
}
