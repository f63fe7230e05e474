package org.cointsim.internal.method.factors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.FactorFit;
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

/** Estimated common factors, with their decompositions. */
public final class FactorReport implements Report {
  /** A companion matrix with more rows than this would swamp a document. */
  private static final int MOST_STATES = 12;

  private final FactorFit fit;
  private final Series data;
  private final List<NamedDecomposition> parts;
  private final Optional<GroupTables> groups;
  private final FactorFit.Forms forms;
  private final List<ChiSquaredTest> tests;
  private final List<Parameters> main;

  /**
   * Takes the estimates and the data that they are of.
   *
   * @param parts the decompositions
   * @param system the groups, if the data are their factors
   */
  public FactorReport(
      FactorFit fit, Series data, List<NamedDecomposition> parts, Optional<LargeSystem> system) {
    this.fit = fit;
    this.data = data;
    this.parts = parts;
    this.groups = system.map(GroupTables::new);
    forms = fit.forms();
    tests = fit.tests();
    main = main();
  }

  @Override
  public Document document() {
    Document document = new Document();
    document.title("Gonzalo-Granger common factors at rank " + fit.rank());
    groups.ifPresent(tables -> tables.addTo(document));
    List<String> header = new ArrayList<>(preamble());
    header.add("Log-likelihood: " + Numbers.fixed(fit.logLikelihood(), 5));
    header.add("Standard errors are in parentheses.");
    document.paragraph(header);
    document.conclusion(
        List.of(
            "At rank "
                + fit.rank()
                + ", the "
                + fit.sample().series().size()
                + " series share "
                + Numbers.counted(fit.sample().series().size() - fit.rank(), "permanent factor")
                + ". Standard errors are in parentheses."));
    document.leading(() -> main.get(0).addTo(document));
    document.conclusion(Sentences.of(tests));
    main.stream().skip(1).forEach(matrix -> matrix.addTo(document));

    FitTables.addTests(document, "Likelihood-ratio tests", tests);
    if (forms.state().size() <= MOST_STATES) {
      dynamics().forEach(matrix -> matrix.addTo(document));
    } else {
      document.paragraph(
          List.of(
              "The companion form has "
                  + forms.state().size()
                  + " states. It and the VAR of the triangular form's errors are in the CSV and JSON formats."));
    }
    return document;
  }

  @Override
  public Records records() {
    Records records = tables().records();
    groups.ifPresent(tables -> tables.addTo(records));
    return records;
  }

  @Override
  public Map<String, Object> tree() {
    Map<String, Object> tree = SampleHeader.tree(fit.sample());
    tree.put("rank", fit.rank());
    leadsAndLags().ifPresent(count -> tree.put("leads_lags", count));
    tree.put("beta_rows", fit.beta().rowNames());
    tree.put("weights_normalised_on", fit.normalisedOn());
    tree.put("companion_state", forms.state());
    tree.put("triangular_rows", forms.triangular().rowNames());
    tree.put("triangular_columns", forms.triangular().columnNames());
    tables().addTo(tree, fit.eigenvalues());
    groups.ifPresent(tables -> tables.addTo(tree));
    return tree;
  }

  @Override
  public List<String> preamble() {
    List<String> lines = new ArrayList<>(SampleHeader.lines(fit.sample()));
    leadsAndLags()
        .ifPresent(
            count ->
                lines.add(
                    "Orthogonal decomposition: "
                        + Numbers.counted(count, "lead")
                        + " and "
                        + Numbers.counted(count, "lag")));
    return lines;
  }

  @Override
  public List<Chart> charts() {
    List<Chart> charts = new ArrayList<>();
    parts.forEach(some -> charts.addAll(some.charts(data)));
    tests.forEach(
        test -> charts.add(DistributionCharts.against("Test that " + test.nullHypothesis(), test)));
    return charts;
  }

