package org.cointsim.internal.cli.batch;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.CsvText;
import org.jspecify.annotations.Nullable;

/** Tables as an answer holds them: an object of columns, from which data frames are soon made. */
public final class Columns {
  private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+");

  private Columns() {}

  /** The columns of a result. Settings that it holds as text, such as a trimming, are numbers. */
  public static Map<String, List<@Nullable Object>> of(Records records) {
    Map<String, List<@Nullable Object>> named = turned(records);
    named.values().stream()
        .filter(
            column ->
                column.stream()
                    .allMatch(
                        cell -> cell instanceof String text && DECIMAL.matcher(text).matches()))
        .forEach(column -> column.replaceAll(cell -> Double.valueOf(String.valueOf(cell))));
    return named;
  }

  /** The columns of an analysis's CSV file, which has dates and then series. */
  public static Map<String, List<@Nullable Object>> of(OutputFile.Text file) {
    StringWriter text = new StringWriter();
    try {
      file.writeTo(text);
      try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(text.toString())) {
        List<List<String>> rows = csv.stream().map(CsvRecord::getFields).toList();
        return turned(
            new Records(
                rows.get(0).stream().map(CsvText::unguarded).toList(),
                rows.stream().skip(1).map(Columns::cells).toList()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The dates and the series of some data. */
  public static Map<String, List<@Nullable Object>> of(Series data) {
    Records records = new Records(Stream.concat(Stream.of("date"), data.names().stream()).toList());
    List<double[]> columns = data.names().stream().map(data::column).toList();
    IntStream.range(0, data.length())
        .mapToObj(
            t ->
                Stream.<@Nullable Object>concat(
                    Stream.of(data.label(t)), columns.stream().map(column -> column[t])))
        .forEach(row -> records.add(row.toList()));
    return turned(records);
  }

  /** A name that repeats gains an underscore. */
  private static Map<String, List<@Nullable Object>> turned(Records records) {
    Map<String, List<@Nullable Object>> named = new LinkedHashMap<>();
    List<List<@Nullable Object>> columns = new ArrayList<>();
    for (String name : records.columns()) {
      String free = name;
      while (named.containsKey(free)) {
        free += "_";
      }
      List<@Nullable Object> column = new ArrayList<>();
      named.put(free, column);
      columns.add(column);
    }
    for (List<@Nullable Object> row : records.rows()) {
      for (int c = 0; c < row.size(); c++) {
        columns.get(c).add(row.get(c));
      }
    }
    return named;
  }

  private static List<@Nullable Object> cells(List<String> fields) {
    return IntStream.range(0, fields.size())
        .<@Nullable Object>mapToObj(c -> cell(fields.get(c), c == 0))
        .toList();
  }

  private static @Nullable Object cell(String field, boolean isDate) {
    if (isDate) {
      return CsvText.unguarded(field);
    }
    return field.isEmpty() ? null : Double.valueOf(field);
  }
}
