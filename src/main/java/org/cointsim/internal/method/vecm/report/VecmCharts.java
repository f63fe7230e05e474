package org.cointsim.internal.method.vecm.report;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.VecmFit;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.text.Numbers;

/** The charts of a fitted VECM. Each series has its own, since their units may differ. */
public final class VecmCharts {
  private VecmCharts() {}

  /** Each cointegrating relation over time. */
  public static List<Chart> relations(VecmFit fit) {
    double[][] rows = values(fit);
    return IntStream.range(0, fit.rank())
        .mapToObj(
            j ->
                Chart.overTime(
                        "Cointegrating relation " + (j + 1),
                        SampleHeader.dates(fit.sample()),
                        rows,
                        j)
                    .withNote(formula(fit.beta(), j)))
        .toList();
  }

  /** Each equation's residuals over time. */
  static List<Chart> residuals(VecmFit fit) {
    double[][] rows = fit.residuals();
    List<String> series = fit.sample().series();
    return IntStream.range(0, series.size())
        .mapToObj(
            i ->
                Chart.overTime(
                    "Residuals of " + series.get(i), SampleHeader.dates(fit.sample()), rows, i))
        .toList();
  }

  private static String formula(Coefficients beta, int relation) {
    double[][] values = beta.values();
    return sum(beta.rowNames(), i -> values[i][relation], " − ");
  }

  /** Some names with their weights, as a sum. Those of weight 0 are left out. */
  static String sum(List<String> names, IntToDoubleFunction weights, String minus) {
    StringBuilder formula = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      double weight = weights.applyAsDouble(i);
      if (weight != 0) {
        formula
            .append(weight < 0 ? minus : formula.isEmpty() ? "" : " + ")
            .append(Math.abs(weight) == 1 ? "" : Numbers.significant(Math.abs(weight), 4) + " ")
            .append(names.get(i));
      }
    }
    return formula.toString();
  }

  /** β′y_t with any restricted term: a row for each of the T observations, dated t. */
  private static double[][] values(VecmFit fit) {
    VecmTerms terms = (VecmTerms) fit.sample();
    // Z1 is lagged once, so the next observation's holds this one's levels.
    List<Regressor> levels = terms.design.tested();
    Matrices.Entries table = terms.variables.table(levels, terms.lags() + 1);
    return Matrices.toRows(
        Matrices.of(terms.observations(), levels.size(), table)
            .mult(Matrices.ofRows(fit.beta().values())));
  }
}
