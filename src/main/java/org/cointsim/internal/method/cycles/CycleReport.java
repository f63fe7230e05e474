package org.cointsim.internal.method.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.CycleFit;
import org.cointsim.internal.method.dynamics.NamedDecomposition;
import org.cointsim.internal.report.DistributionCharts;
import org.cointsim.internal.report.FitTables;
import org.cointsim.internal.report.Parameters;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.Sentences;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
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
    document.conclusion(
        List.of(
            "The model gives the "
                + fit.sample().series().size()
                + " series "
                + Numbers.counted(fit.cycles(), "cycle")
                + ". Standard errors are in parentheses."));
    document.leading(() -> tables.parameters().get(0).addTo(document));
    document.conclusion(Sentences.of(tables.tests()));
    tables.parameters().stream()
        .skip(1)
        .filter(matrix -> !matrix.key().equals("theta"))
        .forEach(matrix -> matrix.addTo(document));
    FitTables.addTests(document, "Likelihood-ratio tests", tables.tests());
    return document;
  }

  @Override
  public Records records() {
    return tables().records();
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
    tables().addTo(tree, fit.eigenvalues());
    return tree;
  }

  @Override
  public List<String> preamble() {
    String gradient = fit.gradient() < 1e-9 ? "under 1e-9" : Numbers.significant(fit.gradient(), 2);
    return Stream.concat(
            SampleHeader.lines(fit.sample()).stream(),
            Stream.of(
                "Estimator: "
                    + fit.estimator()
                    + ", "
                    + Numbers.counted(fit.iterations(), "iteration")
                    + "; the gradient is "
                    + gradient
                    + " standard errors"))
        .toList();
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
    List<Parameters> all = new ArrayList<>();
    all.add(
        Parameters.of(
            "cofeature",
            0,
            "Co-features: the combinations of differences that cannot be forecast",
            fit.cofeature()));
    all.add(Parameters.of("xi", 0, "Loadings of the cycles (xi)", fit.xi()));
    all.add(Parameters.of("eta", 0, "Weights of the cycles (eta)", fit.eta()));
    all.add(Parameters.of("beta", 0, "Cointegrating vectors (beta)", fit.beta()));
    all.add(Parameters.of("alpha", 0, "Adjustment coefficients (alpha)", fit.alpha()));
    List<Coefficients> gamma = fit.gamma();
    IntStream.rangeClosed(1, gamma.size())
        .forEach(lag -> all.add(Parameters.gamma(lag, gamma.get(lag - 1))));
    all.add(Parameters.of("theta", 0, "Theta = xi eta'", fit.theta()));
    all.add(
        Parameters.of(
            "exogenous", 0, "Current differences of the weakly exogenous series", fit.exogenous()));
    all.add(
        Parameters.of("deterministic", 0, "Unrestricted deterministic terms", fit.deterministic()));
    all.add(Parameters.of("omega", 0, "Residual covariance (Omega, divided by T)", fit.omega()));
    return new FitTables(
        "cycles",
        fit.cycles(),
        List.of(
            Map.entry("observations", fit.sample().observations()),
            Map.entry("log_likelihood", fit.logLikelihood()),
            Map.entry("log_det_omega", fit.logDetOmega()),
            Map.entry("iterations", fit.iterations()),
            Map.entry("gradient", fit.gradient())),
        all,
        fit.tests());
  }
}
