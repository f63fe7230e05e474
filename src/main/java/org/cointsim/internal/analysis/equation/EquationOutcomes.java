package org.cointsim.internal.analysis.equation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.EquationTest;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.internal.Bounds;
import org.cointsim.table.PValue;
import org.cointsim.table.internal.Distribution;

/**
 * A single-equation test's statistics, each with its distribution.
 *
 * @param statistics the statistics
 * @param method where the distributions came from
 * @param tables one for each statistic that has one, in the order of printing
 * @param notices why they may not fit the data
 */
public record EquationOutcomes(
    SampleStatistics statistics, Method method, List<Distribution> tables, List<String> notices)
    implements EquationTest.Result {
  private record Tabulated(double value, Distribution distribution) implements TestOutcome {}

  private record Unusable(double value, Distribution distribution) implements TestOutcome {
    @Override
    public boolean hasPValue() {
      return false;
    }

    @Override
    public double pValue() {
      throw new InvalidInputException(
          distribution.key().statistic()
              + " has no p-value in this sample, as the notices explain; use another statistic");
    }

    @Override
    public PValue.Bound bound() {
      return PValue.Bound.NONE;
    }

    @Override
    public boolean rejects(double level) {
      return false;
    }
  }

  /** The statistics that have distributions. */
  public List<EquationStatistic> tabulated() {
    return tables.stream().map(row -> row.key().equationStatistic()).toList();
  }

  /** The statistics as they are reported: of two bounds, only the upper. */
  public List<EquationStatistic> reported() {
    return tabulated().stream().filter(statistic -> Bounds.upper(statistic) == statistic).toList();
  }

  @Override
  public EquationSample sample() {
    return statistics.sample();
  }

  @Override
  public TestOutcome outcome(EquationStatistic statistic) {
    int place = tabulated().indexOf(statistic);
    if (place < 0) {
      throw new InvalidInputException(
          statistics.kind()
              + " in case "
              + sample().deterministic()
              + " has the statistics "
              + tabulated()
              + ", not "
              + statistic);
    }
    return statistics.unusable().contains(statistic)
        ? new Unusable(statistics.value(statistic), tables.get(place))
        : new Tabulated(statistics.value(statistic), tables.get(place));
  }

  @Override
  public EquationTest.Decision decision(EquationStatistic statistic, double level) {
    if (!outcome(statistic).hasPValue()) {
      return EquationTest.Decision.INCONCLUSIVE;
    }
    if (outcome(Bounds.upper(statistic)).rejects(level)
        && outcome(Bounds.lower(statistic)).rejects(level)) {
      return EquationTest.Decision.REJECT;
    }
    return outcome(Bounds.upper(statistic)).rejects(level)
            || outcome(Bounds.lower(statistic)).rejects(level)
        ? EquationTest.Decision.INCONCLUSIVE
        : EquationTest.Decision.ACCEPT;
  }

  @Override
  public Map<String, Double> coefficients() {
    return Collections.unmodifiableMap(statistics.coefficients());
  }
}
