package org.cointsim.internal.analysis.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cointsim.internal.report.Sentences;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Numbers;

/** What a test concludes: its decisions in words, any verdict from several, and any break. */
final class Conclusions {
  private Conclusions() {}

  /**
   * What a page opens with, in a line for each statistic, or in one if a subject's name starts it.
   */
  static List<String> sentences(
      EquationOutcomes test, String nullHypothesis, String subject, double level) {
    List<String> lines = new ArrayList<>();
    test.verdict(level)
        .ifPresent(verdict -> lines.add(Sentences.at(level) + "the verdict is: " + verdict + "."));
    for (String name : test.reported()) {
      String upper = test.upper(name).name();
      String tested = "the null of " + test.upper(name).hypothesis(nullHypothesis);
      String decision;
      if (test.bounds(name).size() > 1 && test.outcome(upper).hasPValue()) {
        decision =
            switch (test.decision(upper, level)) {
              case REJECT -> "rejects " + tested;
              case ACCEPT -> "does not reject " + tested;
              case INCONCLUSIVE -> "lies between its bounds, and is inconclusive";
            };
      } else {
        decision = Sentences.decision(test.outcome(upper), tested, level);
      }
      lines.add(
          Sentences.at(level)
              + name
              + " "
              + decision
              + test.breakDate(upper)
                  .map(date -> "; it is least with a new regime from " + date)
                  .orElse("")
              + ".");
    }
    return subject.isEmpty() ? lines : List.of(subject + String.join(" ", lines));
  }

  /** Adds any verdicts and breaks to a document. */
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
    test.reported().stream()
        .map(test::upper)
        .filter(each -> !each.hypothesis().isEmpty())
        .forEach(each -> lines.add("The null of " + each + " is " + each.hypothesis()));
    test.statistics()
        .computed()
        .exhibits()
        .forEach(each -> lines.addAll(each.lines(test, Sentences.level(levels))));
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
    List<String> findings =
        test.statistics().computed().exhibits().stream()
            .flatMap(each -> each.lines(test, Sentences.level(levels)).stream())
            .toList();
    if (!findings.isEmpty()) {
      details.put("findings", findings);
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
