package org.cointsim.internal.regression;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.cointsim.InvalidInputException;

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

  /**
   * The order with the least value of a criterion. Where the longest lags are collinear, the search
   * is that up to the largest order that can be fitted.
   *
   * @param upTo the values up to an order; it throws {@link InvalidInputException} if that cannot
   *     be fitted
   */
  public static LagOrder chosen(int asked, IntFunction<List<Double>> upTo) {
    List<Double> values;
    try {
      values = upTo.apply(asked);
    } catch (InvalidInputException e) {
      values = upTo.apply(1);
      for (int failed = asked; failed - values.size() > 1; ) {
        int middle = (failed + values.size()) / 2;
        try {
          values = upTo.apply(middle);
        } catch (InvalidInputException collinear) {
          failed = middle;
        }
      }
    }
    return new LagOrder(values.indexOf(Collections.min(values)) + 1, values, asked);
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
                + "; a larger --max-lags may choose more")
        : List.of();
  }
}
