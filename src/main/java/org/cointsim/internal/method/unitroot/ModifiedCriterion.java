package org.cointsim.internal.method.unitroot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Regressor;

/**
 * Ng and Perron's (2001) modified criterion. On OLS residuals it keeps its power against distant
 * alternatives (Perron and Qu 2007).
 */
final class ModifiedCriterion {
  private ModifiedCriterion() {}

  /** The regression of the largest order, whose leading columns are those of each smaller one. */
  static Design design(LagSearch search, int most) {
    return new Design(
        search.nested().subList(0, most), List.of(), Regressor.differences(0, 1, 0, 0));
  }

  /** Chooses an order from the triangular factor of that regression in T rows. */
  static LagOrder choose(LagSearch search, int most, Matrices.Entries r, int t) {
    double[] squares = new double[most + 2];
    for (int i = most; i > 0; i--) {
      squares[i] = squares[i + 1] + r.at(i, most) * r.at(i, most);
    }
    // The lagged level's coefficient is the first row of R's inverse, times the last column.
    double[] inverse = new double[most];
    double slope = 0;
    List<Double> values = new ArrayList<>();
    for (int j = 0; j < most; j++) {
      double rest = j == 0 ? 1 : 0;
      for (int i = 0; i < j; i++) {
        rest -= inverse[i] * r.at(i, j);
      }
      inverse[j] = rest / r.at(j, j);
      slope += inverse[j] * r.at(j, most);
      double variance = squares[j + 1] / t;
      double scaled = slope * r.at(0, 0);
      values.add(Math.log(variance) + search.penalty(t) * (scaled * scaled / variance + j) / t);
    }
    return new LagOrder(values.indexOf(Collections.min(values)) + 1, values, search.most());
  }
}
