package org.cointsim.internal.cli.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cointsim.data.Series;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Lists;
import org.jspecify.annotations.Nullable;

/** Tables as an answer holds them: an object of columns, from which data frames are soon made. */
public final class Columns {
  private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+");

  private Columns() {}

  /** The columns of a result. Settings that it holds as text, such as a trimming, are numbers. */
  public static Map<String, List<@Nullable Object>> of(Records records) {
    Map<String, List<@Nullable Object>> named = turned(records);
    named.values().stream()
        .filter(
            column ->
                column.stream()
                    .allMatch(
                        cell -> cell instanceof String text && DECIMAL.matcher(text).matches()))
        .forEach(column -> column.replaceAll(cell -> Double.valueOf(String.valueOf(cell))));
    return named;
  }

  /** The dates and the series of some data. */
  public static Map<String, List<@Nullable Object>> of(Series data) {
    List<double[]> columns = Lists.map(data.names(), data::column);
    return turned(
        Records.dated(
            Lists.view(data.length(), data::label),
            data.names(),
            t -> Lists.map(columns, column -> column[t])));
  }

  /** The columns of any table, as they are. A name that repeats gains an underscore. */
  public static Map<String, List<@Nullable Object>> turned(Records records) {
    Map<String, List<@Nullable Object>> named = new LinkedHashMap<>();
    List<List<@Nullable Object>> columns = new ArrayList<>();
    for (String name : records.columns()) {
      String free = name;
      while (named.containsKey(free)) {
        free += "_";
      }
      List<@Nullable Object> column = new ArrayList<>();
      named.put(free, column);
      columns.add(column);
    }
    for (List<@Nullable Object> row : records.rows()) {
      for (int c = 0; c < row.size(); c++) {
        columns.get(c).add(row.get(c));
      }
    }
    return named;
  }
}
