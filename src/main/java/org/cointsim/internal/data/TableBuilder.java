package org.cointsim.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Column;
import org.cointsim.internal.data.cell.Respelling;
import org.cointsim.internal.data.cell.Row;
import org.cointsim.internal.data.cell.Stamp;
import org.cointsim.internal.data.format.Delimiter;
import org.cointsim.internal.data.format.Limits;
import org.cointsim.internal.text.CsvText;
import org.cointsim.internal.text.Numbers;

/** Gathers a file's rows into columns, holding the first ones back until the header is found. */
final class TableBuilder implements Consumer<Row> {
  static final int ROWS_EXAMINED = 200;
  private static final int MOST_RESERVED = 20_000_000;
  private static final long HELD_CELL_BYTES = 100;

  private final String name;
  private final Delimiter delimiter;
  private final boolean spaces;
  private final boolean transpose;
  private final int expectedRows;
  private final List<String> notices;
  private final List<Row> held = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final IntStream.Builder rowNumbers = IntStream.builder();
  private boolean namesFirst;
  private boolean started;
  private long rows;
  private long lastRow;
  private long skipped;

  /** In a file parted by spaces, an empty cell leaves no trace, so every row must be complete. */
  TableBuilder(
      String name, Delimiter delimiter, int expectedRows, boolean transpose, List<String> notices) {
    this.name = name;
    this.delimiter = delimiter;
    this.spaces = delimiter == Delimiter.SPACES;
    this.expectedRows = expectedRows;
    this.transpose = transpose;
    this.notices = notices;
  }

  /** Tells that the format leaves no doubt about the header. */
  void expectNamesFirst() {
    namesFirst = true;
  }

  @Override
  public void accept(Row row) {
    if (row.width() == 0) {
      return;
    }
    if (transpose) {
      held.add(row);
      Limits.requireRoom(name + ", transposed,", row.width(), held.size());
      Limits.requireMemory(
          name + ", transposed,", HELD_CELL_BYTES * row.width() * held.size(), "cut the file down");
      return;
    }
    if (row.width() > Limits.MAX_COLUMNS) {
      Limits.requireRoom(name + ", row " + row.number(), 1, row.width());
    }
    if (started) {
      add(row);
    } else if (held.add(row) && held.size() == ROWS_EXAMINED) {
      start();
    }
  }

  /** The columns, once every row has been sent. */
  RawTable finish(String choice) {
    if (!started) {
      start();
    }
    if (skipped > 0) {
      notices.add("skipped " + Numbers.counted(skipped, "empty row") + " among the data");
    }
    if (!choice.isEmpty()) {
      notices.add(choice + ", unless they are the parts of one");
    }
    int[] numbers = rowNumbers.build().toArray();
    return new RawTable(
        transpose ? name + ", transposed" : name,
        columns,
        (column, row) -> numbers[row],
        delimiter,
        notices,
        choice);
  }

  private void start() {
    started = true;
    if (held.isEmpty()) {
      throw new InvalidInputException(
          name + " is empty; give a file with one column for each series");
    }
    List<Row> all = transpose ? Transposed.rows(held, name, notices) : held;
    if (!transpose) {
      Transposed.refuse(held, name);
    }
    Heading heading =
        namesFirst && !transpose
            ? new Heading(1, List.of(0), held.get(0).cells())
            : Heading.find(
                respelled(all.subList(0, Math.min(all.size(), ROWS_EXAMINED))), spaces, transpose);
    if (heading.dataStart() == Math.min(all.size(), ROWS_EXAMINED)) {
      throw new InvalidInputException(
          name
              + " has no rows of numbers; give a file with one column for each series, parted by commas, semicolons, tabs or spaces");
    }
    List<Row> above = all.subList(0, heading.dataStart());
    for (int i = 0; i < above.size() && !transpose; i++) {
      if (!heading.header().contains(i)) {
        notices.add(
            "skipped row "
                + above.get(i).number()
                + " above the data: "
                + Row.quoted(String.join(" ", above.get(i).cells()).strip()));
      }
    }
    addColumns(heading, above);
    all.subList(above.size(), all.size()).forEach(this::add);
  }

  /** Some rows, with the dates that start them in a form that is known for a date by itself. */
  private static List<Row> respelled(List<Row> rows) {
    UnaryOperator<String> plain =
        Respelling.of(
            rows.stream()
                .map(row -> row.cell(0))
                .filter(cell -> !Cells.read(cell).isNumber())
                .toList());
    List<Row> respelled = new ArrayList<>();
    for (Row row : rows) {
      List<String> cells = new ArrayList<>(row.cells());
      cells.set(0, row.width() > 1 ? plain.apply(row.cell(0)) : row.cell(0));
      respelled.add(new Row(row.number(), cells));
    }
    return respelled;
  }

  /** What stands above a column also names it, except in the first, where it labels the row. */
  private void addColumns(Heading heading, List<Row> above) {
    List<String> names = heading.names();
    Limits.requireRoom(
        name, transpose ? 0 : Math.max(0, expectedRows - ROWS_EXAMINED), names.size());
    int capacity = Math.min(expectedRows, MOST_RESERVED / Math.max(1, names.size()));
    for (int c = 0; c < names.size(); c++) {
      int column = c;
      List<String> aliases =
          IntStream.range(0, column == 0 || spaces ? 0 : above.size())
              .mapToObj(
                  i ->
                      heading.header().contains(i + 1) && heading.header().contains(i)
                          ? HeaderNames.spanning(above.get(i), column)
                          : above.get(i).cell(column))
              .map(TableBuilder::tidy)
              .filter(cell -> !cell.isEmpty())
              .toList();
      columns.add(new Column(tidy(names.get(c)), above.size() > 1 ? aliases : List.of(), capacity));
    }
  }

  private static String tidy(String name) {
    return CsvText.unguarded(name).replaceAll("\\s+", " ");
  }

  private void add(Row row) {
    if (row.width() == columns.size() || (row.width() < columns.size() && !spaces)) {
      store(row);
    } else if (isRemark(row)) {
      // A line of words is one remark, not a cell for each word or clause.
      store(new Row(row.number(), List.of(String.join(" ", row.cells()))));
    } else {
      throw new InvalidInputException(
          name
              + ", row "
              + row.number()
              + " has "
              + Numbers.counted(row.width(), "cell")
              + " where there are "
              + Numbers.counted(columns.size(), "column")
              + "; give every column a name and a value (NA if it is missing), and put quotes around a cell that holds the delimiter");
    }
  }

  private boolean isRemark(Row row) {
    if (spaces) {
      return row.words() * 2 > row.width();
    }
    boolean dated = rows > 0 && Stamp.isDate(columns.get(0).text(0));
    if (dated && !Cells.isValue(row.cell(0)) && !row.cell(0).matches(".*\\d.*")) {
      return true;
    }
    return (row.cell(0).isEmpty() || !Cells.isValue(row.cell(0)))
        && row.words() * 2 >= row.cells().stream().filter(cell -> !cell.isEmpty()).count()
        && !row.hasFractions();
  }

  private void store(Row row) {
    Limits.requireRoom(name, ++rows, columns.size());
    skipped += rows == 1 ? 0 : row.number() - lastRow - 1;
    lastRow = row.number();
    rowNumbers.add((int) row.number());
    for (int c = 0; c < columns.size(); c++) {
      columns.get(c).add(row.cell(c));
    }
  }
}
