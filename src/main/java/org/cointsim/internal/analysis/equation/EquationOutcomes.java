package org.cointsim.internal.analysis.equation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.EquationTest;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.inference.Tabulated;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Remedy;
import org.cointsim.internal.text.Spelling;
import org.cointsim.model.EquationStatistic;

/**
 * A test's statistics of one subject, each with its distribution.
 *
 * @param statistics the statistics
 * @param outcomes one for each that has a distribution, in the order of printing
 * @param notices why those may not fit the data
 */
public record EquationOutcomes(
    SampleStatistics statistics, Map<TestStatistic, TestOutcome> outcomes, List<String> notices)
    implements EquationTest.Result {
  /** Finds the distributions, which must be able to answer for some levels. */
  public static EquationOutcomes of(
      SampleStatistics statistics, Inference inference, List<Double> levels) {
    Computed computed = statistics.computed();
    List<String> notices = new ArrayList<>(statistics.cautions(inference.method()));
    Map<TestStatistic, TestOutcome> outcomes = new LinkedHashMap<>();
    if (inference.resamples()) {
      List<String> names = statistics.resampled().stream().map(TestStatistic::onData).toList();
      List<TestOutcome> found =
          Bootstrap.run(List.of(statistics.hypothesis()), inference, levels, notices::add).get(0);
      for (TableKey key : limits(statistics)) {
        int place = names.indexOf(key.statistic().onData());
        if (place < 0) {
          notices.add(
              key.statistic()
                  + " has a null of its own, which the bootstrap does not draw; "
                  + Remedy.FINITE
                  + " its table");
        } else {
          outcomes.put(key.statistic(), found.get(place));
        }
      }
    } else {

      for (Distribution row :
          inference.lookUp(
              new EquationTables(statistics.spec().test()),
              limits(statistics).stream()
                  .map(
                      key ->
                          inference.method() == Method.FINITE ? withFinite(key, statistics) : key)
                  .toList(),
              statistics.sample(),
              statistics.variables(),
              levels)) {
        outcomes.put(
            row.key().statistic(), new Tabulated(computed.value(row.key().statistic()), row, true));
        Inference.leftOut(row, statistics.sample(), statistics.variables())
            .filter(notice -> !notices.contains(notice))
            .ifPresent(notices::add);
      }
    }
    outcomes.replaceAll(
        (statistic, outcome) -> {
          String reason = computed.unusable().get(statistic.onData());
          if (reason == null) {
            return outcome;
          }
          notices.add(
              statistic
                  + " of '"
                  + statistics.relations()
                  + "' has no p-value or decision: "
                  + reason);
          return new Tabulated(outcome.value(), outcome.distribution(), false);
        });
    return new EquationOutcomes(statistics, outcomes, List.copyOf(notices));
  }

  private static TableKey withFinite(TableKey limit, SampleStatistics statistics) {
    TableKey key = limit;
    for (Dimension finite : statistics.spec().test().parameters()) {
      key =
          key.with(
              finite.parameter(),
              statistics.spec().own().getOrDefault(finite.parameter(), Dimension.ABSENT));
    }
    return key;
  }

  /** The keys of the limits of the statistics that exist in a subject's case. */
  static List<TableKey> limits(SampleStatistics statistics) {
    EquationSpec spec = statistics.spec();
    List<TableKey> keys =
        spec.statistics().stream()
            .filter(statistic -> statistics.computed().values().containsKey(statistic.onData()))
            .map(statistic -> spec.key(statistic, statistics.variables().size()))
            .filter(key -> spec.test().gap().apply(key).isEmpty())
            .toList();
    if (keys.isEmpty()) {
      throw new InvalidInputException(
          spec.test().name()
              + " has no "
              + Spelling.listed(spec.statistics())
              + " for this case and sample; ask for another statistic");
    }
    return keys;
  }

  /** The names of the statistics on data. */
  List<String> reported() {
    return outcomes.keySet().stream().map(TestStatistic::onData).distinct().toList();
  }

  /** The distributions of one of those: its only one, or its lower and then its upper bound. */
  List<TestStatistic> bounds(String onData) {
    return outcomes.keySet().stream()
        .filter(statistic -> statistic.onData().equals(onData))
        .toList();
  }

  /** The last of them, which is the one that must reject. */
  TestStatistic upper(String onData) {
    return bounds(onData).get(bounds(onData).size() - 1);
  }

  @Override
  public EquationSample sample() {
    return statistics.sample();
  }

  @Override
  public TestOutcome outcome(EquationStatistic statistic) {
    return outcome(statistic.toString());
  }

  @Override
  public TestOutcome outcome(String statistic) {
    return Objects.requireNonNull(outcomes.get(named(statistic)));
  }

  @Override
  public EquationTest.Decision decision(EquationStatistic statistic, double level) {
    return decision(statistic.toString(), level);
  }

  @Override
  public EquationTest.Decision decision(String statistic, double level) {
    List<TestOutcome> all =
        bounds(named(statistic).onData()).stream().map(bound -> outcome(bound.name())).toList();
    long rejecting = all.stream().filter(outcome -> outcome.rejects(level)).count();
    if (rejecting == all.size()) {
      return EquationTest.Decision.REJECT;
    }
    return rejecting == 0 && all.get(0).hasPValue()
        ? EquationTest.Decision.ACCEPT
        : EquationTest.Decision.INCONCLUSIVE;
  }

  @Override
  public Map<String, Double> coefficients() {
    return Collections.unmodifiableMap(statistics.computed().coefficients());
  }

  @Override
  public Optional<String> breakDate(String statistic) {
    return Optional.ofNullable(statistics.computed().profiles().get(named(statistic).onData()))
        .map(profile -> sample().data().label(profile.date()));
  }

  @Override
  public Optional<String> verdict(double level) {
    return statistics
        .spec()
        .test()
        .verdict()
        .apply(
            reported().stream()
                .collect(
                    Collectors.toMap(name -> name, name -> decision(upper(name).name(), level))));
  }

  private TestStatistic named(String name) {
    return outcomes.keySet().stream()
        .filter(statistic -> statistic.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    statistics.spec().test().name()
                        + " in case "
                        + sample().deterministic()
                        + " has the statistics "
                        + outcomes.keySet()
                        + ", not "
                        + name));
  }
}
