package org.cointsim.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Version;
import org.jspecify.annotations.Nullable;

/**
 * A generated data set.
 *
 * @param data the series
 * @param preamble where they came from
 */
public record SampleReport(Series data, List<String> preamble) implements Report {
  @Override
  public Document document() {
    Document document = new Document();
    document.paragraph(preamble);
    List<double[]> columns = columns();
    document.grid(
        "",
        Stream.concat(Stream.of(""), data.names().stream()).toList(),
        IntStream.range(0, data.length())
            .mapToObj(
                t ->
                    Stream.concat(
                            Stream.of(data.label(t)),
                            columns.stream().map(column -> Numbers.significant(column[t], 8)))
                        .toList())
            .toList());
    return document;
  }

  @Override
  public Records records() {
    Records records = new Records(data.names());
    List<double[]> columns = columns();
    IntStream.range(0, data.length())
        .forEach(
            t -> records.add(columns.stream().<@Nullable Object>map(column -> column[t]).toList()));
    return records;
  }

  @Override
  public Map<String, Object> tree() {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("cointsim_version", Version.current());
    tree.put("source", preamble);
    tree.put("rows", records());
    return tree;
  }

  private List<double[]> columns() {
    return data.names().stream().map(data::column).toList();
  }
}
