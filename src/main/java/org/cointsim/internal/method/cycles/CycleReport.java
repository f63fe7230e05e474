package org.cointsim.internal.method.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cointsim.data.Series;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.CycleFit;
import org.cointsim.internal.method.dynamics.NamedDecomposition;
import org.cointsim.internal.report.DistributionCharts;
import org.cointsim.internal.report.FitTables;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.Sentences;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/**
 * A VECM estimated under common cycles.
 *
 * @param fit the estimates
 * @param data the data that they are of
 * @param parts the trends and cycles, if the system is a full one
 */
public record CycleReport(CycleFit fit, Series data, Optional<NamedDecomposition> parts)
    implements Report {
  @Override
  public Document document() {
    Document document = new Document();
    document.title(
        "VECM of rank " + fit.rank() + " with " + Numbers.counted(fit.cycles(), "common cycle"));
    List<String> header = new ArrayList<>(preamble());
    header.add(
        "Log-likelihood: "
            + Numbers.fixed(fit.logLikelihood(), 5)
            + "; log det Omega: "
            + Numbers.fixed(fit.logDetOmega(), 8));
    header.add(
        "Standard errors are in parentheses. Each row of xi, alpha and Gamma is an equation.");
    document.paragraph(header);
    FitTables tables = tables();
    List<ChiSquaredTest> tests = fit.tests();
    document.conclusion(
        List.of(
            "The model gives the "
                + fit.sample().series().size()
                + " series "
                + Numbers.counted(fit.cycles(), "cycle")
                + ". Standard errors are in parentheses."));
    document.leading(() -> tables.parameters().get(0).addTo(document));
    document.conclusion(Sentences.of(tests));
    tables.parameters().stream()
        .skip(1)
        .filter(matrix -> !matrix.key().equals("theta"))
        .forEach(matrix -> matrix.addTo(document));
    FitTables.addTests(document, "Likelihood-ratio tests", tests);
    return document;
  }

  @Override
  public Records records() {
    return tables().records(fit.tests(), ChiSquaredTest::pValue);
  }

  @Override
  public Map<String, Object> tree() {
    Map<String, Object> tree = SampleHeader.tree(fit.sample());
    tree.put("rank", fit.rank());
    tree.put("cycles", fit.cycles());
    tree.put("method", fit.estimator());
    tree.put("beta_rows", fit.beta().rowNames());
    tree.put("eta_rows", fit.eta().rowNames());
    tree.put("eta_normalised_on", fit.etaNormalisedOn());
    tree.put("cofeature_normalised_on", fit.normalisedOn());
    tree.put("deterministic_terms", fit.deterministic().columnNames());
    tables().addTo(tree, fit.eigenvalues(), TestRows.records("cycles", fit.cycles(), fit.tests()));
    return tree;
  }

  @Override
  public List<String> preamble() {
    String gradient = fit.gradient() < 1e-9 ? "under 1e-9" : Numbers.significant(fit.gradient(), 2);
    return Lists.joined(
        SampleHeader.lines(fit.sample()),
        List.of(
            "Estimator: "
                + fit.estimator()
                + ", "
                + Numbers.counted(fit.iterations(), "iteration")
                + "; the gradient is "
                + gradient
                + " standard errors"));
  }

  @Override
  public List<Chart> charts() {
    List<Chart> charts = new ArrayList<>(parts.map(some -> some.charts(data)).orElse(List.of()));
    fit.tests().stream()
        .filter(test -> test.name().equals("lr"))
        .forEach(
            test ->
                charts.add(DistributionCharts.against("Test of " + test.nullHypothesis(), test)));
    return charts;
  }

  private FitTables tables() {
    return new FitTables(fit.sample(), fit.logLikelihood())
        .number("log_det_omega", fit.logDetOmega())
        .number("iterations", fit.iterations())
        .number("gradient", fit.gradient())
        .add(
            "cofeature",
            "Co-features: the combinations of differences that cannot be forecast",
            fit.cofeature())
        .add("xi", "Loadings of the cycles (xi)", fit.xi())
        .add("eta", "Weights of the cycles (eta)", fit.eta())
        .addRelations(fit.beta(), fit.alpha())
        .addGamma(fit.gamma())
        .add("theta", "Theta = xi eta'", fit.theta())
        .add("exogenous", FitTables.EXOGENOUS, fit.exogenous())
        .add("deterministic", FitTables.DETERMINISTIC, fit.deterministic())
        .add("omega", FitTables.OMEGA, fit.omega());
  }
}
