package org.cointsim.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Row;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/**
 * Finds the tables that stand under each other in a file, and passes on the rows of the chosen one.
 * With no choice it passes on all, since they may be the pages of one table.
 */
final class Stacked implements Consumer<Row> {
  /** Fewer rows of numbers may be part of a heading. */
  private static final int FEWEST_ROWS = 3;

  private final String name;
  private final TableBuilder builder;
  private final int chosen;
  private final List<String> titles = new ArrayList<>();
  private final List<Row> held = new ArrayList<>();
  private List<Row> header = List.of();
  private Row last = new Row(0, List.of());
  private int run;
  private int width;
  private boolean wider;

  /** The chosen table counts from 1, and is 0 if there is none. */
  Stacked(String name, TableBuilder builder, int chosen) {
    this.name = name;
    this.builder = builder;
    this.chosen = chosen;
  }

  @Override
  public void accept(Row row) {
    if (row.width() == 0) {
      return;
    }
    if (held.isEmpty() && !titles.isEmpty() && !isHeading(row)) {
      send(row);
      return;
    }
    held.add(row);
    boolean data = row.hasFractions() || (row.cell(0).matches(".*\\d.*") && hasValues(row));
    run = data ? run + 1 : 0;
    if (run == FEWEST_ROWS || held.size() == TableBuilder.ROWS_EXAMINED) {
      if (run == FEWEST_ROWS || titles.isEmpty()) {
        begin(held.subList(0, held.size() - run), row);
      }
      flush();
    }
  }

  private static boolean hasValues(Row row) {
    return row.cells().stream()
        .anyMatch(cell -> Cells.read(cell).kind() != Cells.Kind.MISSING && Cells.isValue(cell));
  }

  /** Whether a row has only words, and they stand apart, or where there were numbers. */
  private boolean isHeading(Row row) {
    // A quick way out for the rows of a long file.
    String end = row.cell(row.width() - 1);
    if (end.charAt(0) <= '9' && Character.isDigit(end.charAt(end.length() - 1))) {
      return false;
    }
    return !hasValues(row)
        && row.words() > 0
        && (row.number() > last.number() + 1
            || !String.join("", row.cells()).matches(".*\\d\\d.*")
            || IntStream.range(0, row.width())
                .anyMatch(c -> Cells.read(last.cell(c)).isNumber() && !Cells.isValue(row.cell(c))));
  }

  /** A table with a title but no header has the header of the first. */
  private void begin(List<Row> above, Row data) {
    List<Row> names = above.stream().filter(row -> row.width() > data.width() / 2).toList();
    Row title =
        above.stream()
            .filter(row -> row.width() == 1 || row == above.get(0))
            .reduce((a, b) -> b)
            .orElse(held.get(0));
    String words = Row.quoted(String.join(" ", title.cells()).strip());
    titles.add(titles.size() + 1 + ", " + words + " at row " + title.number());
    if (titles.size() == 1) {
      header = names;
      width = held.stream().mapToInt(Row::width).max().orElseThrow();
    } else if (names.isEmpty() && titles.size() == chosen) {
      held.addAll(above.size(), header);
    }
    wider |= chosen == 0 && data.width() > width;
  }

  private void flush() {
    held.forEach(this::send);
    held.clear();
    run = 0;
  }

  private void send(Row row) {
    last = row;
    if (!wider && (chosen == 0 || chosen == Math.max(1, titles.size()))) {
      builder.accept(row);
    }
  }

  /** The table, once every row has been sent. */
  RawTable finish() {
    flush();
    int count = Math.max(1, titles.size());
    String holds = name + " holds " + Numbers.counted(count, "table");
    String listed = holds + " (" + String.join("; ", titles.stream().limit(20).toList()) + ")";
    if (chosen > count) {
      throw new InvalidInputException(listed + ", so it has no table " + chosen + "; choose one");
    }
    String choice = count > 1 && chosen == 0 ? listed + "; " + Remedy.TABLE : "";
    if (wider) {
      throw new InvalidInputException(choice);
    }
    return RawTable.orChoose(choice, () -> builder.finish(choice));
  }
}
