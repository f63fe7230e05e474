package org.cointsim.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cointsim.internal.data.cell.Column;
import org.cointsim.internal.data.cell.Respelling;
import org.cointsim.internal.data.cell.Stamp;
import org.cointsim.internal.text.Remedy;

/** A table with a row for each year, and a column for each month or quarter. */
final class Grid {
  /** Twelve months, with a few labels and totals. */
  private static final int MOST_COLUMNS = 20;

  private Grid() {}

  /** The table as one series if it is a grid, unless the user names some of its columns. */
  static RawTable unrolled(RawTable table, ReadOptions options) {
    if (table.columns.size() < 5
        || table.columns.size() > MOST_COLUMNS
        || !options.dateColumn().isEmpty()
        || Arrays.stream(options.layout().columns().split(",")).anyMatch(table.names()::has)) {
      return table;
    }
    List<Column> found = DateColumns.find(table.columns);
    Dates years = found.isEmpty() ? null : Dates.of(found.get(0), table.columns);
    if (years == null || !years.unit(table.rows / 2).equals("years")) {
      return table;
    }
    Map<Integer, Column> periods =
        periods(table.columns.stream().filter(column -> column != years.main()).toList());
    return periods.isEmpty() ? table : unrolled(table, years, periods);
  }

  /** The columns of a whole year by their months or quarters, in the file's order; or none. */
  private static Map<Integer, Column> periods(List<Column> columns) {
    List<String> names = columns.stream().map(column -> column.name).toList();
    Respelling respelling =
        Respelling.learnt(
            names, names.stream().filter(name -> name.matches("[^\\d_ ]{2,}")).count() >= 12);
    Map<String, Map<Integer, Column>> kinds = new TreeMap<>();
    for (Column column : columns) {
      String date = respelling.apply("2000 " + column.name);
      Stamp stamp = Stamp.parse(date);
      // Series may be named 1 to 4, M1 to M4, or x1 to x12.
      String kind =
          column.name.matches("[IVX]+")
              ? "Roman"
              : column.name.matches("\\d+") ? "M" : date.substring(0, 1);
      if (stamp != null && kind.matches("M|Q|Roman")) {
        kinds.computeIfAbsent(kind, k -> new LinkedHashMap<>()).putIfAbsent(stamp.first(), column);
      }
    }
    kinds.forEach(
        (kind, periods) -> {
          int last = periods.keySet().stream().reduce(0, Math::max);
          boolean ends = periods.size() == 4 && periods.keySet().containsAll(List.of(3, 6, 9, 12));
          if (!ends && (periods.size() != last || last != 12 && (last != 4 || kind.equals("M")))) {
            periods.clear();
          }
        });
    return kinds.values().stream().filter(each -> !each.isEmpty()).findFirst().orElse(Map.of());
  }

  private static RawTable unrolled(RawTable table, Dates years, Map<Integer, Column> periods) {
    List<Integer> order = new ArrayList<>(periods.keySet());
    boolean months = order.contains(12);
    // Columns that run from April to March span two years. Those in any other order are of one.
    boolean wraps =
        IntStream.range(1, order.size()).filter(i -> order.get(i) < order.get(i - 1)).count() == 1
            && order.get(order.size() - 1) < order.get(0);
    int start = wraps ? order.get(0) : 1;
    List<Column> labels =
        table.columns.stream()
            .limit(table.columns.indexOf(periods.get(order.get(0))))
            .filter(column -> column != years.main() && column.numbers() == 0)
            .toList();
    List<Column> columns = new ArrayList<>();
    labels.forEach(label -> columns.add(new Column(label.name, List.of(), 0)));
    Column dates = new Column("date", List.of(), 0);
    Column values = new Column("value", List.of(), 0);
    int[] dated = IntStream.range(0, table.rows).filter(years::isReadable).toArray();
    boolean backwards = new Timeline(table, years, dated).mostlyFalls();
    order.sort((a, b) -> (backwards ? -1 : 1) * ((a - start + 12) % 12 - (b - start + 12) % 12));
    for (int row = 0; row < table.rows; row++) {
      Stamp stamp = years.stamp(row);
      int year = stamp == null ? (int) years.main().value(row) : stamp.year();
      for (int period : order) {
        String part = months ? (period < 10 ? "-0" : "-") + period : "Q" + period;
        dates.add(year == 0 ? years.label(row) : year + (period < start ? 1 : 0) + part);
        values.add(periods.getOrDefault(period, values), row);
        for (int c = 0; c < labels.size(); c++) {
          columns.get(c).add(labels.get(c), row);
        }
      }
    }
    columns.addAll(List.of(dates, values));
    table.notices.add(
        "read the columns %s as the %s of one series, and left out any totals; if they are series of their own, %s"
            .formatted(
                Names.listed(periods.values().stream().map(table::nameOf).toList()),
                order.size() == 12 ? "months" : "quarters",
                Remedy.CHOOSE_SERIES));
    return table.reshaped(columns, row -> row / order.size());
  }
}
