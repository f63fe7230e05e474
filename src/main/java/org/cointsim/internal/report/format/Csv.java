package org.cointsim.internal.report.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cointsim.internal.text.CsvText;
import org.jspecify.annotations.Nullable;

/** CSV with a header row. */
public final class Csv {
  private Csv() {}

  /** Writes rows as they come, and closes {@code out}. */
  public static void write(Writer out, Records records) throws IOException {
    write(out, records.columns(), records.rows().stream());
  }

  /** The same, for rows that are never held together. */
  public static void write(Writer out, List<String> header, Stream<List<@Nullable Object>> rows)
      throws IOException {
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
      csv.writeRecord(fields(header));
      rows.forEach(row -> csv.writeRecord(fields(row)));
    }
  }

  private static String[] fields(List<? extends @Nullable Object> row) {
    String[] fields = new String[row.size()];
    Arrays.setAll(fields, i -> field(row.get(i)));
    return fields;
  }

  private static String field(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Number number) {
      return Records.spell(number);
    }
    return CsvText.guarded(value.toString());
  }
}
