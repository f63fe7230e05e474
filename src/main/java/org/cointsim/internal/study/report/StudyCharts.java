package org.cointsim.internal.study.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.cointsim.internal.report.DensityCurve;
import org.cointsim.internal.report.DistributionCharts;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.study.Measure;
import org.cointsim.internal.study.MeasureChoice;
import org.cointsim.internal.study.StudyLayout;
import org.cointsim.internal.study.StudyResult;
import org.cointsim.internal.study.Tallied;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.table.Levels;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.study.Measurement;

/**
 * The charts of a study. Of a sequence of tests they show the first, and of the user's levels the
 * first; the tables have the rest.
 */
final class StudyCharts {
  private static final int MOST_OF_A_KIND = 12;

  /** The most lines of a chart that compares both procedures and cells. */
  private static final int FEW = 6;

  /** The kinds of dashes that tell apart the lines of one procedure. */
  private static final int DASHES = 4;

  /** Bands reach this many standard errors to each side. */
  private static final double BAND = 1.96;

  /** A quantity of a cell. */
  private record Entry(int cell, StudyLayout.Place place, Tallied tallied) {
    String label() {
      Quantity quantity = tallied.quantity();
      return Panels.joined(
              tallied.procedure(),
              quantity.statistic().equals(tallied.procedure()) ? "" : quantity.statistic())
          + (quantity.hypothesis().isEmpty() ? "" : " (null: " + Figure.words(quantity) + ")");
    }
  }

  /** A measure of a quantity, at its place on an axis. */
  private record Dot(Entry entry, String size, String setting, double x, Measurement row) {
    Chart.Point point() {
      return new Chart.Point(x, row.value().orElseThrow(), BAND * row.standardError().orElse(0));
    }
  }

  private final StudyResult result;
  private final List<StudyLayout.Place> places;

  /** Each cell's quantities that have results, less the later hypotheses of each. */
  private final List<Entry> entries = new ArrayList<>();

  StudyCharts(StudyResult result) {
    this.result = result;
    places = result.layout().cells();
    for (int cell = 0; cell < places.size(); cell++) {
      Set<List<String>> seen = new HashSet<>();
      for (Tallied tallied : result.tallied(cell)) {
        if (tallied.size() > 0
            && seen.add(List.of(tallied.procedure(), tallied.quantity().statistic()))) {
          entries.add(new Entry(cell, places.get(cell), tallied));
        }
      }
    }
  }

  List<Chart> all() {
    List<Chart> charts = new ArrayList<>();
    numericAxis()
        .ifPresent(
            axis -> {
              charts.addAll(curves(axis, Measure.REJECTION_RATE, "Rejection rate"));
              charts.addAll(curves(axis, Measure.SIZE_ADJUSTED_POWER, "Size-adjusted power"));
              charts.addAll(curves(axis, Measure.BIAS, "Bias"));
              charts.addAll(curves(axis, Measure.RMSE, "RMSE"));
              charts.addAll(curves(axis, Measure.COVERAGE, "Coverage"));
            });
    if (result.layout().questions().measures().contains(Measure.REJECTION_RATE)) {
      charts.addAll(againstLevel());
    }
    if (result.layout().questions().measures().contains(Measure.QUANTILE)) {
      charts.addAll(distributions());
    }
    return charts;
  }

  /** The axis of numbers with the most values; of equals, the last. T is the last resort. */
  private Optional<String> numericAxis() {
    ToLongFunction<String> values =
        axis ->
            places.stream()
                .flatMap(place -> StudyReport.number(place.grid().get(axis)).stream())
                .distinct()
                .count();
    return result.layout().axes().stream()
        .filter(axis -> values.applyAsLong(axis) > 1)
        .reduce(
            (one, other) ->
                other.equals(Cell.SAMPLE_SIZE)
                        || (!one.equals(Cell.SAMPLE_SIZE)
                            && values.applyAsLong(one) > values.applyAsLong(other))
                    ? one
                    : other);
  }

