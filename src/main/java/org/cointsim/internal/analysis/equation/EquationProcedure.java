package org.cointsim.internal.analysis.equation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cointsim.inference.Method;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.table.NullDistribution;

/**
 * A test in a study. Where it has several subjects, each one's name follows its statistics in
 * brackets.
 *
 * @param spec the test
 * @param inference its null distributions
 */
record EquationProcedure(EquationSpec spec, Inference inference) implements Procedure {
  private static final String HYPOTHESIS = "0";

  @Override
  public int extraRows() {
    return spec.presample();
  }

  @Override
  public Plan plan(CellFacts cell) {
    List<SampleStatistics> probes = SampleStatistics.of(spec, cell.probe(extraRows()));
    inference.requireFixedLags(probes.get(0).sample());
    List<Quantity> quantities = new ArrayList<>();
    List<EquationEvaluator.Reading> readings = new ArrayList<>();
    for (int subject = 0; subject < probes.size(); subject++) {
      SampleStatistics probe = probes.get(subject);
      String suffix = probes.size() > 1 ? "[" + probe.relations() + "]" : "";
      if (inference.resamples()) {
        cell.levels().forEach(inference::requireLevel);
        EquationBootstrap.statistics(probe)
            .forEach(
                each ->
                    quantities.add(
                        Quantity.withPValue(each.onData() + suffix, HYPOTHESIS, each.tail())));
      } else {
        addTabulated(
            subject,
            EquationOutcomes.of(probe, inference.inStudy(), cell.countedLevels()),
            suffix,
            cell,
            quantities,
            readings);
      }
    }
    quantities.replaceAll(quantity -> quantity.testing(spec.test().nullHypothesis()));
    EquationSpec test = spec;
    Method method = inference.method();
    int draws = inference.draws();
    List<String> names = List.copyOf(cell.names());
    int rows = cell.sampleSize() + extraRows();
    return new Plan(
        quantities,
        inference.resamples()
            ? () -> bootstraps(test, method, draws)
            : () -> new EquationEvaluator(test, CellFacts.probe(names, rows), readings));
  }

  private void addTabulated(
      int subject,
      EquationOutcomes probe,
      String suffix,
      CellFacts cell,
      List<Quantity> quantities,
      List<EquationEvaluator.Reading> readings) {
    for (String name : probe.reported()) {
      Tail tail = probe.upper(name).tail();
      int statistic = SampleStatistics.names(spec.test()).indexOf(name);
      List<NullDistribution> bounds =
          probe.bounds(name).stream()
              .map(bound -> probe.outcome(bound.name()).distribution())
              .toList();
      readings.add(new EquationEvaluator.Reading(subject, statistic, tail, List.of()));
      if (bounds.size() == 1) {
        quantities.add(
            Quantity.tabulated(
                name + suffix, HYPOTHESIS, tail, bounds.get(0)::criticalValue, cell));
        continue;
      }
      quantities.add(Quantity.statistic(name + suffix, HYPOTHESIS, tail));
      for (double level : cell.levels()) {
        readings.add(
            new EquationEvaluator.Reading(
                subject,
                statistic,
                tail,
                bounds.stream().map(bound -> bound.criticalValue(level)).toList()));
        quantities.add(Quantity.decision(name + suffix, HYPOTHESIS, Optional.of(level)));
      }
    }
  }

  /**
   * One batch serves the bootstraps of every sample. Dummies, and series that stay fixed, are
   * loaded like the others.
   */
  private static Evaluator bootstraps(EquationSpec spec, Method method, int draws) {
    Map<Integer, Optional<Batch>> batches = new HashMap<>();
    return (sample, findings) -> {
      int subject = 0;
      int place = 0;
      for (SampleStatistics data : SampleStatistics.of(spec, sample.series())) {
        EquationBootstrap bootstrap = new EquationBootstrap(data, method);
        Optional<Batch> batch =
            batches.computeIfAbsent(data.variables().size(), unused -> bootstrap.batch());
        double[] p = bootstrap.pValues(batch, new Block(findings.seed(), subject++, draws));
        for (int s = 0; s < p.length; s++, place++) {
          TestStatistic statistic = bootstrap.statistics.get(s);
          findings.test(place, data.computed().value(statistic), p[s]);
          if (data.computed().unusable().containsKey(statistic.onData())) {
            findings.leaveOut(place);
          }
        }
      }
    };
  }
}
