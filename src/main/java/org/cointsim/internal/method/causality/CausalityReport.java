package org.cointsim.internal.method.causality;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cointsim.estimate.Vecm;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.report.FitTables;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.Sentences;
import org.cointsim.internal.report.TestReport;
import org.cointsim.internal.report.TestRow;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/**
 * Some tests of causality.
 *
 * @param model the VAR
 * @param tests the tests
 */
record CausalityReport(TodaYamamoto model, List<Vecm.Causality> tests) implements TestReport {
  private static final String NAME = CausalityDefinition.NAME;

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
      String label = CausalityDefinition.label(test);
      String causing = String.join(" ", test.causing());
      String caused = String.join(" ", test.caused());
      records.add(TestRow.of(test.wald(), label).fields(NAME, null, causing, caused));
      records.add(TestRow.of(test.f(), label).fields(NAME, model.freedom(), causing, caused));
    }
    return records;
  }

  @Override
  public Map<String, Object> settings() {
    Map<String, Object> tree = SampleHeader.tree(model.terms);
    tree.put("observations", model.observations);
    tree.put("start", model.terms.label(model.extra));
    tree.put("extra_lags", model.extra);
    return tree;
  }

  @Override
  public Map<String, Object> details() {
    return Map.of(
        "wald_df_adjusted",
        Lists.map(tests, test -> test.f().value() * test.f().degreesOfFreedom()));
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
