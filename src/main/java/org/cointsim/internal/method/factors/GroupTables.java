package org.cointsim.internal.method.factors;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.FactorFit;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.method.johansen.RankTestReport;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.Parameters;
import org.cointsim.internal.report.SampleHeader;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Lists;
import org.cointsim.model.Statistic;
import org.cointsim.table.PValue;

/**
 * What a report on common factors adds when its series are the factors of groups.
 *
 * @param system the groups, and the tests of the rank among their factors
 */
record GroupTables(LargeSystem system) {
  void addTo(Document document) {
    for (int i = 0; i < count(); i++) {
      FactorFit fit = system.groups().fits().get(i);
      document.heading("Group " + name(i));
      document.paragraph(
          Lists.joined(SampleHeader.lines(fit.sample()), List.of("Rank: " + fit.rank())));
      weights(i).addTo(document);
    }
    document.heading("Among the groups' factors");
    document.grid(
        "Johansen's tests of their rank",
        List.of("rank", "trace", "p-value", "maxeig", "p-value"),
        Lists.view(system.fit().sample().series().size(), this::cells));
  }

  private List<String> cells(int rank) {
    return Lists.joined(
        TestRows.cells(system.tests().trace(rank), "" + rank).subList(0, 3),
        TestRows.cells(system.tests().maxEigenvalue(rank)).subList(0, 2));
  }

  void addTo(Records records) {
    IntStream.range(0, count()).forEach(i -> weights(i).addTo(records));
    for (int rank = 0; rank < system.fit().sample().series().size(); rank++) {
      addTo(records, Statistic.TRACE, rank, system.tests().trace(rank));
      addTo(records, Statistic.MAXEIG, rank, system.tests().maxEigenvalue(rank));
    }
  }

  private static void addTo(Records records, Statistic statistic, int rank, TestOutcome outcome) {
    records.put(statistic, null, rank, "value", outcome.value(), null);
    String bound =
        outcome.bound() == PValue.Bound.NONE ? "" : "_" + PValueReport.flag(outcome.bound());
    records.put(statistic, null, rank, "p_value" + bound, outcome.pValue(), null);
  }

  void addTo(Map<String, Object> tree) {
    tree.put("groups", IntStream.range(0, count()).mapToObj(this::tree).toList());
    tree.put("rank_tests", new RankTestReport(system.tests(), List.of()).records());
  }

  /** The weights of the common factors on the groups' own series. */
  Parameters overallWeights() {
    Coefficients weights = system.fit().weights();
    return Parameters.of(
        "series_weights",
        0,
        "The same weights on the groups' series",
        system.groups().members(),
        weights.columnNames(),
        system.groups().onMembers(weights.values()));
  }

  private Map<String, Object> tree(int group) {
    FactorFit fit = system.groups().fits().get(group);
    Parameters weights = weights(group);
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("name", name(group));
    tree.put("columns", fit.sample().series());
    tree.put("factors", weights.columns());
    tree.put("observations", fit.sample().observations());
    tree.put("lags", fit.sample().lags());
    tree.put("rank", fit.rank());
    tree.put("estimates", Map.of("weights", weights.values()));
    tree.put("standard_errors", Map.of("weights", weights.errors()));
    return tree;
  }

  private Parameters weights(int group) {
    Coefficients weights = system.groups().fits().get(group).weights();
    return new Parameters(
        "group_weights",
        0,
        "Weights of its factors",
        weights.rowNames(),
        GroupFactors.names(system.groups().groups().get(group)),
        List.of(weights.values()),
        List.of(weights.standardErrors()));
  }

  private String name(int group) {
    return system.groups().groups().get(group).name();
  }

  private int count() {
    return system.groups().groups().size();
  }
}