  private Optional<Integer> leadsAndLags() {
    return parts.stream()
        .filter(some -> !some.prefix().isEmpty())
        .findFirst()
        .map(some -> some.first() - 1);
  }

  private FitTables tables() {
    return new FitTables(
        "factors",
        fit.rank(),
        List.of(
            Map.entry("observations", fit.sample().observations()),
            Map.entry("log_likelihood", fit.logLikelihood())),
        Stream.concat(main.stream(), dynamics().stream()).toList(),
        tests);
  }

  private List<Parameters> main() {
    List<String> series = fit.sample().series();
    List<String> factors = fit.weights().columnNames();
    List<Parameters> all = new ArrayList<>();
    all.add(
        Parameters.of("weights", 0, "Weights of the factors (orthogonal to alpha)", fit.weights()));
    all.add(
        Parameters.of(
            "weights_canonical",
            0,
            "The weights as eigenvectors",
            series,
            factors,
            fit.canonicalWeights()));
    groups.ifPresent(tables -> all.add(tables.overallWeights()));
    all.add(Parameters.of("beta", 0, "Cointegrating vectors (beta)", fit.beta()));
    all.add(Parameters.of("alpha", 0, "Adjustment coefficients (alpha)", fit.alpha()));
    all.add(
        Parameters.of(
            "a1",
            0,
            "Loadings of the permanent parts on the factors (A1)",
            series,
            factors,
            fit.factorLoadings()));
    all.add(
        Parameters.of(
            "a2",
            0,
            "Loadings of the transitory parts on the relations (A2)",
            series,
            fit.beta().columnNames(),
            fit.relationLoadings()));
    fit.shares().ifPresent(shares -> addShares(all, shares, series));
    all.add(
        Parameters.of(
            "long_run_impact",
            0,
            "Long-run impact C(1) on each row of a shock to each column",
            series,
            series,
            fit.longRunImpact()));
    all.add(
        Parameters.of(
            "omega", 0, "Residual covariance (Omega, divided by T)", series, series, fit.omega()));
    all.add(
        Parameters.of(
            "triangular", 0, "Triangular form: each row in the long run", forms.triangular()));
    return all;
  }

  private static void addShares(
      List<Parameters> all, FactorFit.Shares shares, List<String> series) {
    shares
        .component()
        .ifPresent(
            component ->
                all.add(
                    Parameters.of(
                        "component_shares",
                        0,
                        "Component shares, for prices in one unit",
                        component)));
    all.add(
        Parameters.of(
            "information_shares",
            0,
            "Hasbrouck's information shares, in this order",
            series,
            List.of("share"),
            Arrays.stream(shares.information())
                .mapToObj(share -> new double[] {share})
                .toArray(double[][]::new)));
    all.add(
        Parameters.of(
            "information_share_bounds",
            0,
            "Their bounds over the orderings",
            series,
            List.of("lower", "upper"),
            shares.informationBounds()));
  }

  private List<Parameters> dynamics() {
    List<Parameters> all = new ArrayList<>();
    List<String> errors = forms.triangularErrors();
    List<double[][]> lags = forms.triangularVar();
    for (int lag = 1; lag <= lags.size(); lag++) {
      all.add(
          Parameters.of(
              "triangular_var",
              lag,
              "The VAR of the triangular form's errors, at lag " + lag,
              errors,
              errors,
              lags.get(lag - 1)));
    }
    all.add(
        Parameters.of(
            "triangular_omega",
            0,
            "The covariance of that VAR's shocks",
            errors,
            errors,
            forms.triangularOmega()));
    all.add(
        Parameters.of(
            "companion",
            0,
            "Companion form: each state on the last period's",
            forms.state(),
            forms.state(),
            forms.companion()));
    all.add(
        Parameters.of(
            "companion_shocks",
            0,
            "Companion form: each state on the shocks",
            forms.state(),
            fit.sample().series(),
            forms.companionShocks()));
    return all;
  }
}
