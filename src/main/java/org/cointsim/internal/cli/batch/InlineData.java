package org.cointsim.internal.cli.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.Piped;
import org.cointsim.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The data inside a request: an object of columns, an array of rows, or the text of a file. */
final class InlineData {
  private static final String FORM = "give columns, like {\"x\": [1.5, 1.7], \"y\": [2.1, null]}";

  private InlineData() {}

  /** Throws {@link InvalidInputException} if the value is not a table. */
  static Piped of(Object data) {
    if (data instanceof String text) {
      if (text.lines().count() < 2) {
        throw new InvalidInputException(
            "data is one line of text or none, and so not a table; give a file's whole text, or put its path among the arguments");
      }
      return Piped.ofText(text);
    }
    if (data instanceof List<?> rows) {
      return ofColumns(columns(rows));
    }
    if (data instanceof Map<?, ?> columns) {
      return ofColumns(columns);
    }
    throw new InvalidInputException("the data are not a table; " + FORM);
  }

  private static Piped ofColumns(Map<?, ?> named) {
    List<String> names = named.keySet().stream().map(Object::toString).toList();
    List<List<?>> columns = new ArrayList<>();
    for (String name : names) {
      if (!(named.get(name) instanceof List<?> cells)
          || cells.stream().anyMatch(cell -> cell instanceof List || cell instanceof Map)) {
        throw new InvalidInputException(
            "data, column '" + name + "' is not a list of numbers or texts; " + FORM);
      }
      columns.add(cells);
      if (cells.size() != columns.get(0).size()) {
        throw new InvalidInputException(
            "data, column '"
                + name
                + "' has "
                + Numbers.counted(cells.size(), "row")
                + ", but '"
                + names.get(0)
                + "' has "
                + columns.get(0).size()
                + "; give every column a value in every row, with null for a missing one");
      }
    }
    if (columns.isEmpty() || columns.get(0).isEmpty()) {
      throw new InvalidInputException(
          "the data are empty; give a column for each series and a row for each observation");
    }
    return Piped.ofColumns(
        IntStream.range(0, names.size())
            .mapToObj(c -> names.get(c).isBlank() ? unnamed(c) : names.get(c))
            .toList(),
        columns);
  }

  /** A row that is an object may leave its missing values out. An array must be complete. */
  private static Map<String, List<@Nullable Object>> columns(List<?> rows) {
    Map<String, List<@Nullable Object>> columns = new LinkedHashMap<>();
    if (rows.stream().allMatch(Map.class::isInstance)) {
      List<Map<?, ?>> objects = rows.stream().<Map<?, ?>>map(row -> (Map<?, ?>) row).toList();
      objects.stream()
          .flatMap(row -> row.keySet().stream())
          .distinct()
          .forEach(
              name ->
                  columns.put(
                      name.toString(),
                      objects.stream().<@Nullable Object>map(row -> row.get(name)).toList()));
      return columns;
    }
    for (int t = 0; t < rows.size(); t++) {
      if (!(rows.get(t) instanceof List<?> row) || (t > 0 && row.size() != columns.size())) {
        throw new InvalidInputException(
            "data, row " + (t + 1) + " is not an array with a value for each column; " + FORM);
      }
      for (int c = 0; c < row.size(); c++) {
        columns.computeIfAbsent(unnamed(c), name -> new ArrayList<>()).add(row.get(c));
      }
    }
    return columns;
  }

  private static String unnamed(int column) {
    return "column" + (column + 1);
  }
}
