package org.cointsim.internal.method.unitroot;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.text.Lists;
import org.ejml.simple.SimpleMatrix;

/**
 * Ng and Perron's (2001) modified criterion. On OLS residuals it keeps its power against distant
 * alternatives (Perron and Qu 2007).
 */
final class ModifiedCriterion {
  private ModifiedCriterion() {}

  /** The order of a search among regressions with no fixed terms. */
  static Slot<LagOrder> choose(Plan plan, LagSearch search) {
    List<Regressor> all = search.nested();
    int rows = plan.like().rows;
    LagOrder[] orders =
        IntStream.rangeClosed(1, search.most()).mapToObj(LagOrder::fixed).toArray(LagOrder[]::new);
    return plan.choose(
        all,
        data -> {
          int most = search.choose(data).values().size();
          SimpleMatrix r =
              data.factor(
                  Lists.joined(all.subList(0, most), List.of(all.get(all.size() - 1))),
                  1,
                  most,
                  rows);
          List<Double> values =
              Arrays.stream(values(search, most, r::get, rows - most)).boxed().toList();
          return new LagOrder(values.indexOf(Collections.min(values)) + 1, values, search.most());
        },
        () ->
            r -> {
              double[] values = values(search, orders.length, r, rows - orders.length);
              int best = 0;
              for (int j = 1; j < values.length; j++) {
                best = values[j] < values[best] ? j : best;
              }
              return orders[best];
            });
  }

  /** Its values, from the triangular factor of the largest regression in T rows. */
  private static double[] values(LagSearch search, int most, Matrices.Entries r, int t) {
    double[] squares = new double[most + 2];
    for (int i = most; i > 0; i--) {
      squares[i] = squares[i + 1] + r.at(i, most) * r.at(i, most);
    }
    // The lagged level's coefficient is the first row of R's inverse, times the last column.
    double[] inverse = new double[most];
    double slope = 0;
    double[] values = new double[most];
    for (int j = 0; j < most; j++) {
      double rest = j == 0 ? 1 : 0;
      for (int i = 0; i < j; i++) {
        rest -= inverse[i] * r.at(i, j);
      }
      inverse[j] = rest / r.at(j, j);
      slope += inverse[j] * r.at(j, most);
      double variance = squares[j + 1] / t;
      double scaled = slope * r.at(0, 0);
      values[j] = Math.log(variance) + search.penalty(t) * (scaled * scaled / variance + j) / t;
    }
    return values;
  }
}
