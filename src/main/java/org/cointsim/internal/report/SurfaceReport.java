package org.cointsim.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.Surface;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The response surfaces of a finite-sample table.
 *
 * @param table the table
 * @param surfaces one for each of its cells and levels
 */
public record SurfaceReport(CriticalValueReport table, List<Surface> surfaces) implements Report {
  private static final int MOST_CHARTS = 12;
  private static final int CURVE_POINTS = 100;

  /** Right surfaces get a notice this often, all together. */
  private static final double FALSE_ALARMS = 0.01;

  /** Fits the surfaces. */
  public static SurfaceReport of(CriticalValueReport table) {
    return new SurfaceReport(table, Surface.of(table.rows(), table.levels()));
  }

  @Override
  public Document document() {
    Document document = new Document();
    document.conclusion(conclusion());
    document.title(
        table.title().isBlank()
            ? "Response surfaces: b_inf + b1/T + b2/T^2 + b3/T^3"
            : table.title());
    List<String> header =
        Lists.joined(
            List.of(table.test().parameters().get(0).name(), "level"),
            Surface.TERMS,
            List.of("p-value"));
    Lists.grouped(surfaces, each -> table.heading(each.key().statistic()))
        .forEach(
            (heading, section) -> {
              document.heading(heading);
              Lists.grouped(section, each -> table.caption(each.key().at(0, 0)))
                  .forEach(
                      (caption, panel) ->
                          document.grid(caption, header, panel.stream().map(this::cells).toList()));
            });
    document.paragraph(
        List.of(
            "Monte Carlo standard errors are in parentheses. A small p-value says that the curve misses the simulated values."));
    document.paragraph(preamble());
    return document.withNotes(notices());
  }

  private List<String> conclusion() {
    long missing =
        surfaces.stream().filter(surface -> surface.pValue() < Sentences.USUAL_LEVEL).count();
    return List.of(
        "Each response surface gives a critical value at a sample size T as b_inf + b1/T + b2/T^2 + b3/T^3.",
        Sentences.at(Sentences.USUAL_LEVEL)
            + "the test of fit rejects "
            + Numbers.grouped(missing)
            + " of "
            + Numbers.counted(surfaces.size(), "surface")
            + ". It rejects about one in twenty by chance.");
  }

  @Override
  public Records records() {
    String terms = String.join(",", Surface.TERMS);
    Records records =
        Sources.table(
            surfaces.get(0).key(),
            "level," + terms + ",se_" + terms.replace(",", ",se_") + ",p_value");
    for (Surface surface : surfaces) {
      List<@Nullable Object> row =
          Sources.row(
              surface.key(),
              Stream.of(
                      List.of(surface.level()),
                      surface.coefficients(),
                      surface.errors(),
                      List.of(surface.pValue()))
                  .flatMap(List::stream)
                  .toArray());
      row.set(records.columns().indexOf(Parameter.SAMPLE_SIZE.column()), null);
      records.add(row);
    }
    return records;
  }

  @Override
  public Map<String, Object> tree() {
    Map<String, Object> tree = Sources.tree(table.rows(), records());
    tree.put("simulated", table.records());
    return tree;
  }

  @Override
  public List<String> preamble() {
    LongSummaryStatistics counts =
        table.rows().stream().mapToLong(Distribution::replications).summaryStatistics();
    TableKey smallest = surfaces.get(0).key();
    return List.of(
        "Fitted at T = "
            + surfaces.get(0).rows().stream()
                .map(row -> Integer.toString(row.key().sampleSize()))
                .collect(Collectors.joining(", "))
            + ", with "
            + smallest.describe(Parameter.LAGS.column())
            + " in levels. Do not use the curves below T = "
            + smallest.sampleSize()
            + ".",
        "Each T has draws of its own, and "
            + (counts.getMin() < counts.getMax() ? "at least " : "")
            + Numbers.counted(counts.getMin(), "replication")
            + ".");
  }

  @Override
  public List<String> notices() {
    List<Surface> missed =
        surfaces.stream()
            .filter(surface -> surface.pValue() < FALSE_ALARMS / surfaces.size())
            .toList();
    return missed.stream()
        .limit(1)
        .map(
            first ->
                "the curve misses the simulated values in "
                    + missed.size()
                    + " of "
                    + Numbers.counted(surfaces.size(), "surface")
                    + ", such as "
                    + name(first)
                    + ", whose standard errors are then too small; leave out the smallest sample sizes")
        .toList();
  }

  @Override
  public List<Chart> charts() {
    return surfaces.stream().limit(MOST_CHARTS).map(this::chart).toList();
  }

  private Chart chart(Surface surface) {
    double widest = 1.0 / surface.key().sampleSize();
    List<Chart.Point> simulated =
        surface.rows().stream()
            .map(
                row ->
                    new Chart.Point(
                        1.0 / row.key().sampleSize(),
                        row.criticalValue(surface.level()),
                        1.96 * row.standardError(surface.level())))
            .sorted(Comparator.comparingDouble(Chart.Point::x))
            .toList();
    List<Chart.Point> fitted =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> widest * i / CURVE_POINTS)
            .mapToObj(x -> new Chart.Point(x, surface.at(x), 0))
            .toList();
    return new Chart(
        name(surface),
        "1/T",
        "critical value",
        List.of(
            new Chart.Line("simulated", simulated, Chart.Style.POINTS),
            new Chart.Line("fitted", fitted, Chart.Style.REFERENCE)),
        List.of(),
        "The band has the 95% Monte Carlo intervals."
            + (surfaces.size() > MOST_CHARTS
                ? " Only the first " + MOST_CHARTS + " surfaces have charts."
                : ""));
  }

  private List<String> cells(Surface surface) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                Integer.toString(surface.key().get(table.test().parameters().get(0))),
                Numbers.percent(surface.level())));
    for (int k = 0; k < Surface.TERMS.size(); k++) {
      int decimals = (int) Math.max(0, Math.ceil(1 - Math.log10(surface.errors().get(k))));
      cells.add(
          Numbers.fixed(surface.coefficients().get(k), decimals)
              + " ("
              + Numbers.fixed(surface.errors().get(k), decimals)
              + ")");
    }
    cells.add(Numbers.fixed(surface.pValue(), 3));
    return cells;
  }

  private static String name(Surface surface) {
    return surface.key().at(0, 0) + ", at " + Numbers.percent(surface.level());
  }
}