  /**
   * A measure along an axis. Estimates of different things get charts of their own, since their
   * scales differ. So does each sample size, and each setting of the other axes, unless few lines
   * result.
   */
  private List<Chart> curves(String axis, Measure measure, String name) {
    List<Dot> all = entries.stream().flatMap(entry -> dot(entry, axis, measure).stream()).toList();
    boolean estimates = measure == Measure.BIAS || measure == Measure.RMSE;
    List<Chart> charts = new ArrayList<>();
    Lists.grouped(all, dot -> estimates ? dot.row.statistic() : "")
        .forEach(
            (statistic, dots) -> {
              Function<Dot, String> quantity =
                  dot -> estimates ? dot.row.procedure() : dot.entry.label();
              boolean alone = Lists.grouped(dots, quantity).size() == 1;
              boolean together =
                  alone
                      || Lists.grouped(dots, dot -> Panels.joined(quantity.apply(dot), dot.setting))
                              .size()
                          <= FEW;
              String title =
                  Panels.joined(
                      name + (estimates ? " of " + statistic : level(dots, measure)),
                      alone ? quantity.apply(dots.get(0)) : "");
              Function<Dot, String> label =
                  dot ->
                      Panels.joined(alone ? "" : quantity.apply(dot), together ? dot.setting : "");
              Lists.grouped(dots, dot -> Panels.joined(dot.size, together ? "" : dot.setting))
                  .forEach(
                      (setting, panel) ->
                          charts.addAll(
                              Panels.banded(
                                  Panels.joined(title, setting),
                                  axis,
                                  name,
                                  lines(panel, dots, label),
                                  nominal(panel, measure))));
            });
    return Panels.limited(charts, MOST_OF_A_KIND);
  }

  /** The lines of one panel among some. Each looks the same in all of them. */
  private List<Chart.Line> lines(List<Dot> panel, List<Dot> all, Function<Dot, String> label) {
    List<Chart.Line> lines = new ArrayList<>();
    Lists.grouped(panel, label)
        .forEach(
            (name, dots) -> {
              List<Chart.Point> points =
                  dots.stream().sorted(Comparator.comparingDouble(Dot::x)).map(Dot::point).toList();
              String procedure = dots.get(0).row.procedure();
              List<String> own =
                  all.stream()
                      .filter(dot -> dot.row.procedure().equals(procedure))
                      .map(label)
                      .distinct()
                      .toList();
              lines.add(coloured(new Chart.Line(name, points, Chart.Style.POINTS), procedure, own));
            });
    return lines;
  }

  /**
   * A line in its procedure's colour, and dashed by its place among that one's labels. Where only
   * one procedure is studied, or dashes would run out, colours tell the lines apart.
   */
  private Chart.Line coloured(Chart.Line line, String procedure, List<String> labels) {
    List<String> all = places.get(0).parts().stream().map(StudyLayout.Part::label).toList();
    if (all.size() == 1) {
      return line.drawn(labels.indexOf(line.label()), 0);
    }
    boolean enough =
        labels.size() == 1
            || (labels.size() <= DASHES && all.size() <= DistributionCharts.MOST_LINES);
    return enough ? line.drawn(all.indexOf(procedure), labels.indexOf(line.label())) : line;
  }

  private Optional<Dot> dot(Entry entry, String axis, Measure measure) {
    boolean sized =
        !axis.equals(Cell.SAMPLE_SIZE) && entry.place.grid().containsKey(Cell.SAMPLE_SIZE);
    String size = sized ? "T = " + entry.place.sampleSize() : "";
    return StudyReport.number(entry.place.grid().get(axis))
        .flatMap(
            x ->
                result.measurements(entry.cell).stream()
                    .filter(
                        row ->
                            row.measure().equals(measure.toString())
                                && row.procedure().equals(entry.tallied.procedure())
                                && row.statistic().equals(entry.tallied.quantity().statistic()))
                    .findFirst()
                    .filter(row -> row.value().isPresent())
                    .map(
                        row ->
                            new Dot(
                                entry,
                                size,
                                entry.place.labelWithout(axis, Cell.SAMPLE_SIZE),
                                x,
                                row)));
  }

  /** The level that some dots share. A rule of thumb has none. */
  private static Optional<Double> sharedLevel(List<Dot> dots) {
    double[] levels =
        dots.stream().flatMapToDouble(dot -> dot.row.level().stream()).distinct().toArray();
    return levels.length == 1 ? Optional.of(levels[0]) : Optional.empty();
  }

