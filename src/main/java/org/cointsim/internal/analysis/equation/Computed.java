package org.cointsim.internal.analysis.equation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TestStatistic;

/**
 * What a test computes from one subject. Its statement adds to it, and all others only read it.
 *
 * @param order the order in levels; with a long-run variance, its bandwidth plus one
 * @param values the statistics, by their names on data
 * @param unusable for any that its distribution does not describe in this sample, the reason and
 *     the remedy
 * @param coefficients those of the estimated relation, by name, if the test estimates one
 * @param relations by name, in every row of the data, the series whose stationarity is in question
 * @param cautions why the test may mislead on this subject
 * @param chosen the parameters that the data settled
 * @param exhibits what else it has found
 * @param profiles by name, the statistics that are a minimum over the dates of a break
 */
public record Computed(
    LagOrder order,
    Map<String, Double> values,
    Map<String, String> unusable,
    Map<String, Double> coefficients,
    Map<String, double[]> relations,
    List<String> cautions,
    Map<Parameter, String> chosen,
    Map<String, DateProfile> profiles,
    List<Exhibit> exhibits) {
  /** Some statistics alone. */
  public static Computed of(LagOrder order, Map<String, Double> values) {
    return new Computed(
        order,
        values,
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new ArrayList<>(),
        new LinkedHashMap<>(),
        new TreeMap<>(),
        new ArrayList<>());
  }

  /** Some statistics that are each least at some date. */
  public static Computed overDates(LagOrder order, Map<String, DateProfile> profiles) {
    Computed computed = of(order, new HashMap<>());
    profiles.forEach((name, profile) -> computed.values.put(name, profile.least()));
    computed.profiles.putAll(profiles);
    return computed;
  }

  /** Adds a parameter that the data settled. */
  public Computed choosing(Parameter parameter, Object value) {
    chosen.put(parameter, value.toString());
    return this;
  }

  /** Takes one statistic's p-value away. */
  public Computed without(String statistic, String reason) {
    unusable.put(statistic, reason);
    return this;
  }

  /** Adds a caution if there is one. */
  public Computed noting(Optional<String> caution) {
    caution.ifPresent(cautions::add);
    return this;
  }

  /** Sets the relations that were tested, and any estimated coefficients. */
  public Computed about(Map<String, double[]> tested, Map<String, Double> estimated) {
    relations.clear();
    relations.putAll(tested);
    coefficients.clear();
    coefficients.putAll(estimated);
    return this;
  }

  /** Adds an exhibit. */
  public Computed showing(Exhibit exhibit) {
    exhibits.add(exhibit);
    return this;
  }

  /** One statistic. Both bounds of one have its value. */
  public double value(TestStatistic statistic) {
    return Objects.requireNonNull(values.get(statistic.onData()));
  }
}
