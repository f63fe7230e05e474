package org.cointsim.internal.method.longrun;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.Coefficients;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.report.FitTables;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.Parameters;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.Sentences;
import org.cointsim.internal.report.TestRow;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/**
 * An estimated equation, with the tests of its coefficients.
 *
 * @param model its name after {@code fit}
 * @param fit the estimates
 * @param restrictions the user's restrictions, perhaps none
 */
public record EquationFitReport(String model, EquationFit fit, List<Restriction> restrictions)
    implements Report {
  private static final String COEFFICIENTS = "coefficients";
  private static final String SHORT_RUN = "short_run";

  @Override
  public Document document() {
    Document document = new Document();
    document.title("Regression of " + fit.dependent() + ", by " + fit.title());
    List<String> header = preamble();
    header.add(
        "Log-likelihood: "
            + Numbers.fixed(fit.logLikelihood(), 5)
            + "; R-squared: "
            + Numbers.fixed(fit.rSquared(), 4)
            + "; Durbin-Watson: "
            + Numbers.fixed(fit.durbinWatson(), 4)
            + filtered());
    document.paragraph(header);
    document.leading(() -> addTerms(document, "Coefficients", fit.main()));
    document.conclusion(Sentences.of(wald()));
    addTerms(document, "Short-run terms", fit.others());
    if (!restrictions.isEmpty()) {
      document.grid(
          "Tests of the restrictions",
          List.of("null hypothesis", "statistic", "value", "df", "p-value"),
          Lists.map(
              rows(wald()),
              row ->
                  List.of(
                      row.hypothesis().toString(),
                      row.statistic(),
                      Numbers.fixed(row.value(), 4),
                      Objects.toString(row.freedom(), ""),
                      PValueReport.rounded(Objects.requireNonNull(row.pValue())))));
    }
    List<ChiSquaredTest> checks = fit.checks().get();
    document.conclusion(Sentences.of(checks));
    if (!checks.isEmpty()) {
      document.grid(
          "Checks of the residuals",
          List.of("null hypothesis", "chi-squared", "df", "p-value"),
          Lists.map(checks, test -> FitTables.cells(test.nullHypothesis(), test)));
    }
    return document;
  }

  @Override
  public Records records() {
    Records records = new Records("parameter,lag,row,column,value,se");
    summary().forEach((name, value) -> records.put(name, null, null, null, value, null));
    Parameters.of(COEFFICIENTS, 0, "", fit.coefficients()).addTo(records);
    Parameters.of(SHORT_RUN, 0, "", fit.others().coefficients()).addTo(records);
    for (Restriction.Ratio ratio : ratios()) {
      records.put("t", null, ratio.hypothesis(), "value", ratio.value(), null);
      records.put("t", null, ratio.hypothesis(), "p_value", ratio.pValue(), null);
    }
    chiSquared()
        .forEach(test -> FitTables.addTest(records, test, test.nullHypothesis(), test.pValue()));
    return records;
  }

  @Override
  public Map<String, Object> tree() {
    Map<String, Object> tree = SampleHeader.tree(fit.sample());
    tree.put("dependent", fit.dependent());
    tree.putAll(fit.settings());
    tree.putAll(summary());
    tree.put("estimates", byName(Coefficients::values));
    tree.put("standard_errors", byName(Coefficients::standardErrors));
    tree.put("covariance", fit.covariance());
    tree.put("tests", TestRows.records(model, rows(chiSquared())));
    return tree;
  }

  @Override
  public Optional<Records> regression() {
    Records records = new Records("date,dependent,residual");
    double[] errors = fit.residuals();
    double[] dependent = fit.regression().dependent().getDDRM().data;
    for (int t = 0; t < errors.length; t++) {
      records.put(fit.sample().label(t), dependent[t], errors[t]);
    }
    return Optional.of(records);
  }

  @Override
  public List<String> preamble() {
    EquationSample sample = fit.sample();
    List<String> lines = SampleHeader.terms(sample, EquationCases.terms(sample.deterministic()));
    lines.add(0, SampleHeader.series(sample));
    if (sample.lags() > 0) {
      lines.add(SampleHeader.lags(sample));
    }
    if (!fit.settings().isEmpty()) {
      lines.add(
          "Settings: "
              + fit.settings().entrySet().stream()
                  .map(each -> each.getKey().replace('_', '-') + " " + each.getValue())
                  .collect(Collectors.joining(", ")));
    }
    lines.add(SampleHeader.span(sample));
    return lines;
  }

  @Override
  public List<Chart> charts() {
    return List.of(
        Chart.overTime(
            "Residuals" + filtered(), SampleHeader.dates(fit.sample()), fit.residuals()));
  }

  private Map<String, Object> summary() {
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("observations", fit.observations());
    summary.put("log_likelihood", fit.logLikelihood());
    summary.put("r_squared", fit.rSquared());
    summary.put("durbin_watson", fit.durbinWatson());
    return summary;
  }

  private List<Restriction.Ratio> ratios() {
    return Restriction.ratios(restrictions, fit.main());
  }

  private List<ChiSquaredTest> wald() {
    return restrictions.isEmpty() ? List.of() : List.of(Restriction.wald(restrictions, fit.main()));
  }

  private List<ChiSquaredTest> chiSquared() {
    return Lists.joined(wald(), fit.checks().get());
  }

  /** The restrictions' t ratios, and then some other tests. */
  private List<TestRow> rows(List<ChiSquaredTest> others) {
    return Lists.joined(
        Lists.map(
            ratios(),
            t ->
                TestRow.asymptotic(
                    "t",
                    t.hypothesis(),
                    t.value(),
                    t.pValue(),
                    t::criticalValue,
                    t.freedom() > 0 ? t.freedom() : null)),
        Lists.map(others, test -> TestRow.of(test, test.nullHypothesis())));
  }

  private Map<String, Object> byName(Function<Coefficients, double[][]> part) {
    Function<Coefficients, Map<String, Double>> named =
        coefficients -> {
          double[][] column = part.apply(coefficients);
          Map<String, Double> values = new LinkedHashMap<>();
          IntStream.range(0, column.length)
              .forEach(i -> values.put(coefficients.rowNames().get(i), column[i][0]));
          return values;
        };
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put(COEFFICIENTS, named.apply(fit.coefficients()));
    tree.put(SHORT_RUN, named.apply(fit.others().coefficients()));
    return tree;
  }

  private static void addTerms(Document document, String caption, EquationFit.Terms terms) {
    if (terms.names().isEmpty()) {
      return;
    }
    double[][] errors = terms.coefficients().standardErrors();
    List<Restriction.Ratio> ratios = Restriction.ratios(List.of(), terms);
    document.grid(
        caption,
        List.of("", "estimate", "standard error", "t", "p-value"),
        IntStream.range(0, errors.length)
            .mapToObj(
                i ->
                    List.of(
                        terms.names().get(i),
                        Numbers.significant(terms.estimates().get(i), 7),
                        Numbers.significant(errors[i][0], 4),
                        Numbers.fixed(ratios.get(i).value(), 3),
                        PValueReport.rounded(ratios.get(i).pValue())))
            .toList());
  }

  /** Dynamic GLS ends with a regression of filtered data, to which its diagnostics belong. */
  private String filtered() {
    return fit.settings().containsKey("error_order") ? " (of the filtered regression)" : "";
  }
}