  private static String level(List<Dot> dots, Measure measure) {
    return sharedLevel(dots)
        .map(
            level ->
                measure == Measure.COVERAGE
                    ? " of " + Numbers.percent(MeasureChoice.complement(level)) + " intervals"
                    : " at " + Numbers.percent(level))
        .orElse("");
  }

  /** A flat line at the rate that the level promises. */
  private static List<Chart.Line> nominal(List<Dot> dots, Measure measure) {
    return sharedLevel(dots).stream()
        .map(
            level ->
                new Chart.Point(dots.get(0).x, measure == Measure.COVERAGE ? 1 - level : level, 0))
        .map(point -> new Chart.Line("nominal", List.of(point), Chart.Style.REFERENCE))
        .toList();
  }

  /** For the cells that others are adjusted by, or for all if there are none. */
  private List<Chart> againstLevel() {
    Set<Integer> nulls =
        places.stream()
            .map(StudyLayout.Place::nullCell)
            .filter(cell -> cell >= 0)
            .collect(Collectors.toSet());
    List<Entry> tests =
        entries.stream()
            .filter(
                entry ->
                    entry.tallied.quantity().kind().rejects()
                        && (nulls.isEmpty() || nulls.contains(entry.cell)))
            .toList();
    String name = nulls.isEmpty() ? "Rejection rate" : "Size";
    List<Chart> charts = new ArrayList<>();
    Lists.grouped(tests, entry -> entry.place.label())
        .forEach(
            (cell, panel) -> {
              double highest = Collections.max(panel.get(0).tallied.countedLevels());
              Chart.Line exact =
                  new Chart.Line(
                      "nominal",
                      List.of(new Chart.Point(0, 0, 0), new Chart.Point(highest, highest, 0)),
                      Chart.Style.REFERENCE);
              charts.addAll(
                  Panels.banded(
                      Panels.joined(name + " against nominal level", cell),
                      "nominal level",
                      name,
                      panel.stream().map(entry -> rates(entry, panel)).toList(),
                      List.of(exact)));
            });
    return Panels.limited(charts, MOST_OF_A_KIND);
  }

  private Chart.Line rates(Entry entry, List<Entry> panel) {
    List<Chart.Point> points = new ArrayList<>();
    for (double level : entry.tallied.countedLevels()) {
      Tallied.Figure rate = entry.tallied.rejections(level);
      points.add(
          new Chart.Point(
              level, rate.value(), Double.isNaN(rate.error()) ? 0 : BAND * rate.error()));
    }
    String procedure = entry.tallied.procedure();
    return coloured(
        new Chart.Line(entry.label(), points, Chart.Style.POINTS),
        procedure,
        panel.stream()
            .filter(other -> other.tallied.procedure().equals(procedure))
            .map(Entry::label)
            .toList());
  }

  /** Each quantity's densities and distribution functions, with a line for each cell. */
  private List<Chart> distributions() {
    List<Entry> numbers =
        entries.stream()
            .filter(
                entry ->
                    entry.tallied.quantity().kind() != Quantity.Kind.DECISION
                        && entry.tallied.size() >= Levels.MIN_REPLICATIONS)
            .toList();
    List<Chart> charts = new ArrayList<>();
    Lists.grouped(numbers, Entry::label)
        .forEach(
            (name, panel) -> {
              for (List<Entry> some : Panels.batches(panel)) {
                List<DensityCurve> shapes = new ArrayList<>();
                boolean cut = false;
                for (Entry entry : some) {
                  DensityCurve shape =
                      new DensityCurve(
                          p -> entry.tallied.quantile(p).value(), entry.tallied.size());
                  cut |= shape.cutFarTails();
                  shapes.add(shape);
                }
                List<Chart> pair =
                    DistributionCharts.pair(
                        name,
                        some.get(0).tallied.quantity().statistic(),
                        shapes,
                        some.stream()
                            .map(entry -> Panels.joined("", entry.place.label()))
                            .toList());
                for (Chart chart :
                    pair.subList(shapes.stream().allMatch(DensityCurve::isContinuous) ? 0 : 1, 2)) {
                  charts.add(cut ? Panels.noted(chart, "Long tails are cut off.") : chart);
                }
              }
            });
    return Panels.limited(charts, 2 * MOST_OF_A_KIND);
  }
}
