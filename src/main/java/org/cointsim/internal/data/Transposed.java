package org.cointsim.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.DateNumbers;
import org.cointsim.internal.data.cell.Respelling;
import org.cointsim.internal.data.cell.Row;
import org.cointsim.internal.data.cell.Stamp;
import org.cointsim.internal.data.format.Limits;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/** A file with a row for each series, whose dates run across. */
final class Transposed {
  /** Fewer dates in a row may be a coincidence. */
  private static final int FEWEST_DATES = 5;

  /** A year as programs make it a name: X1960, YR1960, or 1960 [YR1960]. */
  private static final Pattern NAMED_YEAR = Pattern.compile("(?i)(?:[xy]|yr)?(\\d{4})(?: \\[.*])?");

  private Transposed() {}

  /** Refuses a file's first rows if their dates run across. */
  static void refuse(List<Row> rows, String name) {
    Row last = rows.get(rows.size() - 1);
    if (rows.get(rows.size() / 2).cells().stream().limit(FEWEST_DATES).anyMatch(Stamp::isDate)
        && last.isDated()) {
      return;
    }
    for (Row row : rows.subList(0, Math.min(rows.size() - 1, 20))) {
      int first = firstDate(row);
      if (first >= 0
          && (row.width() > rows.size() || (first > 0 && !Cells.isValue(last.cell(0))))) {
        throw new InvalidInputException(
            name
                + ", row "
                + row.number()
                + ": the dates run across, from "
                + row.cell(first)
                + " to "
                + row.cell(row.width() - 1)
                + ", so each row is a series; "
                + Remedy.TRANSPOSE);
      }
    }
  }

  /**
   * The columns as rows, numbered as the columns were, from the row of dates on if there is one.
   */
  static List<Row> rows(List<Row> rows, String name, List<String> notices) {
    int top =
        IntStream.range(0, Math.min(rows.size(), 20))
            .filter(i -> firstDate(rows.get(i)) >= 0)
            .findFirst()
            .orElse(0);
    if (top > 0) {
      notices.add("skipped " + Numbers.counted(top, "row") + " above the dates");
    }
    List<Row> kept = rows.subList(top, rows.size());
    int width = kept.stream().mapToInt(Row::width).max().orElseThrow();
    Limits.requireRoom(name, width, kept.size());
    int first = firstDate(kept.get(0));
    List<Row> turned = new ArrayList<>();
    for (int c = 0; c < width; c++) {
      List<String> cells = new ArrayList<>();
      for (Row row : kept) {
        cells.add(row.cell(c));
      }
      if (first >= 0) {
        cells.set(0, c < first ? "date" : date(cells.get(0)));
      }
      turned.add(Row.of(c + 1L, cells));
    }
    return turned.stream().filter(row -> row.width() > 0).toList();
  }

  /** Where a run of dates starts that goes to the end of a row, or −1. Years must step evenly. */
  private static int firstDate(Row row) {
    UnaryOperator<String> plain =
        Respelling.of(
            row.cells().stream()
                .map(Transposed::date)
                .filter(cell -> !Cells.read(cell).isNumber())
                .toList());
    int first = row.width();
    while (first > 0
        && (Stamp.parse(plain.apply(row.cell(first - 1))) != null
            || date(row.cell(first - 1)).matches("\\d{4,19}"))) {
      first--;
    }
    List<String> dates =
        row.cells().subList(first, row.width()).stream().map(Transposed::date).toList();
    double[] values = dates.stream().mapToDouble(date -> Cells.read(date).value()).toArray();
    boolean numbers = Arrays.stream(values).noneMatch(Double::isNaN);
    return dates.size() >= FEWEST_DATES
            && Set.copyOf(dates).size() == dates.size()
            && (!numbers || (DateNumbers.read(values) != null && DateColumns.isRegular(values)))
        ? first
        : -1;
  }

  private static String date(String cell) {
    Matcher year = NAMED_YEAR.matcher(cell);
    return year.matches() ? year.group(1) : cell;
  }
}
