package org.cointsim.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Levels;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Numbers;
import org.cointsim.table.NullDistribution;

/** Charts of null distributions, whichever tail they reject in. */
public final class DistributionCharts {
  public static final int MOST_LINES = 12;
  private static final double LEVEL = 0.05;

  /** A statistic this many widths of the density away from it would squeeze it out of sight. */
  private static final double FAR = 1.5;

  private static final int TRENDS = 1;

  /** The parts of a key that may tell a chart's lines apart, in the order of preference. */
  private static final int[] PREFERRED = {TRENDS, 2, 3, 0};

  private DistributionCharts() {}

  /**
   * The densities and the distribution functions of a table. Lines differ in their trends, or if
   * those are all the same, in whatever else varies.
   */
  static List<Chart> of(List<Distribution> rows) {
    Function<Distribution, List<String>> parts = row -> parts(row.key());
    int varying =
        Arrays.stream(PREFERRED)
            .filter(i -> rows.stream().map(row -> parts.apply(row).get(i)).distinct().count() > 1)
            .findFirst()
            .orElse(TRENDS);
    Map<String, List<Distribution>> panels = new LinkedHashMap<>();
    for (Distribution row : rows) {
      List<String> fixed = new ArrayList<>(parts.apply(row));
      fixed.remove(varying);
      fixed.removeIf(String::isEmpty);
      fixed.add(0, row.key().test() + " " + row.key().statistic());
      panels.computeIfAbsent(String.join(", ", fixed), name -> new ArrayList<>()).add(row);
    }
    List<Chart> charts = new ArrayList<>();
    panels.forEach(
        (name, panel) -> {
          for (int from = 0; from < panel.size(); from += MOST_LINES) {
            List<Distribution> some =
                panel.subList(from, Math.min(panel.size(), from + MOST_LINES));
            List<String> labels =
                some.stream()
                    .map(row -> parts.apply(row).get(varying))
                    .map(label -> label.isEmpty() && varying != TRENDS ? "0 exogenous" : label)
                    .toList();
            charts.addAll(
                pair(
                    name,
                    some.get(0).key().statistic().toString(),
                    some.stream().map(DensityCurve::of).toList(),
                    labels));
          }
        });
    return charts;
  }

  /** A statistic against its simulated null density, with the 5% rejection region. */
  public static Chart against(String title, double value, NullDistribution distribution) {
    double level = DensityCurve.knows(distribution, LEVEL) ? LEVEL : 2 * LEVEL;
    return against(
        title, value, DensityCurve.of(distribution), level, distribution.criticalValue(level));
  }

  /** A statistic against its χ² density, with the 5% rejection region. */
  public static Chart against(String title, ChiSquaredTest test) {
    return against(title, test.value(), test::criticalValue, Levels.MAX_REPLICATIONS);
  }

  /** A statistic against the density behind the critical value of each level. */
  public static Chart against(
      String title, double value, DoubleUnaryOperator criticalValue, long replications) {
    return against(
        title,
        value,
        new DensityCurve(criticalValue, replications),
        LEVEL,
        criticalValue.applyAsDouble(LEVEL));
  }

  private static Chart against(
      String title, double value, DensityCurve shape, double level, double critical) {
    List<Chart.Point> curve = shape.densityUpTo(shape.height());
    List<Chart.Line> lines = new ArrayList<>();
    lines.add(new Chart.Line("null density", curve, Chart.Style.CURVE));
    lines.add(
        new Chart.Line(
            "rejects at "
                + Numbers.percent(level)
                + ": "
                + (shape.rejectsInUpperTail() ? "above " : "below ")
                + Numbers.significant(critical, 4),
            beyond(curve, critical, shape.rejectsInUpperTail()),
            Chart.Style.AREA));
    double first = curve.get(0).x();
    double last = curve.get(curve.size() - 1).x();
    String spelled = Numbers.significant(value, 5);
    String note = shape.hasPole() ? "The density is cut off near zero, where it soars. " : "";
    if (Math.max(value - last, first - value) > FAR * (last - first)) {
      note +=
          "The statistic, "
              + spelled
              + ", lies far off to the "
              + (value > last ? "right." : "left.");
    } else {
      lines.add(Chart.Line.mark("statistic: " + spelled, value));
    }
    return new Chart(title, "statistic", "density", lines, List.of(), note);
  }

  /** The part of a curve on one side of an x, which it starts or ends at exactly. */
  private static List<Chart.Point> beyond(List<Chart.Point> curve, double x, boolean right) {
    int after =
        (int)
            Math.max(
                1,
                Math.min(curve.size() - 1, curve.stream().filter(point -> point.x() < x).count()));
    Chart.Point a = curve.get(after - 1);
    Chart.Point b = curve.get(after);
    List<Chart.Point> part =
        new ArrayList<>(right ? curve.subList(after, curve.size()) : curve.subList(0, after));
    part.add(
        right ? 0 : after,
        new Chart.Point(x, a.y() + (b.y() - a.y()) * (x - a.x()) / (b.x() - a.x()), 0));
    return part;
  }

  private static List<String> parts(TableKey key) {
    return List.of(
        "case " + key.deterministic(),
        key.describe(Parameter.TRENDS),
        key.describe(Parameter.EXOGENOUS),
        key.describeRest().replaceFirst("^, ", ""));
  }

  /** A chart of some densities, and one of their distribution functions. */
  public static List<Chart> pair(
      String name, String statistic, List<DensityCurve> shapes, List<String> labels) {
    // A pole may not flatten the other densities.
    double limit =
        shapes.stream()
            .filter(shape -> !shape.hasPole())
            .mapToDouble(shape -> 1.25 * shape.height())
            .max()
            .orElseGet(() -> shapes.stream().mapToDouble(DensityCurve::height).max().orElseThrow());
    List<Chart.Line> densities = new ArrayList<>();
    List<Chart.Line> functions = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      densities.add(
          new Chart.Line(labels.get(i), shapes.get(i).densityUpTo(limit), Chart.Style.CURVE));
      functions.add(new Chart.Line(labels.get(i), shapes.get(i).cumulative(), Chart.Style.CURVE));
    }

    String note =
        shapes.stream().anyMatch(DensityCurve::hasPole)
            ? "A density that soars near zero is cut off there."
            : "";
    return List.of(
        new Chart("Density: " + name, statistic, "density", densities, List.of(), note),
        new Chart(
            "Distribution function: " + name, statistic, "probability", functions, List.of()));
  }
}
