package org.cointsim.internal.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Spelling;

/** What the cells of a test's table can be, which is all that reading one needs. */
public interface TableSchema {
  /** The test's name, on the command line and in files. */
  String name();

  /** The deterministic cases, in the order of printing. */
  List<? extends Enum<?>> cases();

  /** The statistics, in the order of printing. */
  List<TestStatistic> statistics();

  /** Those that a table has unless others are named. */
  default List<TestStatistic> usualStatistics() {
    return statistics().stream().filter(TestStatistic::usual).toList();
  }

  /** The statistics in words, and then the usual ones; or some words, if all are usual. */
  default String describeStatistics(String ifAll) {
    return Spelling.listed(statistics())
        + (usualStatistics().equals(statistics())
            ? ifAll
            : " (default " + Spelling.listed(usualStatistics()).replace(" or ", " and ") + ")");
  }

  /** What else a distribution depends on, besides a finite sample's size and lags. */
  List<Parameter> parameters();

  /** The statistic with a name. Throws {@link InvalidInputException} if there is none. */
  default TestStatistic statistic(String name) {
    List<String> names = statistics().stream().map(TestStatistic::name).toList();
    return statistics().get(names.indexOf(Spelling.oneOf("statistic", name, names)));
  }

  /** The key of a limit, with a value for each of the first {@link #parameters}. */
  default TableKey key(Enum<?> deterministic, TestStatistic statistic, List<?> values) {
    Map<Parameter, String> named = new LinkedHashMap<>();
    List<Parameter> parameters = parameters();
    IntStream.range(0, values.size())
        .forEach(i -> named.put(parameters.get(i), values.get(i).toString()));
    return new TableKey(name(), deterministic, statistic, named);
  }

  /**
   * A key from its stored form. Throws {@link IllegalArgumentException} if it is not this test's.
   *
   * @param columns the values of {@link Parameter#COLUMNS}
   * @param own the {@link TableKey#ownParameters}
   */
  default TableKey stored(String deterministic, int[] columns, String statistic, String own) {
    Map<String, String> values = new HashMap<>();
    IntStream.range(0, columns.length)
        .forEach(i -> values.put(Parameter.COLUMNS.get(i), Integer.toString(columns[i])));
    for (String pair : own.isEmpty() ? new String[0] : own.split(";", -1)) {
      values.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    TableKey key =
        key(
                named(cases(), deterministic),
                named(statistics(), statistic),
                parameters().stream()
                    .map(parameter -> values.getOrDefault(parameter.column(), "0"))
                    .toList())
            .at(columns[2], columns[3]);
    for (Parameter fixed : Parameter.FIXED) {
      key = key.with(fixed, values.getOrDefault(fixed.column(), "0"));
    }
    if (!key.ownParameters().equals(own)) {
      throw new InvalidInputException(
          "a stored cell of "
              + name()
              + " has the parameters '"
              + own
              + "', which this cointsim does not know; upgrade cointsim");
    }
    return key;
  }

  private static <T> T named(List<T> all, String name) {
    for (T each : all) {
      if (each.toString().equals(name)) {
        return each;
      }
    }
    throw new IllegalArgumentException(name + " is not one of " + all);
  }
}
