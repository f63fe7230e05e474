package org.cointsim.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.Numbers;
import org.cointsim.study.Measurement;
import org.cointsim.study.internal.Cell;
import org.cointsim.study.internal.Measure;
import org.cointsim.study.internal.Quantity;
import org.cointsim.study.internal.Questions;
import org.cointsim.study.internal.StudyLayout;
import org.cointsim.study.internal.StudyResult;
import org.cointsim.study.internal.Tallied;

/**
 * The charts of a study. Of a sequence of tests they show the first, and of the user's levels the
 * first; the tables have the rest.
 */
final class StudyCharts {
  private static final int MOST_LINES = 12;
  private static final int MOST_OF_A_KIND = 12;

  /** Bands reach this many standard errors to each side. */
  private static final double BAND = 1.96;

  private final StudyResult result;
  private final List<StudyLayout.Place> places;

  /** The lines of each chart in the making, by its title and then their labels. */
  private final Map<String, Map<String, List<Chart.Point>>> drafts = new LinkedHashMap<>();

  StudyCharts(StudyResult result) {
    this.result = result;
    places = result.layout().cells();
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
      charts.addAll(distributionFunctions());
    }
    return charts;
  }

  /** The axis of numbers with the most values; of equals, the last. */
  private Optional<String> numericAxis() {
    ToLongFunction<String> values =
        axis ->
            places.stream()
                .flatMap(place -> StudyReport.number(place.grid().get(axis)).stream())
                .distinct()
                .count();
    return result.layout().axes().stream()
        .filter(axis -> values.applyAsLong(axis) > 1)
        .reduce((one, other) -> values.applyAsLong(one) > values.applyAsLong(other) ? one : other);
  }

  /**
   * A measure along an axis: a chart for each setting of the rest, or one for all if few lines
   * result.
   */
  private List<Chart> curves(String axis, Measure measure, String name) {
    boolean few =
        places.stream().map(place -> place.labelWithout(axis)).distinct().count()
                * first(0).stream()
                    .filter(tallied -> shown(0, tallied, measure).isPresent())
                    .count()
            <= MOST_LINES / 2;
    for (int cell = 0; cell < places.size(); cell++) {
      Optional<Double> x = StudyReport.number(places.get(cell).grid().get(axis));
      String rest = places.get(cell).labelWithout(axis);
      for (Tallied tallied : x.isPresent() ? first(cell) : List.<Tallied>of()) {
        shown(cell, tallied, measure)
            .ifPresent(
                row -> {
                  String level =
                      row.level().isEmpty()
                          ? ""
                          : measure == Measure.COVERAGE
                              ? " of "
                                  + Numbers.percent(Questions.complement(row.level().getAsDouble()))
                                  + " intervals"
                              : " at " + Numbers.percent(row.level().getAsDouble());
                  line(
                          joined(name + level, few ? "" : rest) + " (95% bands)",
                          joined(label(tallied), few ? rest : ""))
                      .add(
                          new Chart.Point(
                              x.orElseThrow(),
                              row.value().orElseThrow(),
                              BAND * row.standardError().orElse(0)));
                });
      }
    }
    return finish(axis, name, Chart.Style.POINTS, List.of());
  }

  /** For the cells that others are adjusted by, or for all if there are none. */
  private List<Chart> againstLevel() {
    Set<Integer> nulls =
        places.stream()
            .map(StudyLayout.Place::nullCell)
            .filter(cell -> cell >= 0)
            .collect(Collectors.toSet());
    double highest = 0;
    for (int cell = 0; cell < places.size(); cell++) {
      for (Tallied tallied :
          nulls.isEmpty() || nulls.contains(cell) ? first(cell) : List.<Tallied>of()) {
        for (double level :
            tallied.quantity().kind().rejects() ? tallied.countedLevels() : List.<Double>of()) {
          Tallied.Figure rate = tallied.rejections(level);
          line(
                  joined(
                          (nulls.isEmpty() ? "Rejection rate" : "Size") + " against nominal level",
                          places.get(cell).label())
                      + " (95% bands)",
                  label(tallied))
              .add(
                  new Chart.Point(
                      level, rate.value(), Double.isNaN(rate.error()) ? 0 : BAND * rate.error()));
          highest = Math.max(highest, level);
        }
      }
    }
    Chart.Line exact =
        new Chart.Line(
            "the nominal level",
            List.of(new Chart.Point(0, 0, 0), new Chart.Point(highest, highest, 0)),
            Chart.Style.REFERENCE);
    return finish("nominal level", "Rejection rate", Chart.Style.POINTS, List.of(exact));
  }

  private List<Chart> distributionFunctions() {
    for (int cell = 0; cell < places.size(); cell++) {
      for (Tallied tallied : first(cell)) {
        if (tallied.quantity().kind() != Quantity.Kind.DECISION) {
          List<Chart.Point> points =
              line("Distribution function: " + label(tallied), places.get(cell).label());
          IntStream.range(1, 200)
              .mapToDouble(i -> i / 200.0)
              .forEach(p -> points.add(new Chart.Point(tallied.quantile(p).value(), p, 0)));
        }
      }
    }
    return finish("value", "Probability", Chart.Style.CURVE, List.of());
  }

  /** A cell's quantities that have results, less the later hypotheses of each. */
  private List<Tallied> first(int cell) {
    Set<List<String>> seen = new HashSet<>();
    return result.tallied(cell).stream()
        .filter(
            tallied ->
                tallied.size() > 0
                    && seen.add(List.of(tallied.procedure(), tallied.quantity().statistic())))
        .toList();
  }

  private Optional<Measurement> shown(int cell, Tallied tallied, Measure measure) {
    return result.measurements(cell).stream()
        .filter(
            row ->
                row.measure().equals(measure.toString())
                    && row.procedure().equals(tallied.procedure())
                    && row.statistic().equals(tallied.quantity().statistic()))
        .findFirst();
  }

  private List<Chart.Point> line(String title, String label) {
    return drafts
        .computeIfAbsent(title, unused -> new LinkedHashMap<>())
        .computeIfAbsent(label, unused -> new ArrayList<>());
  }

  /** The drafts as charts; one with too many lines becomes several. */
  private List<Chart> finish(
      String xAxis, String yAxis, Chart.Style style, List<Chart.Line> references) {
    List<Chart> charts = new ArrayList<>();
    drafts.forEach(
        (title, draft) -> {
          List<Chart.Line> lines =
              draft.entrySet().stream()
                  .map(
                      line ->
                          new Chart.Line(
                              line.getKey(),
                              line.getValue().stream()
                                  .sorted(Comparator.comparingDouble(Chart.Point::x))
                                  .toList(),
                              style))
                  .toList();
          for (int from = 0; from < lines.size(); from += MOST_LINES) {
            charts.add(
                new Chart(
                    title + (from > 0 ? ", continued" : ""),
                    xAxis,
                    yAxis,
                    Stream.concat(lines.stream().skip(from).limit(MOST_LINES), references.stream())
                        .toList(),
                    List.of()));
          }
        });
    drafts.clear();
    return charts.stream().limit(MOST_OF_A_KIND).toList();
  }

  private static String label(Tallied tallied) {
    Quantity quantity = tallied.quantity();
    return joined(
            tallied.procedure(),
            quantity.statistic().equals(tallied.procedure()) ? "" : quantity.statistic())
        + (quantity.hypothesis().isEmpty() ? "" : " (null " + quantity.hypothesis() + ")");
  }

  private static String joined(String first, String second) {
    return second.isEmpty() || second.equals(Cell.DEFAULT_SCENARIO) ? first : first + ", " + second;
  }
}
