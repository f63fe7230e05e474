package org.cointsim.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Column;
import org.cointsim.internal.data.cell.Row;
import org.cointsim.internal.data.format.Limits;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/** A file with a row for each date and series, which names the series in a column. */
final class LongForm {
  private LongForm() {}

  /** Refuses rows with repeated dates, if other columns tell those rows apart. */
  static void refuse(RawTable table, Dates dates, int[] rows) {
    List<Column> others =
        table.columns.stream().filter(column -> !dates.parts().contains(column)).toList();
    List<Column> labels =
        others.stream()
            .filter(column -> column.numbers() == column.count(Cells.Kind.WHOLE))
            .filter(
                column -> {
                  long names = Arrays.stream(rows).mapToObj(column::asName).distinct().count();
                  return names > 1 && 3 * names <= rows.length;
                })
            .sorted(Comparator.comparing(column -> column.numbers() == column.size()))
            .toList();
    List<List<Column>> keys = new ArrayList<>(labels.stream().map(List::of).toList());
    IntStream.rangeClosed(2, Math.min(labels.size(), 6))
        .forEach(count -> keys.add(labels.subList(0, count)));
    for (List<Column> key : keys) {
      List<String> values =
          others.stream()
              .filter(
                  column ->
                      Arrays.stream(DateColumns.numbers(column)).distinct().limit(2).count() > 1
                          && !labels.contains(column))
              .map(table::nameOf)
              .toList();
      Set<String> seen = new HashSet<>();
      if (Arrays.stream(rows).allMatch(row -> seen.add(dates.label(row) + "\n" + name(key, row)))) {
        String names = key.stream().map(table::nameOf).collect(Collectors.joining(","));
        throw new InvalidInputException(
            table.name
                + " is in long form: its dates are repeated, with a row for each date and '"
                + names
                + "'; "
                + Remedy.LONG
                + " "
                + names
                + ","
                + (values.size() == 1
                    ? values.get(0)
                    : "VALUE, where VALUE is the column of values"
                        + (values.isEmpty() ? "" : ": one of " + Names.listed(values))));
      }
    }
  }

  /** The table with a column for each series, in order of appearance, and its dates in order. */
  static RawTable widened(RawTable table, ReadOptions options) {
    List<Column> given =
        table.names().split(options.layout().longForm()).stream().map(table::find).toList();
    if (given.size() < 2 || Set.copyOf(given).size() < given.size()) {
      throw new InvalidInputException(
          "a long file needs the column of the series' names and then that of their values; give both, like ticker,close");
    }
    Column values = given.get(given.size() - 1);
    List<Column> key = given.subList(0, given.size() - 1);
    Dates dates = dates(table, given, options.dateColumn());
    int[] rows =
        IntStream.range(0, table.rows)
            .filter(row -> values.isNumber(row) || dates.isReadable(row))
            .toArray();
    List<String> notices = new ArrayList<>(table.notices);
    if (rows.length < table.rows) {
      notices.add(
          "skipped "
              + Numbers.counted(table.rows - rows.length, "row")
              + " with neither a date nor a number");
    }
    int[] firsts = firstsInOrder(table, dates, rows);
    Map<String, Integer> places = new HashMap<>();
    Column labels =
        new Column(
            dates.parts().size() == 1 && !options.dateColumn().isEmpty()
                ? dates.main().name
                : "date",
            List.of(),
            firsts.length);
    for (int row : firsts) {
      places.put(dates.label(row), places.size());
      labels.add(dates.label(row));
    }
    Map<String, int[]> series = new LinkedHashMap<>();
    for (int row : rows) {
      // Rows count from 1 here, so that 0 is none.
      int[] sources = series.computeIfAbsent(name(key, row), name -> new int[firsts.length]);
      Limits.requireRoom(table.name + ", widened,", firsts.length, series.size());
      int place = places.getOrDefault(dates.label(row), 0);
      if (sources[place] > 0) {
        throw table.error(
            dates.main(),
            row,
            Row.quoted(name(key, row))
                + " has the date "
                + dates.label(row)
                + " in row "
                + table.rowNumber(sources[place] - 1)
                + " too; remove one, or name every column that tells the series apart, before that of the values");
      }
      sources[place] = row + 1;
    }
    Map<Column, int[]> origins = new LinkedHashMap<>();
    origins.put(labels, Arrays.stream(firsts).map(row -> row + 1).toArray());
    series.forEach((name, sources) -> origins.put(gathered(name, key, values, sources), sources));
    return new RawTable(
        table.name,
        List.copyOf(origins.keySet()),
        (column, row) -> {
          int source = Objects.requireNonNull(origins.get(column))[row];
          return source == 0 ? 0 : table.rowNumber(source - 1);
        },
        table.delimiter,
        notices,
        table.choice);
  }

  private static Dates dates(RawTable table, List<Column> given, String named) {
    List<Column> others = table.columns.stream().filter(column -> !given.contains(column)).toList();
    Dates dates = Dates.in(table, others, named);
    if (dates == null) {
      throw new InvalidInputException(
          table.name
              + " has no column of dates on which to line up its series; name that column date, and write them like 2003-02-01");
    }
    return dates;
  }

  /** The first row of each date, oldest first. */
  private static int[] firstsInOrder(RawTable table, Dates dates, int[] rows) {
    Set<String> seen = new HashSet<>();
    int[] firsts = Arrays.stream(rows).filter(row -> seen.add(dates.label(row))).toArray();
    MixedRows.refuse(table, dates, firsts);
    Timeline timeline = new Timeline(table, dates, firsts);
    return IntStream.range(0, firsts.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> timeline.order[i]))
        .mapToInt(i -> firsts[i])
        .toArray();
  }

  /** A series that is named by a value label also answers to its number. */
  private static Column gathered(String name, List<Column> key, Column values, int[] sources) {
    int row = Arrays.stream(sources).max().orElseThrow() - 1;
    String code = key.stream().map(column -> column.text(row)).collect(Collectors.joining(" "));
    Column column = new Column(name, List.of(code), sources.length);
    for (int source : sources) {
      if (source == 0) {
        column.add("");
      } else {
        column.add(values, source - 1);
      }
    }
    return column;
  }

  private static String name(List<Column> key, int row) {
    return key.stream().map(column -> column.asName(row)).collect(Collectors.joining(" "));
  }
}
