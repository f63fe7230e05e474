package org.cointsim.internal.table;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.model.Criterion;
import org.cointsim.model.Lags;

/**
 * Which distribution a table's row holds.
 *
 * @param test the test's name on the command line
 * @param deterministic one of the test's cases
 * @param statistic one of its statistics
 * @param parameters the rest, in the order of the test's {@link TableSchema#parameters}
 */
public record TableKey(
    String test, Enum<?> deterministic, TestStatistic statistic, Map<Parameter, String> parameters)
    implements Serializable {
  /**
   * Drops the optional parameters that are 0 and orders the rest, so that each cell has one key.
   */
  public TableKey {
    Map<Parameter, String> kept = new LinkedHashMap<>();
    parameters.forEach(
        (parameter, value) -> {
          if (!parameter.optional() || !value.equals("0")) {
            kept.put(parameter, value);
          }
        });
    for (Parameter fixed : Parameter.FIXED) {
      String value = kept.remove(fixed);
      if (value != null) {
        kept.put(fixed, value);
      }
    }
    parameters = Collections.unmodifiableMap(kept);
  }

  /** A whole-number parameter, or 0 if the cell does not have it. */
  public int get(Parameter parameter) {
    return Integer.parseInt(parameters.getOrDefault(parameter, "0"));
  }

  /** The observations of a finite-sample table, or 0 for the limit. */
  public int sampleSize() {
    return get(Parameter.SAMPLE_SIZE);
  }

  /** The order in levels of a finite-sample table, or 0 for the limit. */
  public int lags() {
    return get(Parameter.LAGS);
  }

  /** The lags of a finite-sample table, or how each of its samples chooses them. */
  public Lags order() {
    String criterion = parameters.get(Parameter.CRITERION);
    return criterion == null
        ? Lags.inLevels(lags())
        : Lags.chosenBy(Criterion.valueOf(criterion.toUpperCase(Locale.ROOT)), lags());
  }

  /** The same cell, where a criterion chooses each sample's lags if there is one. */
  public TableKey chosenBy(Optional<Criterion> criterion) {
    return with(
        Parameter.CRITERION,
        criterion.map(each -> each.name().toLowerCase(Locale.ROOT)).orElse("0"));
  }

  /** What one of {@link Parameter#COLUMNS} holds. */
  public int column(String column) {
    return in(column).map(this::get).orElse(Parameter.unused(column));
  }

  /**
   * The parameters that have columns of their own, like {@code trim=0.15;model=level}; empty if
   * there are none.
   */
  public String ownParameters() {
    return own().stream()
        .map(parameter -> parameter.name() + "=" + parameters.get(parameter))
        .collect(Collectors.joining(";"));
  }

  /** Those parameters. */
  public List<Parameter> own() {
    return parameters.keySet().stream().filter(Parameter::isOwn).toList();
  }

  /** The same cell's other statistic. */
  public TableKey with(TestStatistic other) {
    return new TableKey(test, deterministic, other, parameters);
  }

  /** The same cell with a value of a parameter. */
  public TableKey with(Parameter parameter, String value) {
    Map<Parameter, String> more = new LinkedHashMap<>(parameters);
    more.put(parameter, value);
    return new TableKey(test, deterministic, statistic, more);
  }

  /** The same cell in a finite sample, or with zeros in the limit. */
  public TableKey at(int sampleSize, int lags) {
    Map<Parameter, String> sized = new LinkedHashMap<>(parameters);
    sized.put(Parameter.SAMPLE_SIZE, Integer.toString(sampleSize));
    sized.put(Parameter.LAGS, Integer.toString(lags));
    return new TableKey(test, deterministic, statistic, sized);
  }

  /** The parameter that a column holds, in words; empty if there is none. */
  public String describe(String column) {
    return in(column)
        .map(parameter -> parameter.describe(parameters.getOrDefault(parameter, "")))
        .orElse("");
  }

  /**
   * Its own parameters and its sample, each after a comma: {@code , T = 50, 2 lags (1 in
   * differences)}.
   */
  public String describeRest() {
    return own().stream()
            .map(parameter -> ", " + describe(parameter.column()))
            .collect(Collectors.joining())
        + (sampleSize() == 0
            ? ""
            : ", T = "
                + sampleSize()
                + (lags() == 0
                    ? ""
                    : (order().criterion().isPresent() ? ", at most " : ", ")
                        + describe(Parameter.LAGS.column())
                        + " ("
                        + (lags() - 1)
                        + " in differences)"));
  }

  /** The key in words, such as {@code adf tau, case const, 1 variable}. */
  @Override
  public String toString() {
    return Stream.of(
                test + " " + statistic,
                "case " + deterministic,
                describe(Parameter.TRENDS),
                describe(Parameter.EXOGENOUS))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "))
        + describeRest();
  }

  private Optional<Parameter> in(String column) {
    return parameters.keySet().stream()
        .filter(parameter -> parameter.column().equals(column))
        .findFirst();
  }
}
