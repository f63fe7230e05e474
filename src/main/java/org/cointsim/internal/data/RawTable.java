package org.cointsim.internal.data;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntBiFunction;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.cell.Column;
import org.cointsim.internal.data.format.Delimiter;

/** A file's columns before any is chosen, and where each cell stood in the file. */
final class RawTable {
  final String name;
  final List<Column> columns;
  final int rows;
  final Delimiter delimiter;

  /** What was assumed or skipped in reading it. */
  final List<String> notices;

  private final ToIntBiFunction<Column, Integer> rowNumbers;
  private final IdentityHashMap<Column, String> shown = new IdentityHashMap<>();

  RawTable(
      String name,
      List<Column> columns,
      int rows,
      ToIntBiFunction<Column, Integer> rowNumbers,
      Delimiter delimiter,
      List<String> notices) {
    this.name = name;
    this.columns = columns;
    this.rows = rows;
    this.rowNumbers = rowNumbers;
    this.delimiter = delimiter;
    this.notices = notices;
    columns.forEach(
        column ->
            shown.put(column, column.name.isEmpty() ? "column" + (shown.size() + 1) : column.name));
  }

  /** A cell's line in a text file, or its row in a sheet; 0 if a long file has none for it. */
  int rowNumber(Column column, int row) {
    return rowNumbers.applyAsInt(column, row);
  }

  int rowNumber(int row) {
    return rowNumber(columns.get(0), row);
  }

  /** A column's name, or "column3" for the third if the file gives it none. */
  String nameOf(Column column) {
    return Objects.requireNonNull(shown.get(column));
  }

  void rename(Column column, String other) {
    shown.put(column, other);
  }

  Names names() {
    return new Names(columns.stream().map(this::nameOf).toList());
  }

  Column find(String given) {
    return columns.get(names().find(given));
  }

  /** The error for one cell. */
  InvalidInputException error(Column column, int row, String problem) {
    return new InvalidInputException(
        name + ", column '" + nameOf(column) + "', row " + rowNumber(column, row) + ": " + problem);
  }
}
