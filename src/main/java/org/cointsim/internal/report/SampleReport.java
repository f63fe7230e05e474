package org.cointsim.internal.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Generated data sets, one beneath another.
 *
 * @param samples the data sets, which may be drawn as they are read
 * @param first the replication of the first, if a column is to number them
 * @param preamble where they came from
 */
public record SampleReport(List<Series> samples, OptionalLong first, List<String> preamble)
    implements Report {
  @Override
  public Document document() {
    Document document = new Document();
    document.paragraph(preamble);
    Records records = records();
    int length = records.rows().size() / samples.size();
    document.grid(
        "",
        Lists.led("", records.columns()),
        Lists.view(
            records.rows().size(),
            i ->
                Stream.concat(Stream.of(i % length + 1), records.rows().get(i).stream())
                    .map(cell -> cell instanceof Double x ? Numbers.significant(x, 8) : "" + cell)
                    .toList()));
    return document;
  }

  @Override
  public Records records() {
    List<String> names = samples.get(0).names();
    int length = samples.get(0).length();
    IntFunction<List<@Nullable Object>> rows =
        new IntFunction<>() {
          private int held = -1;
          private List<double[]> columns = List.of();

          @Override
          public List<@Nullable Object> apply(int i) {
            if (held != i / length) {
              held = i / length;
              columns = names.stream().map(samples.get(held)::column).toList();
            }
            List<@Nullable Object> row = new ArrayList<>();
            first.ifPresent(number -> row.add(number + held));
            columns.forEach(column -> row.add(column[i % length]));
            return row;
          }
        };
    return new Records(
        first.isEmpty() ? names : Lists.led("replication", names),
        Lists.view(samples.size() * length, rows));
  }

  @Override
  public Map<String, Object> tree() {
    Map<String, Object> tree = Report.newTree();
    tree.put("source", preamble);
    tree.put("rows", records());
    return tree;
  }

  /** Writes NumPy's format, version 1.0: an array of doubles [sample][row][series]. */
  public void writeArray(Path file) throws IOException {
    List<String> names = samples.get(0).names();
    int length = samples.get(0).length();
    String shape = samples.size() + ", " + length + ", " + names.size();
    String header =
        String.format(
            "%-117s", "{'descr': '<f8', 'fortran_order': False, 'shape': (" + shape + ")}");
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * length * names.size()).order(ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      // The magic word, the version, and the length of a header that ends at byte 128.
      out.write(("\223NUMPY\1\0\166\0" + header + "\n").getBytes(StandardCharsets.ISO_8859_1));
      for (Series sample : samples) {
        for (int c = 0; c < names.size(); c++) {
          double[] column = sample.column(names.get(c));
          for (int t = 0; t < length; t++) {
            bytes.putDouble(Double.BYTES * (t * names.size() + c), column[t]);
          }
        }
        out.write(bytes.array());
      }
    }
  }
}
