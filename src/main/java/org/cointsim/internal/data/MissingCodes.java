package org.cointsim.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Column;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/** Blanks the codes, such as −99.99, that stand for missing values. */
final class MissingCodes {
  /**
   * Nines, perhaps with another end; one digit again and again; the ends of 16 bits; and the fill
   * values of gridded data.
   */
  private static final Pattern CODE =
      Pattern.compile(
          "-?(9(\\.9+)?|99+\\d?(\\.\\d+)?|([1-8])\\4+(\\.\\4+)?|3276[78]|1e[23]\\d|9\\.9[67]\\d*e36|3\\.40?\\d*e38)|-10*");

  /** A column with fewer other values may be a dummy, or a price that seldom moves. */
  private static final int FEWEST_VALUES = 5;

  private MissingCodes() {}

  /** Blanks the user's codes and, unless one is "none", those that are repeated and far out. */
  static void blank(RawTable table, List<String> given) {
    List<String> codes = given.stream().filter(code -> !code.equalsIgnoreCase("none")).toList();
    List<Column> dates = codes.isEmpty() ? List.of() : DateColumns.find(table.columns);
    for (String code : codes) {
      blank(table, code, table.columns.stream().filter(each -> !dates.contains(each)).toList(), "");
    }
    Map<Double, List<Column>> found = new TreeMap<>();
    for (Column column : codes.size() < given.size() ? List.<Column>of() : table.columns) {
      Arrays.stream(farCodes(column))
          .forEach(code -> found.computeIfAbsent(code, key -> new ArrayList<>()).add(column));
    }
    found.forEach(
        (code, cells) -> {
          if (cells.size() > 1) {
            blank(
                table,
                Numbers.exact(code),
                cells.stream().distinct().toList(),
                ", because it lies far from the other values; if it is data, " + Remedy.NO_CODES);
          } else {
            table.notices.add(
                "took the one %s in column '%s' as data; if it is a code for a missing value, %s"
                    .formatted(Numbers.exact(code), table.nameOf(cells.get(0)), Remedy.CODES));
          }
        });
  }

  private static void blank(RawTable table, String code, List<Column> columns, String reason) {
    double value = Cells.read(code).value();
    List<String> names = new ArrayList<>();
    long cells = 0;
    for (Column column : columns) {
      int count = column.blank(row -> column.value(row) == value || code.equals(column.kept(row)));
      cells += count;
      if (count > 0) {
        names.add(table.nameOf(column));
      }
    }
    table.notices.add(
        cells == 0
            ? "no cell holds the code " + code
            : "took %s for a missing value in %s of %s%s"
                .formatted(code, Numbers.counted(cells, "cell"), Names.listed(names), reason));
  }

  /** The values of a column that look like codes and lie far beyond all those that do not. */
  private static double[] farCodes(Column column) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < column.size(); row++) {
      least = column.value(row) < least ? column.value(row) : least;
      most = column.value(row) > most ? column.value(row) : most;
    }
    if (!isCode(least) && !isCode(most)) {
      return new double[0];
    }
    // Codes are peeled off each end, since a column may have both −99.99 and −999.
    double[] values = DateColumns.numbers(column);
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int from = 0;
    int to = sorted.length - 1;
    while (from <= to && sorted[from] < 0 && isCode(sorted[from])) {
      from++;
    }
    while (to > from && isCode(sorted[to])) {
      to--;
    }
    if (from > to) {
      return Arrays.stream(values).filter(code -> code <= -99).toArray();
    }
    double low = sorted[from];
    double high = sorted[to];
    double[] others = Arrays.stream(values).filter(v -> v >= low && v <= high).toArray();
    double step =
        Arrays.stream(Columns.steps(others))
            .map(Math::abs)
            .filter(each -> each > 0)
            .average()
            .orElse(0);
    boolean varied = Arrays.stream(others).distinct().limit(FEWEST_VALUES).count() == FEWEST_VALUES;
    return Arrays.stream(values)
        .filter(code -> (varied || code <= -99) && isFar(code, low, high, step))
        .toArray();
  }

  /** A large negative code is seldom true, but a price of 99.99 or a rate of −1 may well be. */
  private static boolean isFar(double code, double low, double high, double step) {
    if (code <= -99) {
      return low >= 0 || low - code > Math.max(3 * step, -code / 5);
    }
    double gap = Math.max(low - code, code - high);
    return gap > Math.abs(code) / 2 && gap > (high - low) * (code < 99 ? 3 : 1);
  }

  private static boolean isCode(double value) {
    return Double.isFinite(value)
        && CODE.matcher(value == (long) value ? Long.toString((long) value) : Numbers.exact(value))
            .matches();
  }
}
