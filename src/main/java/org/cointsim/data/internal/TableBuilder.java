package org.cointsim.data.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.CsvText;
import org.cointsim.internal.Numbers;

/** Gathers a file's rows into columns, holding the first ones back until the header is found. */
final class TableBuilder implements Consumer<Row> {
  static final int MAX_COLUMNS = 10_000;

  private static final long MAX_CELLS = 100_000_000;
  private static final int MOST_RESERVED = 20_000_000;
  private static final int ROWS_EXAMINED = 200;

  private final String name;
  private final boolean spaces;
  private final int expectedRows;
  private final Consumer<String> notices;
  private final List<Row> held = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final IntStream.Builder rowNumbers = IntStream.builder();
  private boolean started;
  private long rows;
  private long lastRow;
  private long skipped;

  /** With {@code spaces}, an empty cell leaves no trace, so every row must be complete. */
  TableBuilder(String name, boolean spaces, int expectedRows, Consumer<String> notices) {
    this.expectedRows = expectedRows;
    this.name = name;
    this.spaces = spaces;
    this.notices = notices;
  }

  @Override
  public void accept(Row row) {
    if (row.width() > MAX_COLUMNS) {
      throw new InvalidInputException(
          name
              + ", row "
              + row.number()
              + ": over "
              + Numbers.grouped(MAX_COLUMNS)
              + " columns, which is the limit; put each series in a column and each observation in a row");
    }
    if (row.width() == 0) {
      return;
    }
    if (started) {
      add(row);
    } else if (held.add(row) && held.size() == ROWS_EXAMINED) {
      start();
    }
  }

  /** The columns, once every row has been sent. */
  RawTable finish() {
    if (!started) {
      start();
    }
    if (skipped > 0) {
      notices.accept("skipped " + Numbers.counted(skipped, "empty row") + " among the data");
    }
    return new RawTable(name, columns, rowNumbers.build().toArray());
  }

  private void start() {
    started = true;
    if (held.isEmpty()) {
      throw new InvalidInputException(
          name + " is empty; give a file with one column for each series");
    }
    Heading heading = Heading.find(held, spaces);
    if (heading.dataStart() == held.size()) {
      throw new InvalidInputException(
          name
              + " has no rows of numbers; give a file with one column for each series, parted by commas, semicolons, tabs or spaces");
    }
    for (int i = 0; i < heading.dataStart(); i++) {
      if (i != heading.headerIndex()) {
        notices.accept(
            "skipped row "
                + held.get(i).number()
                + " above the data: "
                + Row.quoted(String.join(" ", held.get(i).cells()).strip()));
      }
    }
    int capacity = Math.min(expectedRows, MOST_RESERVED / Math.max(1, heading.names().size()));
    heading
        .names()
        .forEach(
            column ->
                columns.add(
                    new Column(CsvText.unguarded(column).replaceAll("\\s+", " "), capacity)));
    held.subList(heading.dataStart(), held.size()).forEach(this::add);
  }

  private void add(Row row) {
    if (row.width() == columns.size() || (row.width() < columns.size() && !spaces)) {
      store(row);
    } else if (spaces && row.words() * 2 > row.width()) {
      // A line of words in a file parted by spaces is one remark, not a cell for each word.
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

  private void store(Row row) {
    if (++rows * columns.size() > MAX_CELLS) {
      throw new InvalidInputException(
          name
              + " has over "
              + Numbers.grouped(MAX_CELLS)
              + " cells, which is the limit; keep only the columns that you need");
    }
    skipped += rows == 1 ? 0 : row.number() - lastRow - 1;
    lastRow = row.number();
    rowNumbers.add((int) row.number());
    for (int c = 0; c < columns.size(); c++) {
      columns.get(c).add(row.cell(c));
    }
  }
}
