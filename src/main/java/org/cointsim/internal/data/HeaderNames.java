package org.cointsim.internal.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Row;
import org.jspecify.annotations.Nullable;

/** Finds the columns' names in a heading of several rows. */
final class HeaderNames {
  private static final int MOST_LEVELS = 3;

  private HeaderNames() {}

  /**
   * The names above dated data, or null if the last row may hold them.
   *
   * @param coded whether some rows hold numbers, such as codes
   */
  static @Nullable Heading among(List<Row> above, int width, boolean coded) {
    int start = above.size();
    List<Integer> full =
        IntStream.range(0, start).filter(i -> above.get(i).width() >= width).boxed().toList();
    boolean stub = above.get(start - 1).width() == 1;
    if (full.isEmpty() || !(stub || coded)) {
      return null;
    }
    if (stub
        && full.size() == start - 1
        && full.size() > 1
        && full.size() <= MOST_LEVELS
        && full.stream().anyMatch(i -> repeats(above.get(i).cells()))) {
      // pandas writes a row for each level of the names, and then the name of the dates. A level of
      // tickers goes last, so that a series has one name however the download was grouped.
      List<String> names =
          joined(
              above.stream()
                  .limit(start - 1)
                  .sorted(Comparator.comparing(row -> row.cell(0).matches("(?i)tickers?|symbols?")))
                  .toList());
      names.set(0, above.get(start - 1).cell(0));
      return new Heading(start, IntStream.range(0, start).boxed().toList(), names);
    }
    List<Integer> worded =
        full.stream()
            .filter(
                i -> above.get(i).cells().stream().skip(1).anyMatch(cell -> !Cells.isValue(cell)))
            .toList();
    int header =
        stub || worded.isEmpty()
            ? full.stream()
                .filter(i -> !repeats(above.get(i).cells()))
                .findFirst()
                .orElse(full.get(0))
            : aboveUnits(
                above,
                worded.stream()
                    .reduce((a, b) -> above.get(a).width() > above.get(b).width() ? a : b)
                    .orElseThrow(),
                width);
    return distinct(above, header, above.get(header).cells());
  }

  /** The first of some rows of labels that tells the columns apart, or else all that vary. */
  static Heading ofLabels(List<Row> above) {
    List<Row> varying =
        above.stream()
            .filter(
                row ->
                    row.cells().stream().skip(1).filter(cell -> !cell.isEmpty()).distinct().count()
                        > 1)
            .toList();
    List<Row> used = varying.isEmpty() ? above : varying;
    int width = above.stream().mapToInt(Row::width).max().orElseThrow();
    int last =
        IntStream.range(1, used.size())
            .filter(i -> !repeats(joined(used.subList(0, i))))
            .findFirst()
            .orElse(used.size());
    List<String> names = joined(varying.isEmpty() ? above.subList(0, 1) : used.subList(0, last));
    names.set(0, "date");
    names.addAll(Collections.nCopies(width - names.size(), ""));
    return new Heading(above.size(), List.of(), names);
  }

  /**
   * The row above one that gives units or remarks, which repeat or stand in brackets; or else that
   * one.
   */
  static int aboveUnits(List<Row> above, int index, int width) {
    return index > 0
            && above.get(index - 1).width() >= width
            && (repeats(above.get(index).cells())
                || above.get(index).cells().stream()
                    .anyMatch(cell -> cell.matches("[(\\[].*[)\\]]|%")))
        ? index - 1
        : index;
  }

  /**
   * A row's names. If some repeat, those of a row of codes with an empty corner are better; or else
   * they are joined with the row below or above, if that parts them.
   */
  static Heading distinct(List<Row> above, int header, List<String> names) {
    for (int i = 0; i < header - 1 && repeats(names); i++) {
      List<String> cells = above.get(i).cells();
      if (cells.size() == names.size() && cells.lastIndexOf("") == 0 && !repeats(cells)) {
        return new Heading(above.size(), List.of(i), cells);
      }
    }
    for (int top = header; top >= Math.max(0, header - 1) && repeats(names); top--) {
      if (top + 1 < above.size()) {
        List<String> both = joined(above.subList(top, top + 2));
        List<String> parted =
            IntStream.range(0, Math.min(names.size(), both.size()))
                .mapToObj(
                    c ->
                        Collections.frequency(names, names.get(c)) > 1 ? both.get(c) : names.get(c))
                .toList();
        if (parted.size() == names.size() && !repeats(parted)) {
          return new Heading(above.size(), List.of(top, top + 1), parted);
        }
      }
    }
    return new Heading(above.size(), List.of(header), names);
  }

  /** A cell or, if it is empty in a row of merged cells, the one to its left. */
  static String spanning(Row row, int column) {
    int at = column;
    while (at > 1 && row.cell(at).isEmpty()) {
      at--;
    }
    return row.cell(at);
  }

  private static List<String> joined(List<Row> rows) {
    return IntStream.range(0, rows.stream().mapToInt(Row::width).max().orElseThrow())
        .mapToObj(
            c ->
                IntStream.range(0, rows.size())
                    .mapToObj(
                        i -> i + 1 < rows.size() ? spanning(rows.get(i), c) : rows.get(i).cell(c))
                    .collect(Collectors.joining(" "))
                    .strip())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static boolean repeats(List<String> names) {
    List<String> given = names.stream().filter(name -> !name.isEmpty()).toList();
    return Set.copyOf(given).size() < given.size();
  }
}
