package org.cointsim.data.internal;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.InputFiles;
import org.cointsim.internal.Remedy;

/** A user's data file, read but with no series chosen yet. docs/data.md states the rules. */
public final class DataFile {
  private static final String KIND = "a data file";
  private static final int MAX_MEGABYTES = 1000;

  /** Text that is a number with a unit or a slip, and so must not pass for a column of labels. */
  private static final Pattern NEARLY_A_NUMBER =
      Pattern.compile(
          "[-+(]?[\\p{Sc} ]*[-+]?[\\d.,][\\d.,' ]*[\\h]*(%|\\p{Sc}|[kKmMbB]n?|[dD][-+]?\\d+)?\\)?");

  private final RawTable table;
  private final Delimiter delimiter;
  private final ReadOptions options;
  private final List<String> readingNotices;

  private DataFile(RawTable table, Delimiter delimiter, ReadOptions options, List<String> notices) {
    this.table = table;
    this.delimiter = delimiter;
    this.options = options;
    this.readingNotices = notices;
  }

  /** Reads a file. Throws {@link InvalidInputException} if it holds no table. */
  public static DataFile read(Path file, ReadOptions options) {
    return read(InputFiles.read(file, KIND, MAX_MEGABYTES), file.toString(), options);
  }

  /** Reads a stream, which messages call {@code name}. */
  public static DataFile read(InputStream in, String name, ReadOptions options) {
    return read(InputFiles.read(in, name, KIND, MAX_MEGABYTES), name, options);
  }

  private static DataFile read(byte[] bytes, String name, ReadOptions options) {
    List<String> notices = new ArrayList<>();
    if (startsWith(bytes, 0xD0CF11E0)) {
      throw new InvalidInputException(
          name + " is an old xls workbook, or has a password; save it as plain xlsx or CSV");
    }
    if (startsWith(bytes, 0x504B0304)) {
      TableBuilder builder = new TableBuilder(name, false, 0, notices::add);
      Workbook.read(bytes, name, options.sheet(), notices::add, builder);
      return new DataFile(builder.finish(), Delimiter.TAB, options, notices);
    }
    if (!options.sheet().isEmpty()) {
      throw new InvalidInputException(
          name + " is not an xlsx workbook, so it has no sheets; name none");
    }
    TextFile text = TextFile.of(bytes, name, notices::add);
    Delimiter delimiter = Delimiter.detect(text);
    TableBuilder builder =
        new TableBuilder(name, delimiter == Delimiter.SPACES, text.lines(), notices::add);
    delimiter.read(text, name, builder);
    return new DataFile(builder.finish(), delimiter, options, notices);
  }

  /** The items of a user's list of columns. Commas part them, except inside a name in the file. */
  public List<String> split(String list) {
    return table.names.split(list);
  }

  /** The names that the series will have, for a user's list of columns. */
  public List<String> namesIn(String list) {
    return split(list).stream().map(given -> table.nameOf(table.find(given))).toList();
  }

  /**
   * Chooses series, and the rows in which they all have values.
   *
   * @param columns the series; none means every numeric column but dates, indices and {@code extra}
   * @param extra more series, which come last
   */
  public Series select(List<String> columns, List<String> extra) {
    List<String> notices = new ArrayList<>(readingNotices);
    List<Column> extras = extra.stream().map(table::find).toList();
    List<Column> series = new ArrayList<>(columns.stream().map(table::find).toList());
    List<Column> dates = new ArrayList<>(DateColumns.find(table.columns));
    dates.removeAll(series);
    dates.removeAll(extras);
    if (!options.dateColumn().isEmpty()
        && !options.dateColumn().equalsIgnoreCase(ReadOptions.NO_DATES)) {
      dates.add(0, table.find(options.dateColumn()));
    }
    if (columns.isEmpty()) {
      table.columns.stream()
          .filter(column -> !extras.contains(column) && isSeries(column, dates, notices))
          .forEach(series::add);
    }
    series.removeAll(extras);
    if (series.isEmpty()) {
      throw new InvalidInputException(
          table.name
              + " has no numeric column left to model; check the file, or "
              + Remedy.CHOOSE_SERIES);
    }
    series.addAll(extras);
    boolean dated =
        !dates.isEmpty() && !options.dateColumn().equalsIgnoreCase(ReadOptions.NO_DATES);
    SampleRows sample = new SampleRows(table, series, dated ? dates.get(0) : null, notices::add);
    int[] rows = sample.choose(options.start(), options.end());
    DecimalMarks marks =
        new DecimalMarks(
            table,
            table.columns.stream().filter(column -> !dates.contains(column)).toList(),
            options.decimal(),
            delimiter);
    double[][] values =
        series.stream().map(column -> marks.values(column, rows)).toArray(double[][]::new);
    return new Frame(
        series.stream().map(table::nameOf).toList(),
        values,
        i -> sample.label(rows[i]),
        i -> table.rowNumber(rows[i]),
        notices);
  }

  /** Whether a column is taken by default. One with any number in it is, so that a slip is seen. */
  private boolean isSeries(Column column, List<Column> dates, List<String> notices) {
    String name = "column '" + table.nameOf(column) + "'";
    if (dates.contains(column)) {
      if (!DateColumns.holdsStamps(column)) {
        notices.add("took " + name + " for a date or an index, not a series; " + Remedy.INCLUDE);
      }
      return false;
    }
    if (column.numbers() > 0) {
      return true;
    }
    if (column.count(Cells.Kind.TEXT) > 0) {
      if (NEARLY_A_NUMBER.matcher(column.text(column.first(Cells.Kind.TEXT))).matches()) {
        return true;
      }
      notices.add("left out " + name + ", which holds only text");
    } else if (!column.name.isEmpty()) {
      notices.add("left out " + name + ", which is empty");
    }
    return false;
  }

  private static boolean startsWith(byte[] bytes, int magic) {
    return bytes.length >= Integer.BYTES && ByteBuffer.wrap(bytes).getInt() == magic;
  }
}
