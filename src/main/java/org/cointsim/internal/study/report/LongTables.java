package org.cointsim.internal.study.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.study.Measure;
import org.cointsim.internal.study.MeasureChoice;
import org.cointsim.internal.study.StudyLayout;
import org.cointsim.internal.study.StudyResult;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Ranges;
import org.cointsim.study.Measurement;

/** A study's results as lists: a row for each cell, procedure and statistic. */
final class LongTables {

  private final StudyResult result;
  private final List<Figure> entries;

  LongTables(StudyResult result) {
    this.result = result;
    entries = Figure.all(result);
  }

  void addTo(Document document) {
    addProcesses(document);
    addRates(document, Measure.REJECTION_RATE, "Rejection rates", "null ");
    addRates(document, Measure.ACCEPTANCE_RATE, "Acceptance rates", "null ");
    addRates(document, Measure.INCONCLUSIVE_RATE, "Rates of inconclusive results", "null ");
    addRates(document, Measure.SIZE_ADJUSTED_POWER, "Size-adjusted power", "null ");
    addRates(document, Measure.SELECTION_RATE, "How often each is selected", "");
    add(
        document,
        "Estimates",
        having(Measure.BIAS, Measure.RMSE, Measure.MEDIAN_BIAS, Measure.COVERAGE),
        true,
        row ->
            row.level().isPresent()
                ? "coverage of "
                    + Numbers.percent(MeasureChoice.complement(row.level().getAsDouble()))
                : row.measure());
    add(
        document,
        "Means and quantiles",
        having(Measure.MEAN, Measure.QUANTILE, Measure.STANDARD_DEVIATION),
        true,
        row ->
            row.level().isPresent() ? Numbers.percent(row.level().getAsDouble()) : row.measure());
  }

  /** A line for each process, after the numbers of its cells. */
  private void addProcesses(Document document) {
    Map<String, List<Integer>> cells = new LinkedHashMap<>();
    List<StudyLayout.Place> places = result.layout().cells();
    for (int i = 0; i < places.size(); i++) {
      StudyLayout.Place place = places.get(i);
      String size = place.grid().containsKey(Cell.SAMPLE_SIZE) ? "" : "; T = " + place.sampleSize();
      String against =
          place.nullCell() < 0
              ? ""
              : "; power adjusted by '" + places.get(place.nullCell()).scenario() + "'";
      cells
          .computeIfAbsent(place.process() + size + against, unused -> new ArrayList<>())
          .add(i + 1);
    }
    document.paragraph(
        cells.entrySet().stream()
            .map(
                process ->
                    (process.getValue().size() > 1 ? "Cells " : "Cell ")
                        + Ranges.format(process.getValue())
                        + ": "
                        + process.getKey()
                        + ".")
            .toList());
  }

  private void addRates(Document document, Measure measure, String caption, String prefix) {
    Lists.grouped(having(measure), entry -> entry.row().level())
        .forEach(
            (level, rates) ->
                add(
                    document,
                    caption
                        + (level.isPresent() ? " at " + Numbers.percent(level.getAsDouble()) : ""),
                    rates,
                    false,
                    row -> row.hypothesis().isEmpty() ? "rate" : prefix + row.hypothesis()));
  }

  /** Adds a table. A column of keys that never changes moves to the caption. */
  private void add(
      Document document,
      String caption,
      List<Figure> shown,
      boolean byHypothesis,
      Function<Measurement, String> column) {
    if (shown.isEmpty()) {
      return;
    }
    List<String> names =
        Lists.joined(
            List.of("cell", "scenario"),
            result.layout().axes(),
            List.of("procedure", "statistic", "null", "failed"));
    List<String> columns =
        shown.stream().map(entry -> column.apply(entry.row())).distinct().toList();
    Map<List<String>, String[]> rows = new LinkedHashMap<>();
    for (Figure entry : shown) {
      rows.computeIfAbsent(
                  keys(entry, byHypothesis),
                  unused -> Collections.nCopies(columns.size(), "").toArray(String[]::new))[
              columns.indexOf(column.apply(entry.row()))] =
          Figure.spell(entry.row());
    }
    List<String> first = rows.keySet().iterator().next();
    int failed = names.size() - 1;
    IntPredicate varies =
        k -> rows.keySet().stream().anyMatch(keys -> !keys.get(k).equals(first.get(k)));
    int[] kept =
        IntStream.range(0, names.size())
            .filter(k -> k == 0 || varies.test(k) || (k >= failed - 1 && !first.get(k).isEmpty()))
            .toArray();
    String fixed =
        IntStream.range(failed - 3, failed - 1)
            .filter(varies.negate())
            .mapToObj(first::get)
            .distinct()
            .collect(Collectors.joining(", "));
    BiFunction<List<String>, Stream<String>, List<String>> line =
        (keys, values) -> Stream.concat(Arrays.stream(kept).mapToObj(keys::get), values).toList();
    document.grid(
        caption + (fixed.isEmpty() ? "" : ": " + fixed),
        line.apply(names, columns.stream()),
        rows.entrySet().stream()
            .map(row -> line.apply(row.getKey(), Stream.of(row.getValue())))
            .toList());
  }

  private List<String> keys(Figure entry, boolean byHypothesis) {
    Measurement row = entry.row();
    List<String> keys =
        new ArrayList<>(List.of(Integer.toString(entry.cell() + 1), row.scenario()));
    result.layout().axes().forEach(axis -> keys.add(row.grid().getOrDefault(axis, "")));
    Collections.addAll(
        keys,
        row.procedure(),
        row.statistic(),
        byHypothesis ? row.hypothesis() : "",
        row.failed() == 0 ? "" : Numbers.grouped(row.failed()));
    return keys;
  }

  private List<Figure> having(Measure... measures) {
    return entries.stream().filter(entry -> List.of(measures).contains(entry.measure())).toList();
  }
}
