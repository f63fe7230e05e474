package org.cointsim.internal.method.vecm.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.VecmFit;
import org.cointsim.internal.method.dynamics.Bands;
import org.cointsim.internal.regression.Estimates;
import org.cointsim.internal.report.FitTables;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.Sentences;
import org.cointsim.internal.report.Sources;
import org.cointsim.internal.report.TestRow;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/**
 * An estimated VECM.
 *
 * @param fit the estimates
 * @param tests the tests of its restrictions and terms
 * @param resampled the bootstraps of those
 * @param supplements the other parts
 * @param bands how any intervals were made
 */
record VecmReport(
    VecmFit fit,
    List<ChiSquaredTest> tests,
    FitTables.Resampled resampled,
    List<Supplement> supplements,
    Optional<Bands> bands)
    implements Report {
  private static final String TEST = "vecm";

  /** The residuals, after a column of the observations' dates or numbers. */
  Records residuals() {
    double[][] rows = fit.residuals();
    return Records.dated(
        SampleHeader.dates(fit.sample()),
        fit.sample().series(),
        t -> Arrays.stream(rows[t]).boxed().toList());
  }

  @Override
  public Document document() {
    Document document = new Document();
    document.title("Vector error-correction model of rank " + fit.rank());
    List<String> header = new ArrayList<>(SampleHeader.lines(fit.sample()));
    header.add("Log-likelihood: " + Numbers.fixed(fit.logLikelihood(), 5));
    document.paragraph(header);
    if (fit.rank() > 0
        && fit.rank() < fit.sample().series().size() + fit.sample().weaklyExogenous().size()) {
      document.leading(() -> addRelations(document));
    } else {
      document.conclusion(
          List.of(
              fit.rank() == 0
                  ? "At rank 0 there is no cointegrating relation: the model is a VAR in differences."
                  : "At full rank every series is stationary: the model is a VAR in levels."));
    }
    document.conclusion(decisions());
    addChecks(document);
    FitTables.addRows(
        document,
        "Tests of restrictions, each against the model with none",
        tests.stream()
            .map(test -> FitTables.cells(test.nullHypothesis(), test, resampled.pValue(test)))
            .toList());
    resampled.source().forEach(line -> document.paragraph(List.of(line)));
    supplements.forEach(part -> part.addTo(document));
    document.heading("All the estimates");
    document.paragraph(
        List.of(
            "Standard errors are in parentheses. Each row of alpha, Pi, Gamma and A is an equation."));
    tables().parameters().forEach(matrix -> matrix.addTo(document));
    return document;
  }

  /** What the tests of the restrictions and of the residuals say. */
  private List<String> decisions() {
    return Stream.of(
            tests.stream().map(test -> Sentences.of(test.nullHypothesis(), resampled.pValue(test))),
            fit.autocorrelation().stream()
                .map(test -> Sentences.of(test.nullHypothesis(), test.pValue())),
            Sentences.of(
                fit.diagnostics().stream().filter(test -> !test.name().startsWith("lm")).toList())
                .stream())
        .flatMap(sentences -> sentences)
        .toList();
  }

  /** Each relation, solved for the variable that it is normalised on, and the adjustment to it. */
  private void addRelations(Document document) {
    List<String> rows = fit.beta().rowNames();
    List<String> relations = fit.beta().columnNames();
    double[][] beta = fit.beta().values();
    document.paragraph(
        Stream.concat(
                Stream.of("Cointegrating relations, each with its stationary error"),
                IntStream.range(0, fit.rank())
                    .mapToObj(
                        j -> {
                          int left = rows.indexOf(fit.normalisedOn().get(j));
                          List<String> right = Lists.joined(rows, List.of(relations.get(j)));
                          return VecmCharts.sum(rows, i -> i == left ? beta[i][j] : 0, "-")
                              + " = "
                              + VecmCharts.sum(
                                      right,
                                      i -> i == left ? 0 : i < rows.size() ? -beta[i][j] : 1,
                                      " - ")
                                  .replaceFirst("^ - ", "-");
                        }))
            .toList());
    double[][] alpha = fit.alpha().values();
    double[][] errors = fit.alpha().standardErrors();
    Supplement.grid(
        document,
        "Adjustment to last period's errors (alpha), with t ratios in brackets",
        "",
        fit.sample().series().stream().map(name -> Estimates.difference(name, 0)).toList(),
        relations,
        (i, j) ->
            Numbers.significant(alpha[i][j], 4)
                + (errors[i][j] > 0
                    ? " [" + Numbers.fixed(alpha[i][j] / errors[i][j], 2) + "]"
                    : ""));
  }

  private void addChecks(Document document) {
    List<List<String>> checks = new ArrayList<>();
    fit.autocorrelation()
        .ifPresent(
            test ->
                checks.add(
                    List.of(
                        test.nullHypothesis() + " (Rao's F)",
                        Numbers.fixed(test.value(), 4),
                        test.degreesOfFreedom()
                            + ", "
                            + Numbers.fixed(test.denominatorDegreesOfFreedom(), 1),
                        PValueReport.rounded(test.pValue()))));
    fit.diagnostics()
        .forEach(
            test ->
                checks.add(
                    FitTables.cells(
                        test.nullHypothesis()
                            + (test.name().startsWith("lm") ? " (LM; needs a long sample)" : ""),
                        test)));
    FitTables.addRows(document, "Tests of the residuals", checks);
  }

  @Override
  public Records records() {
    Records records = tables().records(Lists.joined(tests, fit.diagnostics()), resampled::pValue);
    fit.autocorrelation()
        .ifPresent(
            test -> {
              records.put(test.name(), null, null, "value", test.value(), null);
              records.put(test.name(), null, null, "df", test.degreesOfFreedom(), null);
              records.put(
                  test.name(),
                  null,
                  null,
                  "df_denominator",
                  test.denominatorDegreesOfFreedom(),
                  null);
              records.put(test.name(), null, null, "p_value", test.pValue(), null);
            });
    supplements.forEach(part -> part.addTo(records));
    return records;
  }

  @Override
  @SuppressWarnings("unchecked") // The parts that gain keys are maps by name.
  public Map<String, Object> tree() {

    Map<String, Object> tree = SampleHeader.tree(fit.sample());
    tree.put("rank", fit.rank());
    tree.put("log_likelihood", fit.logLikelihood());
    tree.put("beta_rows", fit.beta().rowNames());
    tree.put("normalised_on", fit.normalisedOn());
    tree.put("deterministic_terms", fit.deterministic().columnNames());
    tables().addTo(tree, fit.eigenvalues(), resampled.rows(TEST, fit.rank(), tests));
    if (resampled.how().resamples()) {
      Sources.addMethod(tree, resampled.how());
    }
    tree.put("diagnostics", diagnostics());
    Function<String, Map<String, Object>> parts =
        key ->
            (Map<String, Object>)
                tree.computeIfAbsent(key, unused -> new LinkedHashMap<String, Object>());
    bands.ifPresent(
        how -> {
          Map<String, Object> part = parts.apply("bands");
          part.put("method", how.method());
          part.put("coverage", how.coverage());
          if (how.resamples()) {
            part.put("replications", how.draws());
            part.put("seed", how.seed());
          }
        });
    supplements.forEach(part -> part.addTo(tree, parts));
    return tree;
  }

  @Override
  public List<String> preamble() {
    return Lists.joined(
        SampleHeader.lines(fit.sample()),
        resampled.source(),
        bands
            .map(how -> List.of("Bands: " + Numbers.percent(how.coverage()) + ", " + how.source()))
            .orElse(List.of()));
  }

  @Override
  public List<Chart> charts() {
    return Stream.of(
            VecmCharts.relations(fit).stream(),
            supplements.stream().flatMap(part -> part.charts().stream()),
            VecmCharts.residuals(fit).stream())
        .flatMap(charts -> charts)
        .toList();
  }

  /** The rows of the χ² tests, and then that of the F test, which has one more column. */
  private Records diagnostics() {
    Records rows = new Records(TestRows.COLUMNS + ",df_denominator");
    fit.diagnostics()
        .forEach(test -> rows.add(TestRow.of(test, fit.rank()).fields(TEST, (Object) null)));
    fit.autocorrelation()
        .ifPresent(
            f -> rows.add(TestRow.of(f, fit.rank()).fields(TEST, f.denominatorDegreesOfFreedom())));
    return rows;
  }

  private FitTables tables() {
    Coefficients beta = fit.beta();
    List<String> rows = beta.rowNames();
    List<String> relations = beta.columnNames();
    List<String> series = fit.sample().series();
    double[][] roots = fit.roots();
    return new FitTables(fit.sample(), fit.logLikelihood())
        .addRelations(beta, fit.alpha())
        .add(
            "beta_johansen",
            "Beta in Johansen's normalisation",
            rows,
            relations,
            fit.johansenBeta())
        .add(
            "alpha_johansen",
            "Alpha in Johansen's normalisation",
            series,
            relations,
            fit.johansenAlpha())
        .add("pi", "Lagged levels (Pi = alpha beta')", fit.pi())
        .add("exogenous", FitTables.EXOGENOUS, fit.exogenous())
        .addGamma(fit.gamma())
        .add("deterministic", FitTables.DETERMINISTIC, fit.deterministic())
        .add("omega", FitTables.OMEGA, series, series, fit.omega())
        .addLags(
            "levels",
            "The VAR in levels at lag # (A #)",
            series,
            Lists.joined(series, fit.sample().weaklyExogenous()),
            fit.levels())
        .add(
            "roots",
            "Roots of the companion matrix",
            Estimates.numbered("", roots.length),
            List.of("real", "imaginary", "modulus"),
            roots);
  }
}
