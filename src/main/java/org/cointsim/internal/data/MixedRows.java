package org.cointsim.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.cell.Column;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/** Years, quarters and months in one column of dates. */
final class MixedRows {
  /** What the dates of each of the frequencies count. */
  private static final List<String> UNITS = List.of("years", "quarters", "months", "days");

  /** Fewer dates of another kind are slips. */
  private static final int FEWEST_IN_A_BLOCK = 3;

  private static final int ROWS_EXAMINED = 30;

  private MixedRows() {}

  /** The table without the rows of other frequencies than the user's, if there is one. */
  static RawTable chosen(RawTable table, ReadOptions options) {
    String frequency = options.layout().frequency();
    if (frequency.isEmpty()) {
      return table;
    }
    String unit = UNITS.get(ReadOptions.Layout.FREQUENCIES.indexOf(frequency));
    Dates dates = Dates.in(table, table.columns, options.dateColumn());
    List<String> units =
        dates == null ? List.of() : IntStream.range(0, table.rows).mapToObj(dates::unit).toList();
    if (!units.contains(unit)) {
      throw new InvalidInputException(
          "%s has no dates that are written as %s; a frequency only chooses among a file's rows, so give another or none"
              .formatted(table.name, unit));
    }
    int[] rows =
        IntStream.range(0, table.rows)
            .filter(row -> units.get(row).equals(unit) || units.get(row).isEmpty())
            .toArray();
    table.notices.add(
        "left out " + Numbers.counted(table.rows - rows.length, "row") + " of other frequencies");
    List<Column> columns = table.columns.stream().map(column -> column.rows(rows)).toList();
    return table.reshaped(columns, row -> rows[row]);
  }

  /** Refuses rows of several frequencies, naming each. */
  static void refuse(RawTable table, Dates dates, int[] rows) {
    int stride = 1 + rows.length / ROWS_EXAMINED;
    if (IntStream.range(0, rows.length / stride)
            .flatMap(i -> IntStream.of(rows[i], rows[i * stride], rows[rows.length - 1 - i]))
            .mapToObj(dates::unit)
            .distinct()
            .count()
        < 2) {
      return;
    }
    Map<String, List<Integer>> units =
        Arrays.stream(rows)
            .boxed()
            .collect(Collectors.groupingBy(dates::unit, LinkedHashMap::new, Collectors.toList()));
    units.remove("");
    units.values().removeIf(block -> block.size() < FEWEST_IN_A_BLOCK);
    // An index has some numbers that look like dates, and many that do not.
    if (units.size() > 1
        && units.values().stream().mapToInt(List::size).sum() > 0.9 * rows.length) {
      List<String> blocks = new ArrayList<>();
      units.forEach(
          (unit, block) ->
              blocks.add(
                  unit
                      + " from '"
                      + dates.label(block.get(0))
                      + "' to '"
                      + dates.label(block.get(block.size() - 1))
                      + "'"));
      throw new InvalidInputException(
          table.name
              + ", column '"
              + table.nameOf(dates.main())
              + "' mixes frequencies: "
              + String.join(", ", blocks)
              + "; "
              + Remedy.FREQUENCY
              + " "
              + units.keySet().stream()
                  .map(unit -> ReadOptions.Layout.FREQUENCIES.get(UNITS.indexOf(unit)))
                  .collect(Collectors.joining(" or ")));
    }
  }
}
