package org.cointsim.internal.analysis.equation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cointsim.engine.internal.Block;
import org.cointsim.inference.Method;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.table.NullDistribution;
import org.cointsim.table.internal.TestStatistic;

/**
 * A test in a study. Where it has several subjects, each one's name follows its statistics in
 * brackets.
 *
 * @param spec the test
 * @param inference its null distributions
 */
record EquationProcedure(EquationSpec spec, Inference inference) implements Procedure {
  private static final String HYPOTHESIS = "0";

  /** How some quantities are read from the statistics of a sample's subjects. */
  private interface Reading extends Serializable {
    void report(List<SampleStatistics> subjects, long seed, Findings findings);
  }

  @Override
  public int extraRows() {
    return spec.presample();
  }

  @Override
  public Plan plan(CellFacts cell) {
    List<SampleStatistics> probes = SampleStatistics.of(spec, cell.probe(extraRows()));
    inference.requireFixedLags(probes.get(0).sample());
    List<Quantity> quantities = new ArrayList<>();
    List<Reading> readings = new ArrayList<>();
    for (int subject = 0; subject < probes.size(); subject++) {
      SampleStatistics probe = probes.get(subject);
      String suffix = probes.size() > 1 ? "[" + probe.relations() + "]" : "";
      if (inference.resamples()) {
        cell.levels().forEach(inference::requireLevel);
        readings.add(
            bootstrapped(subject, quantities.size(), inference.method(), inference.draws()));
        EquationOutcomes.limits(probe)
            .forEach(
                key ->
                    quantities.add(
                        Quantity.withPValue(
                            key.statistic().onData() + suffix,
                            HYPOTHESIS,
                            key.statistic().tail())));
      } else {
        addTabulated(
            subject,
            EquationOutcomes.of(probe, inference, cell.countedLevels()),
            suffix,
            cell,
            quantities,
            readings);
      }
    }
    EquationSpec test = spec;
    return new Plan(
        quantities,
        () ->
            (sample, findings) -> {
              List<SampleStatistics> subjects = SampleStatistics.of(test, sample.series());
              readings.forEach(reading -> reading.report(subjects, sample.seed(), findings));
            });
  }

  private static void addTabulated(
      int subject,
      EquationOutcomes probe,
      String suffix,
      CellFacts cell,
      List<Quantity> quantities,
      List<Reading> readings) {
    for (String name : probe.reported()) {
      TestStatistic statistic = probe.upper(name);
      List<NullDistribution> bounds =
          probe.bounds(name).stream()
              .map(bound -> probe.outcome(bound.name()).distribution())
              .toList();
      int place = quantities.size();
      readings.add(
          (subjects, seed, findings) ->
              enter(subjects.get(subject), statistic, 0, findings, place));
      if (bounds.size() == 1) {
        quantities.add(
            Quantity.tabulated(
                name + suffix, HYPOTHESIS, statistic.tail(), bounds.get(0)::criticalValue, cell));
        continue;
      }
      quantities.add(Quantity.statistic(name + suffix, HYPOTHESIS, statistic.tail()));
      for (double level : cell.levels()) {
        readings.add(
            verdict(
                subject,
                statistic,
                bounds.get(0).criticalValue(level),
                bounds.get(1).criticalValue(level),
                quantities.size()));
        quantities.add(Quantity.decision(name + suffix, HYPOTHESIS, Optional.of(level)));
      }
    }
  }

  private static Reading verdict(
      int subject, TestStatistic statistic, double lower, double upper, int place) {
    return (subjects, seed, findings) -> {
      double value = subjects.get(subject).computed().value(statistic);
      boolean beyondUpper = statistic.tail().rejects(value, upper);
      findings.decision(
          place,
          statistic.tail().rejects(value, lower) != beyondUpper
              ? Findings.Decision.INCONCLUSIVE
              : beyondUpper ? Findings.Decision.REJECT : Findings.Decision.ACCEPT);
    };
  }

  private static Reading bootstrapped(int subject, int first, Method method, int draws) {
    return (subjects, seed, findings) -> {
      EquationBootstrap bootstrap = new EquationBootstrap(subjects.get(subject), method);
      double[] p = bootstrap.pValues(new Block(seed, subject, draws));
      for (int s = 0; s < p.length; s++) {
        enter(subjects.get(subject), bootstrap.statistics.get(s), p[s], findings, first + s);
      }
    };
  }

  private static void enter(
      SampleStatistics subject,
      TestStatistic statistic,
      double pValue,
      Findings findings,
      int place) {
    findings.test(place, subject.computed().value(statistic), pValue);
    if (subject.computed().unusable().containsKey(statistic.onData())) {
      findings.leaveOut(place);
    }
  }
}
