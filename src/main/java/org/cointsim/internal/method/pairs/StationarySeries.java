package org.cointsim.internal.method.pairs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.equation.EquationAnalysis;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.EquationTables;
import org.cointsim.internal.method.unitroot.DickeyFuller;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.table.Distribution;

/** Finds the series of a screen that reject a unit root on their own, and so pair with anything. */
final class StationarySeries {
  static final double LEVEL = 0.05;

  private StationarySeries() {}

  /**
   * By the asymptotic Dickey-Fuller test with the screen's terms and lags, in each series' rows.
   */
  static Set<String> find(Input input, Context context) {
    EquationAnalysis adf = new EquationAnalysis(new DickeyFuller());
    EquationSpec spec = adf.spec(input.settings());
    Distribution table =
        adf.inference(Settings.NONE, context)
            .lookUp(
                new EquationTables(spec.test()),
                List.of(spec.key(spec.test().statistics().get(0), 1)),
                0,
                0,
                List.of(LEVEL))
            .get(0);
    return spec.terms().series(input.data()).stream()
        .filter(name -> tau(spec, input, name) < table.criticalValue(LEVEL))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static double tau(EquationSpec spec, Input input, String name) {
    try {
      return spec.compute(spec.terms().variables(input.only(name)).checked())
          .value(spec.test().statistics().get(0));
    } catch (InvalidInputException e) {
      // The screen gives the reason beside each pair of a series that cannot be tested.
      return 0;
    }
  }
}
