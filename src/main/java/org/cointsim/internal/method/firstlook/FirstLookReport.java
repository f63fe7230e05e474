package org.cointsim.internal.method.firstlook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cointsim.data.Series;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.method.johansen.TabulatedJohansen;
import org.cointsim.internal.method.vecm.FittedVecm;
import org.cointsim.internal.method.vecm.Spans;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.method.vecm.report.VecmCharts;
import org.cointsim.internal.regression.Estimates;
import org.cointsim.internal.report.PValueReport;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.model.Criterion;
import org.cointsim.model.Statistic;

/**
 * A first look, on one screen.
 *
 * @param evidence the tests
 * @param conclusion what they support
 * @param commands the commands to go on with
 * @param seed the seed of any bootstrap
 */
record FirstLookReport(Evidence evidence, Conclusion conclusion, List<String> commands, long seed)
    implements Report {
  @Override
  public Document document() {
    Document document = new Document();
    document.title("A first look");
    document.paragraph(preamble());
    document.grid(
        "Each series: p-values of a unit root (ADF), of stationarity (KPSS) and of no drift",
        List.of("", "case", "ADF", "KPSS", "ADF of d", "KPSS of d", "no drift", "order"),
        Lists.map(evidence.series, FirstLookReport::cells));
    if (!evidence.ranks.isEmpty()) {
      addSystem(document);
    }
    document.leading(
        () -> {
          document.heading("What the evidence supports");
          document.paragraph(conclusion.sentences());
          document.paragraph(Lists.led("To go on:", commands));
        });
    return document;
  }

  private void addSystem(Document document) {
    document.paragraph(
        List.of(
            switch (evidence.drift) {
              case CLEAR -> "Drift: some series clearly drift.";
              case POSSIBLE ->
                  "Drift: the series may drift, and case rtrend holds whether or not they do.";
              case NONE -> "Drift: no series clearly drifts.";
            },
            "Lags in levels, from 1 to "
                + evidence.criteria.values().iterator().next().criterionValues().size()
                + ": "
                + evidence.criteria.entrySet().stream()
                    .map(each -> each.getKey() + " chooses " + each.getValue().lags())
                    .collect(Collectors.joining(", "))
                + "."));
    int tested =
        evidence.ranks.stream().mapToInt(choice -> choice.outcomes().size()).max().orElseThrow();
    document.grid(
        "Johansen's trace test: p-values of each rank, with the leading model first",
        Lists.joined(
            List.of("case", "lags", "method"),
            Lists.view(tested, rank -> "r = " + rank),
            List.of("rank")),
        Lists.map(evidence.ranks, choice -> cells(choice, tested)));
    document.grid(
        "Single equations for "
            + evidence.series.get(0).name()
            + ": asymptotic tests of no relation",
        List.of("test", "case", "statistic", "value", "p-value"),
        evidence.equations.stream()
            .map(
                reading ->
                    List.of(
                        reading.test(),
                        reading.sample().deterministic().toString(),
                        reading.statistic(),
                        Numbers.fixed(reading.outcome().value(), 2),
                        PValueReport.rounded(reading.outcome().pValue())))
            .toList());
  }

  private static List<String> cells(Integration each) {
    return Lists.joined(
        List.of(each.name(), each.levels().unitRoot().sample().deterministic().toString()),
        each.readings().map(reading -> PValueReport.rounded(reading.outcome().pValue())).toList(),
        List.of(PValueReport.rounded(each.driftPValue()), each.order().toString()));
  }

  private static List<String> cells(RankChoice choice, int tested) {
    return Lists.joined(
        List.of("" + choice.deterministic(), "" + choice.lags(), "" + choice.method()),
        Lists.map(choice.outcomes(), PValueReport::rounded),
        Collections.nCopies(tested - choice.outcomes().size(), ""),
        List.of("" + choice.rank()));
  }

  @Override
  public Records records() {
    Records records =
        new Records("subject,test,statistic,case,lags,hypothesis,value,p_value,method,bound");
    Consumer<Reading> add =
        reading ->
            records.put(
                reading.subject(),
                reading.test(),
                reading.statistic(),
                reading.sample().deterministic(),
                reading.sample().lags(),
                0,
                reading.outcome().value(),
                reading.outcome().pValue(),
                Method.ASYMPTOTIC,
                PValueReport.flag(reading.outcome().bound()));
    for (Integration each : evidence.series) {
      each.readings().forEach(add);
      records.put(
          each.name(),
          "drift",
          "t",
          null,
          null,
          0,
          each.drift(),
          each.driftPValue(),
          Method.ASYMPTOTIC,
          null);
    }
    for (RankChoice choice : evidence.ranks) {
      for (int rank = 0; rank < choice.outcomes().size(); rank++) {
        TestOutcome outcome = choice.outcomes().get(rank);
        records.put(
            null,
            TabulatedJohansen.NAME,
            Statistic.TRACE,
            choice.deterministic(),
            choice.lags(),
            rank,
            outcome.value(),
            outcome.pValue(),
            choice.method(),
            PValueReport.flag(outcome.bound()));
      }
    }
    evidence.equations.forEach(add);
    return records;
  }

  @Override
  public Map<String, Object> tree() {
    Records orders = new Records("series,order");
    evidence.series.forEach(each -> orders.put(each.name(), each.order()));
    Records criteria = new Records("criterion,lags,values");
    evidence.criteria.forEach(
        (criterion, terms) ->
            criteria.put(
                criterion.name().toLowerCase(Locale.ROOT), terms.lags(), terms.criterionValues()));
    Records ranks = new Records("case,lags,method,rank");
    evidence.ranks.forEach(
        choice -> ranks.put(choice.deterministic(), choice.lags(), choice.method(), choice.rank()));
    Map<String, Object> tree = Report.newTree();
    tree.put("rows", evidence.data.length());
    tree.put("seed", seed);
    tree.put("results", records());
    tree.put("orders", orders);
    tree.put("drift", evidence.drift.name().toLowerCase(Locale.ROOT));
    tree.put("criteria", criteria);
    tree.put("ranks", ranks);
    tree.put("conclusion", conclusion.kind());
    tree.put("sentences", conclusion.sentences());
    tree.put("commands", commands);
    return tree;
  }

  @Override
  public List<String> preamble() {
    Series data = evidence.data;
    boolean simulated =
        evidence.ranks.stream().anyMatch(choice -> choice.method() != Method.ASYMPTOTIC);
    return List.of(
        "Sample: "
            + data.label(0)
            + " to "
            + data.label(data.length() - 1)
            + ", "
            + data.length()
            + " rows. Decisions are at "
            + Numbers.percent(Reading.LEVEL)
            + (simulated ? ", and the seed is " + seed : "")
            + "; d is the first difference.");
  }

  @Override
  public List<Chart> charts() {
    List<String> dates = Lists.view(evidence.data.length(), evidence.data::label);
    List<Chart> charts = new ArrayList<>();
    for (Integration each : evidence.series) {
      double[] levels = evidence.data.column(each.name());
      charts.add(Chart.overTime(each.name() + ": " + each.order(), dates, levels));
      charts.add(
          Chart.overTime(
              "Differences of " + each.name(),
              dates.subList(1, levels.length),
              Columns.steps(levels)));
    }
    if (!evidence.ranks.isEmpty()) {
      charts.add(
          new Chart(
              "Lag criteria",
              "order in levels",
              "",
              Lists.map(evidence.criteria.entrySet(), each -> line(each.getKey(), each.getValue())),
              Estimates.numbered(
                  "", evidence.criteria.values().iterator().next().criterionValues().size())));
    }
    if (conclusion.kind() == Conclusion.Kind.COINTEGRATION) {
      RankChoice lead = evidence.ranks.get(0);
      charts.addAll(VecmCharts.relations(FittedVecm.of(lead.design(), lead.rank(), Spans.NONE)));
    }
    return charts;
  }

  private static Chart.Line line(Criterion criterion, VecmTerms chosen) {
    List<Double> values = chosen.criterionValues();
    return new Chart.Line(
        criterion.name(),
        Lists.view(values.size(), k -> new Chart.Point(k, values.get(k), 0)),
        Chart.Style.POINTS);
  }
}
