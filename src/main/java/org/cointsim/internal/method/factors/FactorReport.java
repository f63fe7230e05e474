package org.cointsim.internal.method.factors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cointsim.data.Series;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.FactorFit;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.dynamics.NamedDecomposition;
import org.cointsim.internal.report.DistributionCharts;
import org.cointsim.internal.report.FitTables;
import org.cointsim.internal.report.Parameters;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.Sentences;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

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
  private final FitTables tables;

  /** How many of the matrices come before those of the dynamics. */
  private final int main;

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
    tables = new FitTables(fit.sample(), fit.logLikelihood());
    addMain();
    main = tables.parameters().size();
    addDynamics();
  }

  @Override
  public Document document() {
    Document document = new Document();
    document.title("Gonzalo-Granger common factors at rank " + fit.rank());
    groups.ifPresent(each -> each.addTo(document));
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
    List<Parameters> all = tables.parameters();
    document.leading(() -> all.get(0).addTo(document));
    document.conclusion(Sentences.of(tests));
    all.subList(1, main).forEach(matrix -> matrix.addTo(document));

    FitTables.addTests(document, "Likelihood-ratio tests", tests);
    if (forms.state().size() <= MOST_STATES) {
      all.subList(main, all.size()).forEach(matrix -> matrix.addTo(document));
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
    Records records = tables.records(tests, ChiSquaredTest::pValue);
    groups.ifPresent(each -> each.addTo(records));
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
    tables.addTo(tree, fit.eigenvalues(), TestRows.records("factors", fit.rank(), tests));
    groups.ifPresent(each -> each.addTo(tree));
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

  private void addMain() {
    List<String> series = fit.sample().series();
    List<String> factors = fit.weights().columnNames();
    tables
        .add("weights", "Weights of the factors (orthogonal to alpha)", fit.weights())
        .add(
            "weights_canonical",
            "The weights as eigenvectors",
            series,
            factors,
            fit.canonicalWeights());
    groups.map(GroupTables::overallWeights).ifPresent(tables::add);
    tables
        .addRelations(fit.beta(), fit.alpha())
        .add(
            "a1",
            "Loadings of the permanent parts on the factors (A1)",
            series,
            factors,
            fit.factorLoadings())
        .add(
            "a2",
            "Loadings of the transitory parts on the relations (A2)",
            series,
            fit.beta().columnNames(),
            fit.relationLoadings());
    fit.shares().ifPresent(shares -> addShares(shares, series));
    tables
        .add(
            "long_run_impact",
            "Long-run impact C(1) on each row of a shock to each column",
            series,
            series,
            fit.longRunImpact())
        .add("omega", FitTables.OMEGA, series, series, fit.omega())
        .add("triangular", "Triangular form: each row in the long run", forms.triangular());
  }

  private void addShares(FactorFit.Shares shares, List<String> series) {
    String caption = "Component shares, for prices in one unit";
    shares.component().ifPresent(component -> tables.add("component_shares", caption, component));
    tables.add(
        "information_shares",
        "Hasbrouck's information shares, in this order",
        series,
        List.of("share"),
        Matrices.toRows(new SimpleMatrix(shares.information())));
    tables.add(
        "information_share_bounds",
        "Their bounds over the orderings",
        series,
        List.of("lower", "upper"),
        shares.informationBounds());
  }

  private void addDynamics() {
    List<String> errors = forms.triangularErrors();
    List<String> state = forms.state();
    tables.addLags(
        "triangular_var",
        "The VAR of the triangular form's errors, at lag #",
        errors,
        errors,
        forms.triangularVar());
    tables.add(
        "triangular_omega",
        "The covariance of that VAR's shocks",
        errors,
        errors,
        forms.triangularOmega());
    tables.add(
        "companion",
        "Companion form: each state on the last period's",
        state,
        state,
        forms.companion());
    tables.add(
        "companion_shocks",
        "Companion form: each state on the shocks",
        state,
        fit.sample().series(),
        forms.companionShocks());
  }
}
