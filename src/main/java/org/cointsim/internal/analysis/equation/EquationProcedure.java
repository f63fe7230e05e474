package org.cointsim.internal.analysis.equation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.Method;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.internal.Bounds;
import org.cointsim.model.internal.Tail;
import org.cointsim.table.NullDistribution;

/**
 * A single-equation test in a study. Where {@code adf} has several series or vectors, each one's
 * name follows its statistics in brackets.
 *
 * @param spec the test
 * @param tables its null distributions
 */
public record EquationProcedure(EquationSpec spec, EquationTables tables) implements Procedure {
  private static final String NO_COINTEGRATION = "0";

  /** How one quantity is read from a sample's statistics. */
  private sealed interface Reading extends Serializable {
    void report(List<SampleStatistics> all, Findings findings, int index);
  }

  private record Value(int set, EquationStatistic statistic) implements Reading {
    @Override
    public void report(List<SampleStatistics> all, Findings findings, int index) {
      findings.value(index, all.get(set).value(statistic));
      if (all.get(set).unusable().contains(statistic)) {
        findings.leaveOut(index);
      }
    }
  }

  private record Verdict(EquationStatistic statistic, double lower, double upper)
      implements Reading {
    @Override
    public void report(List<SampleStatistics> all, Findings findings, int index) {
      double value = all.get(0).value(statistic);
      boolean beyondLower = Tail.of(statistic).rejects(value, lower);
      boolean beyondUpper = Tail.of(statistic).rejects(value, upper);
      findings.decision(
          index,
          beyondLower != beyondUpper
              ? Findings.Decision.INCONCLUSIVE
              : beyondUpper ? Findings.Decision.REJECT : Findings.Decision.ACCEPT);
    }
  }

  @Override
  public int extraRows() {
    return spec.presample();
  }

  @Override
  public Plan plan(CellFacts setting) {
    List<SampleStatistics> probes = EquationEstimator.of(spec, setting.probe(extraRows()));
    if (tables.method() == Method.FINITE && probes.get(0).sample().criterion().isPresent()) {
      throw new InvalidInputException(
          "a finite-sample table needs a number of lags, not a criterion; give one, such as lags = 1");
    }
    List<Quantity> quantities = new ArrayList<>();
    List<Reading> readings = new ArrayList<>();
    for (int set = 0; set < probes.size(); set++) {
      EquationOutcomes probe = tables.test(probes.get(set), setting.countedLevels());
      String suffix = probes.size() > 1 ? probe.statistics().relations().keySet().toString() : "";
      for (EquationStatistic statistic : probe.reported()) {
        String name = Bounds.name(statistic) + suffix;
        NullDistribution upper = probe.outcome(statistic).distribution();
        readings.add(new Value(set, statistic));
        if (Bounds.lower(statistic) == statistic) {
          quantities.add(
              Quantity.tabulated(
                  name, NO_COINTEGRATION, Tail.of(statistic), upper::criticalValue, setting));
          continue;
        }
        quantities.add(Quantity.statistic(name, NO_COINTEGRATION, Tail.of(statistic)));
        NullDistribution lower = probe.outcome(Bounds.lower(statistic)).distribution();
        for (double level : setting.levels()) {
          quantities.add(Quantity.decision(name, NO_COINTEGRATION, Optional.of(level)));
          readings.add(
              new Verdict(statistic, lower.criticalValue(level), upper.criticalValue(level)));
        }
      }
    }
    EquationSpec test = spec;
    return new Plan(
        quantities,
        () ->
            (sample, findings) -> {
              List<SampleStatistics> all = EquationEstimator.of(test, sample.series());
              for (int i = 0; i < readings.size(); i++) {
                readings.get(i).report(all, findings, i);
              }
            });
  }
}
