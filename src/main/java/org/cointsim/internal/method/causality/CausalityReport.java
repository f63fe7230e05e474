package org.cointsim.internal.method.causality;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cointsim.estimate.VarianceRatioTest;
import org.cointsim.estimate.Vecm;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.report.FitTables;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.Sentences;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Some tests of causality.
 *
 * @param model the VAR
 * @param tests the tests
 */
record CausalityReport(TodaYamamoto model, List<Vecm.Causality> tests) implements Report {
  @Override
  public Document document() {
    Document document = new Document();
    document.conclusion(
        tests.stream()
            .map(test -> Sentences.of(test.wald().nullHypothesis(), test.f().pValue()))
            .toList());
    document.title("Toda and Yamamoto's test of Granger causality");
    document.paragraph(preamble());
    document.grid(
        "",
        List.of("null hypothesis", "Wald", "df", "p-value", "F", "p-value of F"),
        tests.stream()
            .map(
                test ->
                    Stream.concat(
                            FitTables.cells(test.wald().nullHypothesis(), test.wald()).stream(),
                            Stream.of(
                                Numbers.fixed(test.f().value(), 4),
                                PValueReport.rounded(test.f().pValue())))
                        .toList())
            .toList());
    document.conclusion(List.of("These p-values are those of the F form."));
    document.paragraph(
        List.of(
            "Prefer F, which has " + model.freedom() + " degrees of freedom in its denominator.",
            "A small p-value says that the first series help to predict the others, not that they move them."));
    return document;
  }

  @Override
  public Records records() {
    Records records = new Records(TestRows.COLUMNS + ",df_denominator,causing,caused");
    for (Vecm.Causality test : tests) {
      TestRows rows = new TestRows(CausalityDefinition.NAME);
      VarianceRatioTest f = test.f();
      rows.add(test.wald(), CausalityDefinition.label(test));
      rows.add(
          f.name(),
          CausalityDefinition.label(test),
          f.value(),
          f.pValue(),
          f::criticalValue,
          f.degreesOfFreedom());
      for (List<@Nullable Object> row : rows.records().rows()) {
        Collections.addAll(
            row,
            f.name().equals(row.get(1)) ? Integer.valueOf(model.freedom()) : null,
            String.join(" ", test.causing()),
            String.join(" ", test.caused()));
        records.add(row);
      }
    }
    return records;
  }

  @Override
  public Map<String, Object> tree() {
    Map<String, Object> tree = SampleHeader.tree(model.terms);
    tree.put("observations", model.observations);
    tree.put("start", model.terms.label(model.extra));
    tree.put("extra_lags", model.extra);
    return SampleHeader.withResults(
        tree,
        records(),
        Map.of(
            "wald_df_adjusted",
            tests.stream().map(test -> test.f().value() * test.f().degreesOfFreedom()).toList()));
  }

  @Override
  public List<String> preamble() {
    VecmTerms terms = model.terms;
    List<String> fixed = model.fixedTerms();
    return List.of(
        SampleHeader.series(terms),
        "Fixed terms: " + (fixed.isEmpty() ? "none" : String.join(", ", fixed)),
        SampleHeader.lags(terms) + "; " + model.extra + " more in levels, not tested",
        "Sample: "
            + terms.label(model.extra)
            + " to "
            + terms.label(terms.observations() - 1)
            + ", T = "
            + model.observations);
  }
}
