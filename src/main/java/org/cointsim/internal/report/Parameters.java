package org.cointsim.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.cointsim.estimate.Coefficients;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/**
 * One named matrix of a fitted model, as the reports show it.
 *
 * @param key its name in CSV and JSON
 * @param lag its lag if it is one of a sequence, else 0
 * @param caption what it is, for people
 * @param rows the names of its rows
 * @param columns the names of its columns
 * @param values the estimates
 * @param errors their standard errors, or no rows if it has none
 */
public record Parameters(
    String key,
    int lag,
    String caption,
    List<String> rows,
    List<String> columns,
    List<double[]> values,
    List<double[]> errors) {
  private static final int DIGITS = 6;
  private static final int ERROR_DIGITS = 4;

  public static Parameters of(String key, int lag, String caption, Coefficients coefficients) {
    return new Parameters(
        key,
        lag,
        caption,
        coefficients.rowNames(),
        coefficients.columnNames(),
        List.of(coefficients.values()),
        List.of(coefficients.standardErrors()));
  }

  public static Parameters of(
      String key,
      int lag,
      String caption,
      List<String> rows,
      List<String> columns,
      double[][] values) {
    return new Parameters(key, lag, caption, rows, columns, List.of(values), List.of());
  }

  /** Adds a table with each standard error under its estimate, unless the matrix is empty. */
  public void addTo(Document document) {
    if (columns.isEmpty() || rows.isEmpty()) {
      return;
    }
    List<List<String>> cells = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      cells.add(line(rows.get(i), values.get(i), value -> Numbers.significant(value, DIGITS)));
      if (!errors.isEmpty() && Arrays.stream(errors.get(i)).anyMatch(error -> error > 0)) {
        cells.add(
            line("", errors.get(i), error -> "(" + Numbers.significant(error, ERROR_DIGITS) + ")"));
      }
    }
    document.grid(caption, Lists.led("", columns), cells);
  }

  /** Adds a row of parameter, lag, row, column, value and standard error for each entry. */
  public void addTo(Records records) {
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < columns.size(); j++) {
        records.put(
            key,
            lag > 0 ? lag : null,
            rows.get(i),
            columns.get(j),
            values.get(i)[j],
            errors.isEmpty() ? null : errors.get(i)[j]);
      }
    }
  }

  private static List<String> line(String name, double[] numbers, DoubleFunction<String> spell) {
    return Stream.concat(Stream.of(name), Arrays.stream(numbers).mapToObj(spell)).toList();
  }
}
