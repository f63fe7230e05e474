package org.cointsim.internal.analysis.equation;

import java.util.List;
import java.util.Map;
import org.cointsim.data.Series;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.table.Parameter;

/** What a test has found besides its statistics, such as the course of a search. */
public interface Exhibit {
  /** The parameters that it settled, with rows named as in some data. */
  default Map<Parameter, String> chosen(Series data) {
    return Map.of();
  }

  /** What it says at a level, in sentences. */
  default List<String> lines(EquationOutcomes test, double level) {
    return List.of();
  }

  /** Its chart. */
  Chart chart(EquationOutcomes test, String subject);
}
