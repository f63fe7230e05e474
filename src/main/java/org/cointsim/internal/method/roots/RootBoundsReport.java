package org.cointsim.internal.method.roots;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.inference.Method;
import org.cointsim.inference.RootBoundsTest;
import org.cointsim.internal.report.TestReport;
import org.cointsim.internal.report.TestRow;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.text.Numbers;
import org.cointsim.model.Case;
import org.cointsim.table.PValue;

/**
 * The latent-root bounds on a data set.
 *
 * @param bounds the roots and their bounds
 * @param counts each number of smallest roots to show
 * @param simulated the statistics' distributions under a stated process, if there is one
 */
public record RootBoundsReport(
    RootBounds bounds, List<Integer> counts, Optional<SimulatedBounds> simulated)
    implements TestReport {
  /** The test's name on the command line. */
  public static final String NAME = "root-bounds";

  private static final int DIGITS = 6;

  @Override
  public Document document() {
    Document document = new Document();
    document.title("Phillips and Ouliaris's bounds on the latent roots");
    document.paragraph(header());
    double[] unitFree = bounds.unitFree().values();
    double[] sigma = bounds.sigma().values();
    document.grid(
        "Roots of the long-run covariance matrix, from the smallest up",
        List.of("root", "unit-free", "Sigma"),
        IntStream.range(0, series())
            .mapToObj(i -> List.of(Integer.toString(i + 1), spell(unitFree[i]), spell(sigma[i])))
            .toList());
    document.grid(
        "Bounds on the sum of the m smallest roots, and on its ratio to the sum of all",
        List.of("m", "statistic", "value", "lower", "upper", "cut-off", "decision"),
        counts.stream().flatMap(m -> estimates(m).stream()).map(this::cells).toList());
    document.paragraph(
        List.of(
            "A rule rejects if the upper bound is under its cut-off, and accepts if the lower bound is over it.",
            "The sigma statistics depend on the series' units."));
    document.leading(
        () ->
            document.paragraph(
                counts.stream().flatMap(m -> RootVerdicts.lines(bounds, m).stream()).toList()));
    simulation().ifPresent(part -> part.addTo(document));
    return document;
  }

  @Override
  public Records records() {
    Records records = new Records(TestRows.COLUMNS + ",decision");
    for (RootStatistic statistic : bounds.statistics(counts)) {
      Optional<PValue> p = simulated.map(nulls -> nulls.pValue(statistic));
      TestRow row =
          new TestRow(
              statistic.name(),
              statistic.hypothesis(),
              bounds.value(statistic),
              p.map(PValue::value).orElse(null),
              level ->
                  simulated
                      .map(nulls -> nulls.criticalValue(statistic, level).value())
                      .orElse(null),
              null,
              method(),
              p.map(PValue::bound).orElse(PValue.Bound.NONE));
      records.add(
          row.fields(
              NAME, rule(statistic).map(rule -> decision(rule, statistic.m())).orElse(null)));
    }
    return records;
  }

  @Override
  public Map<String, Object> details() {
    Records decisions = new Records("rule,hypothesis,cutoff,decision");
    for (int m : counts) {
      for (RootRule rule : RootRule.of(m, series())) {
        decisions.put(rule, m - 1, rule.cutoff(series()), decision(rule, m));
      }
    }
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("roots", bounds.unitFree().values());
    details.put("sigma_roots", bounds.sigma().values());
    details.put("decisions", decisions);
    simulation().ifPresent(part -> details.put("simulation", part.tree()));

    return details;
  }

  @Override
  public Map<String, Object> settings() {
    Map<String, Object> tree = Report.newTree();
    tree.put("observations", bounds.observations());
    tree.put("start", start());
    tree.put("end", end());
    tree.put("columns", bounds.data().names());
    tree.put("case", bounds.spec().drift() ? Case.CONST : Case.NONE);
    tree.put("data", bounds.spec().differenced() ? "differences" : "levels");
    tree.put("ordinates", bounds.ordinates());
    tree.put("z", bounds.z());
    tree.put("method", method());
    return tree;
  }

  @Override
  public List<String> preamble() {
    return Stream.concat(
            header().stream(), simulation().stream().flatMap(part -> part.source().stream()))
        .toList();
  }

  @Override
  public List<Chart> charts() {
    List<Chart> charts = new ArrayList<>();
    if (series() > 1) {
      charts.add(
          chart(
              "Unit-free ratio and its bounds",
              "share of all the roots",
              series() - 1,
              bounds.unitFree()::ratio,
              RootRule.RATIO_RULE));
    }
    charts.add(
        chart(
            "Unit-free roots and their bounds",
            "sum of the roots",
            Math.max(1, series() - 1),
            bounds.unitFree()::sum,
            RootRule.ROOT_RULE));
    simulation().ifPresent(part -> charts.addAll(part.charts()));
    return charts;
  }

  private Chart chart(
      String title, String yAxis, int most, IntFunction<RootBoundsTest.Bounds> of, RootRule rule) {
    List<Chart.Point> points =
        IntStream.range(0, most)
            .mapToObj(
                i ->
                    new Chart.Point(
                        i,
                        of.apply(i + 1).value(),
                        of.apply(i + 1).upper() - of.apply(i + 1).value()))
            .toList();
    double cutoff = rule.cutoff(series());
    return new Chart(
        title,
        "m, the number of smallest roots",
        yAxis,
        List.of(
            new Chart.Line("estimate and bounds", points, Chart.Style.POINTS),
            new Chart.Line(
                "cut-off: " + Numbers.significant(cutoff, 3),
                List.of(new Chart.Point(0, cutoff, 0)),
                Chart.Style.REFERENCE)),
        IntStream.rangeClosed(1, most).mapToObj(Integer::toString).toList());
  }

  private Optional<RootSimulation> simulation() {
    return simulated.map(nulls -> new RootSimulation(bounds, counts, nulls));
  }

  private List<String> header() {
    return List.of(
        "Series: "
            + String.join(", ", bounds.data().names())
            + (bounds.spec().differenced() ? ", taken as already differenced" : ""),
        bounds.spec().drift()
            ? "Case const: the series may drift, so frequency zero is left out"
            : "Case none: no drift, so frequency zero is used",
        "Sample: " + start() + " to " + end() + ", T = " + bounds.observations(),
        "Periodogram ordinates: k = "
            + bounds.ordinates()
            + "; one-sided bounds with z = "
            + Numbers.exact(bounds.z()));
  }

  /** The statistics that have bounds, in the order of the output. */
  private List<RootStatistic> estimates(int m) {
    return bounds.statistics(List.of(m)).stream()
        .filter(
            statistic ->
                statistic.formula() == RootFormula.ROOT || statistic.formula() == RootFormula.RATIO)
        .toList();
  }

  private List<String> cells(RootStatistic statistic) {
    RootBoundsTest.Roots roots = statistic.unitFree() ? bounds.unitFree() : bounds.sigma();
    RootBoundsTest.Bounds around =
        statistic.formula() == RootFormula.ROOT
            ? roots.sum(statistic.m())
            : roots.ratio(statistic.m());
    return List.of(
        Integer.toString(statistic.m()),
        statistic.name(),
        spell(around.value()),
        spell(around.lower()),
        spell(around.upper()),
        rule(statistic).map(rule -> Numbers.fixed(rule.cutoff(series()), 4)).orElse(""),
        rule(statistic).map(rule -> decision(rule, statistic.m())).orElse(""));
  }

  private Optional<RootRule> rule(RootStatistic statistic) {
    return RootRule.of(statistic.m(), series()).stream()
        .filter(rule -> rule.statistic(statistic.m()).equals(statistic))
        .findFirst();
  }

  private String decision(RootRule rule, int m) {
    return bounds.decision(rule, m).name().toLowerCase(Locale.ROOT);
  }

  private Method method() {
    return simulated.isPresent() ? Method.FINITE : Method.ASYMPTOTIC;
  }

  private int series() {
    return bounds.data().names().size();
  }

  private String start() {
    return bounds.data().label(bounds.spec().extraRows());
  }

  private String end() {
    return bounds.data().label(bounds.data().length() - 1);
  }

  static String spell(double value) {
    return Numbers.significant(value, DIGITS);
  }
}
