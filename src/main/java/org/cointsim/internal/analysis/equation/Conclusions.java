package org.cointsim.internal.analysis.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;

/** What only some tests report: a verdict from several statistics, and the dates of a break. */
final class Conclusions {
  private Conclusions() {}

  /** Adds them to a document. */
  static void addTo(Document document, EquationOutcomes test, List<Double> levels) {
    List<String> lines = new ArrayList<>();
    levels.forEach(
        level ->
            test.verdict(level)
                .ifPresent(
                    verdict -> lines.add("Verdict at " + Numbers.percent(level) + ": " + verdict)));
    test.reported()
        .forEach(
            name ->
                test.breakDate(test.upper(name).name())
                    .ifPresent(
                        date ->
                            lines.add(name + " is least when the new regime starts at " + date)));
    if (!lines.isEmpty()) {
      document.paragraph(lines);
    }
  }

  /** Adds any verdicts to the details of JSON. */
  static void addTo(Map<String, Object> details, EquationOutcomes test, List<Double> levels) {
    Records verdicts = new Records("level,verdict");
    levels.forEach(
        level -> test.verdict(level).ifPresent(verdict -> verdicts.add(List.of(level, verdict))));
    if (!verdicts.rows().isEmpty()) {
      details.put("verdicts", verdicts);
    }
  }

  /** The chart of each statistic over the dates. */
  static List<Chart> charts(EquationOutcomes test, String subject) {
    return test.reported().stream()
        .flatMap(
            name ->
                Stream.ofNullable(test.statistics().computed().profiles().get(name))
                    .map(
                        profile ->
                            profile.chart(
                                name + " of " + subject + ", by the date of the break",
                                test.sample().data(),
                                test.outcome(name).distribution().criticalValue(0.05))))
        .toList();
  }
}
