package org.cointsim.internal.cli.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;

/**
 * A report whose advice is in the caller's language.
 *
 * @param report the report, as the command line has it
 * @param wording translates a line
 */
public record Worded(Report report, UnaryOperator<String> wording) implements Report {
  @Override
  public Document document() {
    return report.document().reworded(wording);
  }

  @Override
  public String text() {
    return report
        .text()
        .lines()
        .map(line -> wording.apply(line) + "\n")
        .collect(Collectors.joining());
  }

  @Override
  public Records records() {
    return report.records();
  }

  @Override
  public Map<String, Object> tree() {
    Map<String, Object> tree = new LinkedHashMap<>(report.tree());
    for (String key : List.of("notices", "sentences", "commands")) {
      if (tree.get(key) instanceof List<?> lines) {
        tree.put(key, lines.stream().map(Object::toString).map(wording).toList());
      }
    }
    return tree;
  }

  @Override
  public List<String> preamble() {
    return report.preamble();
  }

  @Override
  public List<Chart> charts() {
    return report.charts();
  }
}
