package org.cointsim.internal.method.cycles;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.inference.Method;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.report.DistributionCharts;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.Sentences;
import org.cointsim.internal.report.Sources;
import org.cointsim.internal.report.TestReport;
import org.cointsim.internal.report.TestRow;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.table.PValue;

/**
 * The tests of the number of common cycles: a table for each statistic, and the numbers selected.
 *
 * @param tests the tests
 * @param extra the cycles that the nearer alternative has beyond the null
 * @param estimator the estimator behind the determinants, if one was chosen
 * @param levels the levels at which a number is selected; none if only one number was tested
 * @param inference where the p-values came from
 */
public record CycleTestReport(
    CommonCycles.Tests tests,
    int extra,
    Optional<CommonCycles.Estimator> estimator,
    List<Double> levels,
    Inference inference)
    implements TestReport {
  private static final List<String> SELECTING = List.of("lr", CycleTests.BY_DETERMINANTS);

  @Override
  public Document document() {
    Document document = new Document();
    document.conclusion(conclusion());
    document.title("Tests of the number of common cycles");
    document.paragraph(preamble());
    String more = "against " + extra + " more";
    String determinants =
        ", from determinants "
            + estimator.map(chosen -> "at the " + chosen + " estimates").orElse("at the maximum");
    addTable(document, "lr", "against no restriction, from the eigenvalues");
    addTable(document, "lr_corrected", "the same with Vahid and Engle's correction for lags");
    addTable(document, "lr_det", "against no restriction" + determinants);
    addTable(document, "lr_extra", more + ", from the eigenvalues");
    addTable(document, "lr_det_extra", more + determinants);
    addTable(
        document,
        "lr_extra_chi2",
        inference.resamples()
            ? "the same as lr_extra"
            : "lr_extra with Warne's chi-squared, which rejects too often unless it agrees with lr");
    if (!levels.isEmpty()) {
      TestRows.addByLevel(
          document,
          "Selected: the fewest cycles that are not rejected",
          levels,
          SELECTING,
          name -> name,
          this::selected);
    }
    document.paragraph(
        List.of(
            inference.resamples()
                ? "P-values and critical values are from the "
                    + Inference.bootstrapName(inference.method())
                    + " of each null's own estimates. "
                    + Sources.lines(inference, List.of()).get(0)
                : "P-values and critical values are asymptotic: chi-squared where df is given, else simulated with seed "
                    + LargestRoots.SEED
                    + ".",
            "As many cycles as series, "
                + tests.sample().series().size()
                + ", mean that none is common."));
    return document;
  }

  private List<String> conclusion() {
    double level = Sentences.level(levels);
    if (levels.isEmpty()) {
      return named("lr").entrySet().stream()
          .map(
              test ->
                  Sentences.of(Numbers.counted(test.getKey(), "cycle"), test.getValue().pValue()))
          .toList();
    }
    int series = tests.sample().series().size();
    return SELECTING.stream()
        .map(
            name -> {
              int cycles = selected(name, level);
              return Sentences.at(level)
                  + name
                  + " selects "
                  + Numbers.counted(cycles, "cycle")
                  + " for "
                  + series
                  + (cycles < series ? " series." : " series, so no cycle is common.");
            })
        .toList();
  }

  @Override
  public Records records() {
    List<TestRow> rows = new ArrayList<>();
    for (Map<Integer, CommonCycles.Outcome> named : CycleTests.byName(tests).values()) {
      named.forEach((cycles, test) -> rows.add(row(cycles, test)));
    }
    return TestRows.records("common-cycles", rows);
  }

  private TestRow row(int cycles, CommonCycles.Outcome test) {
    Integer freedom = test.chiSquared().map(ChiSquaredTest::degreesOfFreedom).orElse(null);
    return new TestRow(
        test.name(),
        cycles,
        test.value(),
        test.pValue(),
        test::criticalValue,
        freedom,
        inference.method(),
        PValue.Bound.NONE);
  }

  private int selected(String name, double level) {
    return CycleTests.selected(tests, name, level);
  }

  @Override
  public Map<String, Object> details() {
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("eigenvalues", tests.eigenvalues());
    details.put("selected_cycles", TestRows.byLevel("cycles", levels, SELECTING, this::selected));
    return details;
  }

  @Override
  public Map<String, Object> settings() {
    Map<String, Object> tree = SampleHeader.tree(tests.sample());
    tree.put("rank", tests.rank());
    tree.put("extra", extra);
    estimator.ifPresent(chosen -> tree.put("estimator", chosen));
    tree.put("method", Method.ASYMPTOTIC);
    tree.put("seed", LargestRoots.SEED);
    if (inference.resamples()) {
      Sources.addMethod(tree, inference);
    }
    return tree;
  }

  @Override
  public List<String> preamble() {
    return Lists.joined(
        SampleHeader.lines(tests.sample()), List.of("Cointegrating rank: " + tests.rank()));
  }

  @Override
  public List<Chart> charts() {
    return named("lr").values().stream()
        .flatMap(test -> test.chiSquared().stream())
        .map(test -> DistributionCharts.against("Test of " + test.nullHypothesis(), test))
        .toList();
  }

  /** One statistic, by the number of cycles under the null. */
  private Map<Integer, CommonCycles.Outcome> named(String name) {
    return CycleTests.byName(tests).getOrDefault(name, Map.of());
  }

  private void addTable(Document document, String name, String caption) {
    boolean first = name.equals("lr");
    List<List<String>> rows = new ArrayList<>();
    named(name)
        .forEach(
            (cycles, test) -> {
              List<String> row = new ArrayList<>(List.of(cycles.toString()));
              if (first) {
                row.add(Numbers.fixed(tests.eigenvalues().get(cycles), 6));
              }
              row.add(Numbers.fixed(test.value(), 4));
              row.add(Objects.toString(row(cycles, test).freedom(), ""));
              row.add(PValueReport.rounded(test.pValue()));
              TestRows.LEVELS.forEach(
                  level -> row.add(Numbers.fixed(test.criticalValue(level), 2)));
              rows.add(row);
            });
    document.grid(
        name + ": " + caption,
        first
            ? TestRows.header("cycles", "eigenvalue", "statistic", "df")
            : TestRows.header("cycles", "statistic", "df"),
        rows);
  }
}
