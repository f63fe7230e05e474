package org.cointsim.internal.method.causality;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.cointsim.estimate.Vecm;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.report.FitTables;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.Sentences;
import org.cointsim.internal.report.Sources;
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
 * @param drawn the bootstraps of each one's two forms, or none
 * @param inference how those were drawn
 */
record CausalityReport(
    TodaYamamoto model,
    List<Vecm.Causality> tests,
    List<List<TestOutcome>> drawn,
    Inference inference)
    implements TestReport {
  private static final String NAME = CausalityDefinition.NAME;

  @Override
  public Document document() {
    Document document = new Document();
    document.conclusion(
        tests.stream()
            .map(test -> Sentences.of(test.wald().nullHypothesis(), pValue(test, 1)))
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
                            FitTables.cells(
                                test.wald().nullHypothesis(), test.wald(), pValue(test, 0))
                                .stream(),
                            Stream.of(
                                Numbers.fixed(test.f().value(), 4),
                                PValueReport.rounded(pValue(test, 1))))
                        .toList())
            .toList());
    document.conclusion(List.of("These p-values are those of the F form."));
    document.paragraph(
        List.of(
            "Prefer F, which has " + model.freedom() + " degrees of freedom in its denominator.",
            "A small p-value says that the first series help to predict the others, not that they move them."));
    return document;
  }

  /** The Wald form of a test, or with 1 its F form. */
  private TestRow row(Vecm.Causality test, int form) {
    String label = CausalityDefinition.label(test);
    TestRow plain = form == 0 ? TestRow.of(test.wald(), label) : TestRow.of(test.f(), label);
    if (drawn.isEmpty()) {
      return plain;
    }
    TestOutcome outcome = drawn.get(tests.indexOf(test)).get(form);
    DoubleUnaryOperator score = outcome.distribution()::criticalValue;
    return new TestRow(
        plain.statistic(),
        label,
        plain.value(),
        outcome.pValue(),
        model.terms.criterion().isEmpty()
            ? score::applyAsDouble
            : level -> plain.criticalValue().apply(StrictMath.exp(-score.applyAsDouble(level))),
        null,
        inference.method(),
        outcome.bound());
  }

  private double pValue(Vecm.Causality test, int form) {
    return Objects.requireNonNull(row(test, form).pValue());
  }

  @Override
  public Records records() {
    Records records = new Records(TestRows.COLUMNS + ",df_denominator,causing,caused");
    for (Vecm.Causality test : tests) {

      String causing = String.join(" ", test.causing());
      String caused = String.join(" ", test.caused());
      records.add(row(test, 0).fields(NAME, null, causing, caused));
      records.add(row(test, 1).fields(NAME, model.freedom(), causing, caused));
    }
    return records;
  }

  @Override
  public Map<String, Object> settings() {
    Map<String, Object> tree = SampleHeader.tree(model.terms);
    tree.put("observations", model.observations);
    tree.put("start", model.terms.label(model.extra));
    tree.put("extra_lags", model.extra);
    if (inference.resamples()) {
      Sources.addMethod(tree, inference);
    }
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
    List<String> lines =
        List.of(
            SampleHeader.series(terms),
            "Fixed terms: " + (fixed.isEmpty() ? "none" : String.join(", ", fixed)),
            SampleHeader.lags(terms) + "; " + model.extra + " more in levels, not tested",
            "Sample: "
                + terms.label(model.extra)
                + " to "
                + terms.label(terms.observations() - 1)
                + ", T = "
                + model.observations);
    return inference.resamples()
        ? Lists.joined(
            lines,
            List.of(
                "P-values: from the "
                    + Inference.bootstrapName(inference.method())
                    + " of the estimates under each null. "
                    + Sources.lines(inference, List.of()).get(0)))
        : lines;
  }
}
