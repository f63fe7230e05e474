package org.cointsim.internal.data;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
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

  /** The advice to choose a table, if several were read as one; or else empty. */
  final String choice;

  private final ToIntBiFunction<Column, Integer> rowNumbers;
  private final IdentityHashMap<Column, String> shown = new IdentityHashMap<>();

  RawTable(
      String name,
      List<Column> columns,
      ToIntBiFunction<Column, Integer> rowNumbers,
      Delimiter delimiter,
      List<String> notices,
      String choice) {
    this.name = name;
    this.columns = columns;
    this.rows = columns.isEmpty() ? 0 : columns.get(0).size();
    this.choice = choice;
    this.rowNumbers = rowNumbers;
    this.delimiter = delimiter;
    this.notices = notices;
    columns.forEach(
        column ->
            shown.put(column, column.name.isEmpty() ? "column" + (shown.size() + 1) : column.name));
  }

  /** Other columns of the same file. A function gives each row's place in this table. */
  RawTable reshaped(List<Column> others, IntUnaryOperator source) {
    return new RawTable(
        name,
        others,
        (column, row) -> rowNumber(source.applyAsInt(row)),
        delimiter,
        notices,
        choice);
  }

  /** Does some reading. If it fails where several tables were read as one, they are the cause. */
  static <T> T orChoose(String choice, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InvalidInputException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("; .*", "");
      throw choice.isEmpty()
          ? e
          : new InvalidInputException(choice + ". They cannot be read as one: " + cause, e);
    }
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
