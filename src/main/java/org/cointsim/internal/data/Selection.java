package org.cointsim.internal.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Column;
import org.cointsim.internal.data.cell.Row;
import org.cointsim.internal.data.cell.Stamp;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;
import org.jspecify.annotations.Nullable;

/** Takes series from one table, and says what it leaves out or reads on a doubt. */
final class Selection {
  /** Text that is a number with a unit or a slip, and so must not pass for a column of labels. */
  private static final Pattern NEARLY_A_NUMBER =
      Pattern.compile(
          "[-+(]?[\\p{Sc} ]*[-+]?[\\d.,][\\d.,' ]*[\\h]*(%|\\p{Sc}|[kKmMbB]n?|[dD][-+]?\\d+)?\\)?|"
              + Cells.UNCALCULATED);

  /** More columns than this that are left out for one reason share a notice. */
  private static final int MOST_NOTICES = 3;

  private final RawTable table;
  private final ReadOptions options;
  private final Consumer<String> notices;
  private final List<Column> indices;
  private final @Nullable Dates dates;

  /** The columns that the user named are series, whatever they look like. */
  Selection(RawTable table, List<Column> named, ReadOptions options, Consumer<String> notices) {
    this.table = table;
    this.options = options;
    this.notices = notices;
    table.notices.forEach(notices);
    indices = new ArrayList<>(DateColumns.find(table.columns));
    indices.removeAll(named);
    boolean undated = options.dateColumn().equalsIgnoreCase(ReadOptions.NO_DATES);
    if (!options.dateColumn().isEmpty() && !undated) {
      indices.add(
          0,
          options.layout().longForm().isEmpty()
              ? table.find(options.dateColumn())
              : table.columns.get(0));
    }
    dates = indices.isEmpty() || undated ? null : Dates.of(indices.get(0), table.columns);
    if (dates != null) {
      dates.parts().stream().filter(part -> !indices.contains(part)).forEach(indices::add);
    }
    if (options.dateColumn().isEmpty()) {
      checkOtherDates(named);
    }
  }

  private void checkOtherDates(List<Column> named) {
    boolean calendar =
        dates != null && Stamp.isDate(dates.plain().apply(dates.label(table.rows / 2)));
    for (Column column : table.columns) {
      boolean text = column.count(Cells.Kind.TEXT) > column.numbers();
      boolean candidate = !calendar && !indices.contains(column);
      if (candidate
          && (text || (column == table.columns.get(0) && !named.contains(column)))
          && DateColumns.runsBackwards(column)) {
        int row = column.first(text ? Cells.Kind.TEXT : Cells.Kind.WHOLE);
        throw table.error(
            column,
            row,
            Row.quoted(column.text(row))
                + " cannot be read as a date, but the column seems to run newest first; sort the rows oldest first, or write the dates like 2003-02-01; only if these are not dates, "
                + Remedy.UNDATED);
      }
      if (candidate && DateColumns.seemsDated(column)) {
        notices.accept(
            "column '"
                + table.nameOf(column)
                + "' seems to hold dates, such as "
                + Row.quoted(column.text(column.first(Cells.Kind.TEXT)))
                + ", that cannot be read, so their order is unchecked; the rows must run oldest first, with no gaps");
      }
      if (dates != null && column != dates.main() && DateColumns.holdsStamps(column)) {
        compareDates(dates.main(), column);
      }
    }
  }

  private void compareDates(Column main, Column column) {
    IntStream.range(0, table.rows)
        .filter(row -> areOtherDays(Stamp.parse(column.text(row)), Stamp.parse(main.text(row))))
        .findFirst()
        .ifPresent(
            row ->
                notices.accept(
                    "column '"
                        + table.nameOf(main)
                        + "' dates the rows, though column "
                        + (table.columns.indexOf(column) + 1)
                        + " has other dates, as in row "
                        + table.rowNumber(row)
                        + "; series that have dates of their own belong in separate files"));
  }

  private static boolean areOtherDays(@Nullable Stamp one, @Nullable Stamp other) {
    return one != null
        && other != null
        && one.form() == other.form()
        && (one.first() != other.first() || one.second() != other.second());
  }

