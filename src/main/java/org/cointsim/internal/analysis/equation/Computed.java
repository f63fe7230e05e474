package org.cointsim.internal.analysis.equation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TestStatistic;

/**
 * What a test computes from one subject.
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
        order, values, Map.of(), Map.of(), Map.of(), List.of(), Map.of(), Map.of(), List.of());
  }

  /** Some statistics that are each least at some date. */
  public static Computed overDates(LagOrder order, Map<String, DateProfile> profiles) {
    Map<String, Double> values = new HashMap<>();
    profiles.forEach((name, profile) -> values.put(name, profile.least()));
    return new Computed(
        order, values, Map.of(), Map.of(), Map.of(), List.of(), Map.of(), profiles, List.of());
  }

  /** The same, with a parameter that the data settled. */
  public Computed choosing(Parameter parameter, Object value) {
    return new Computed(
        order,
        values,
        unusable,
        coefficients,
        relations,
        cautions,
        plus(chosen, parameter, value.toString()),
        profiles,
        exhibits);
  }

  /** The same, where one statistic has no p-value. */
  public Computed without(String statistic, String reason) {
    return new Computed(
        order,
        values,
        plus(unusable, statistic, reason),
        coefficients,
        relations,
        cautions,
        chosen,
        profiles,
        exhibits);
  }

  /** The same, with a caution if there is one. */
  public Computed noting(Optional<String> caution) {
    return new Computed(
        order,
        values,
        unusable,
        coefficients,
        relations,
        Stream.concat(cautions.stream(), caution.stream()).toList(),
        chosen,
        profiles,
        exhibits);
  }

  /** The same, with the relations that were tested and any estimated coefficients. */
  public Computed about(Map<String, double[]> tested, Map<String, Double> estimated) {
    return new Computed(
        order, values, unusable, estimated, tested, cautions, chosen, profiles, exhibits);
  }

  /** The same, with an exhibit. */
  public Computed showing(Exhibit exhibit) {
    return new Computed(
        order,
        values,
        unusable,
        coefficients,
        relations,
        cautions,
        chosen,
        profiles,
        Stream.concat(exhibits.stream(), Stream.of(exhibit)).toList());
  }

  /** One statistic. Both bounds of one have its value. */
  public double value(TestStatistic statistic) {
    return Objects.requireNonNull(values.get(statistic.onData()));
  }

  private static <K> Map<K, String> plus(Map<K, String> earlier, K key, String value) {
    Map<K, String> all = new LinkedHashMap<>(earlier);
    all.put(key, value);
    return all;
  }
}
