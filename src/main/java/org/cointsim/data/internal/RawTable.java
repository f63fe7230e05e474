package org.cointsim.data.internal;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.cointsim.InvalidInputException;

/** A file's columns before any is chosen, and where each row stood in the file. */
final class RawTable {
  final String name;
  final List<Column> columns;

  final Names names;
  private final int[] rowNumbers;
  private final IdentityHashMap<Column, String> shown = new IdentityHashMap<>();

  RawTable(String name, List<Column> columns, int[] rowNumbers) {
    this.name = name;
    this.columns = columns;
    this.rowNumbers = rowNumbers;
    columns.forEach(
        column ->
            shown.put(column, column.name.isEmpty() ? "column" + (shown.size() + 1) : column.name));
    names = new Names(columns.stream().map(shown::get).toList());
  }

  int rows() {
    return rowNumbers.length;
  }

  /** The row's line in a text file, or its row in a sheet. */
  int rowNumber(int row) {
    return rowNumbers[row];
  }

  /** A column's name, or "column3" for the third if the file gives it none. */
  String nameOf(Column column) {
    return Objects.requireNonNull(shown.get(column));
  }

  Column find(String given) {
    return columns.get(names.find(given));
  }

  /** The error for one cell. */
  InvalidInputException error(Column column, int row, String problem) {
    return new InvalidInputException(
        name + ", column '" + nameOf(column) + "', row " + rowNumber(row) + ": " + problem);
  }
}