  /** The series that are taken when none is named. One number is enough, so that a slip is seen. */
  List<Column> usual(List<Column> except) {
    List<Column> series = new ArrayList<>();
    Map<String, List<String>> told = new LinkedHashMap<>();
    for (Column column : table.columns.stream().filter(each -> !except.contains(each)).toList()) {
      boolean taken = !indices.contains(column) && isNumeric(column);
      if (taken) {
        series.add(column);
      }
      told.computeIfAbsent(notice(column, taken), notice -> new ArrayList<>())
          .add(table.nameOf(column));
    }
    told.remove("");
    told.forEach(
        (notice, names) -> {
          if (names.size() > MOST_NOTICES) {
            notices.accept(
                notice.replace(
                    "%s", "each of " + names.size() + " columns (" + Names.listed(names) + ")"));
          } else {
            names.forEach(name -> notices.accept(notice.replace("%s", "column '" + name + "'")));
          }
        });
    return series;
  }

  private String notice(Column column, boolean taken) {
    if (taken) {
      return DateColumns.seemsAnIndex(column)
          ? "took %s as a series, though it runs like a date or an index; if it is one, "
              + Remedy.LEAVE_OUT
          : "";
    }
    if (indices.contains(column)) {
      boolean plain =
          Names.folded(column.name).equals("date")
              || (dates != null && !options.dateColumn().isEmpty() && column == indices.get(0))
              || column.numbers() == 0
              || DateColumns.holdsStamps(column);
      return plain ? "" : "took %s for a date or an index, not a series; " + Remedy.INCLUDE;
    }
    if (column.count(Cells.Kind.TEXT) > 0) {
      return "left out %s, which holds only text";
    }
    return column.name.isEmpty() ? "" : "left out %s, which is empty";
  }

  /** A name such as 3M does not make a column of names numeric. */
  private static boolean isNumeric(Column column) {
    int texts = column.count(Cells.Kind.TEXT);
    return column.numbers() > column.signed()
        || column.signed() > texts
        || (texts > 0
            && NEARLY_A_NUMBER.matcher(column.text(column.first(Cells.Kind.TEXT))).matches());
  }

  /** Reads some series. */
  Ragged read(List<Column> series, SampleRows.Use use) {
    DecimalMarks marks =
        new DecimalMarks(
            table,
            table.columns.stream().filter(column -> !indices.contains(column)).toList(),
            options.decimal());
    Map<String, String> examples = new LinkedHashMap<>();
    Ragged read =
        new SampleRows(table, series, dates, use, notices)
            .choose(
                options.start(),
                options.end(),
                (column, rows) -> {
                  double[] values = marks.values(column, rows);
                  if (column.signed() > 0) {
                    checkSigns(column, rows, values, examples);
                  }
                  return values;
                });
    if (!examples.isEmpty()) {
      notices.accept(
          "read "
              + Names.listed(List.copyOf(examples.values()))
              + ", and others like them in the same way");
    }
    return read;
  }

  /**
   * Refuses two currencies in a column, or percentages among plain numbers, and notes each sign.
   */
  private void checkSigns(
      Column column, int[] rows, double[] values, Map<String, String> examples) {
    Set<String> units = new HashSet<>();
    for (int i = 0; i < rows.length; i++) {
      String cell = column.kept(rows[i]);
      String sign = Cells.read(cell).sign();
      if (Math.abs(values[i]) > 0) {
        units.add(sign.replaceFirst("^([A-Z]*\\p{Sc}|%)?.*", "$1"));
        if (units.size() > (units.contains("") && !units.contains("%") ? 2 : 1)) {
          throw table.error(
              column,
              rows[i],
              Row.quoted(column.asName(rows[i]))
                  + " is not in the unit of the numbers before it; use one unit throughout");
        }
        if (!sign.isEmpty() && !examples.containsKey(sign)) {
          examples.put(sign, Row.quoted(cell) + " as " + Numbers.exact(values[i]));
        }
      }
    }
  }
}
