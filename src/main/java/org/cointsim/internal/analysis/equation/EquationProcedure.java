package org.cointsim.internal.analysis.equation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Choices;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Lists;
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
  public Prepared plan(CellFacts cell) {
    List<SampleStatistics> probes = SampleStatistics.of(spec, cell.probe(extraRows()));

    Inference.Resampling resampling = inference.resampling(cell.levels());
    List<Quantity> quantities = new ArrayList<>();
    List<List<EquationEvaluator.Wanted>> wanted = new ArrayList<>();
    Map<Integer, NullDistribution> tables = new HashMap<>();
    for (SampleStatistics probe : probes) {
      String suffix = suffix(probe, probes);
      if (resampling.applies()) {
        List<TestStatistic> all = probe.resampled();
        all.forEach(
            each ->
                quantities.add(
                    Quantity.withPValue(each.onData() + suffix, HYPOTHESIS, each.tail())));
        wanted.add(
            Lists.map(
                all, each -> new EquationEvaluator.Wanted(each.onData(), each.tail(), List.of())));
      } else {
        wanted.add(
            addTabulated(
                EquationOutcomes.of(probe, inference.inStudy(), cell.countedLevels()),
                suffix,
                cell,
                quantities,
                tables));
      }
    }
    quantities.replaceAll(quantity -> quantity.testing(hypothesis(quantity)));
    EquationSpec test = spec;
    List<String> names = List.copyOf(cell.names());
    int rows = cell.sampleSize() + extraRows();
    Prepared plan =
        new Prepared(
            quantities,
            () -> new EquationEvaluator(test, CellFacts.probe(names, rows), wanted, resampling),
            tables);
    return choices(probes).addedTo(plan, data -> choices(SampleStatistics.of(test, data)));
  }

  private static String suffix(SampleStatistics one, List<SampleStatistics> all) {
    return all.size() > 1 ? "[" + one.relations() + "]" : "";
  }

  /** A date is the number of the first row of the new regime. */
  private static Choices choices(List<SampleStatistics> subjects) {
    Choices choices = new Choices();
    for (SampleStatistics each : subjects) {
      String suffix = suffix(each, subjects);
      if (each.spec().test().correction().hasBandwidth()) {
        choices.with("bandwidth" + suffix, each.sample().lags() - 1);
      } else {
        choices.withLags(each.sample().lags(), suffix);
      }
      each.computed()
          .chosen()
          .forEach((key, value) -> choices.withSetting(key.name(), suffix, value));
      each.computed()
          .exhibits()
          .forEach(
              exhibit ->
                  exhibit
                      .chosen(each.sample().data())
                      .forEach(
                          (key, value) ->
                              choices.withSetting(
                                  key.name(), suffix, value.replace(" and ", " "))));
      new TreeMap<>(each.computed().profiles())
          .forEach(
              (name, dates) -> choices.with("break_date[" + name + "]" + suffix, dates.date() + 1));
    }
    return choices;
  }

  private String hypothesis(Quantity quantity) {
    String name = quantity.statistic().replaceFirst("\\[.*", "");
    return spec.statistics().stream()
        .filter(each -> each.onData().equals(name))
        .findFirst()
        .orElseThrow()
        .hypothesis(spec.test().nullHypothesis());
  }

  private static List<EquationEvaluator.Wanted> addTabulated(
      EquationOutcomes probe,
      String suffix,
      CellFacts cell,
      List<Quantity> quantities,
      Map<Integer, NullDistribution> tables) {
    List<EquationEvaluator.Wanted> wanted = new ArrayList<>();
    for (String name : probe.reported()) {
      Tail tail = probe.upper(name).tail();
      List<NullDistribution> bounds =
          probe.bounds(name).stream()
              .map(bound -> probe.outcome(bound.name()).distribution())
              .toList();
      List<List<Double>> decisions = new ArrayList<>();
      if (bounds.size() == 1) {
        tables.put(quantities.size(), bounds.get(0));
        quantities.add(
            Quantity.tabulated(
                name + suffix, HYPOTHESIS, tail, bounds.get(0)::criticalValue, cell));
      } else {
        quantities.add(Quantity.statistic(name + suffix, HYPOTHESIS, tail));
        for (double level : cell.levels()) {
          decisions.add(bounds.stream().map(bound -> bound.criticalValue(level)).toList());
          quantities.add(Quantity.decision(name + suffix, HYPOTHESIS, Optional.of(level)));
        }
      }
      wanted.add(new EquationEvaluator.Wanted(name, tail, decisions));
    }
    return wanted;
  }
}
