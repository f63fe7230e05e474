package org.cointsim.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;

/**
 * A report that ends with its notices, which a saved copy must not lose.
 *
 * @param report the report
 * @param notices what its reader should know
 * @param breaks the dates that every chart over time marks
 */
public record Annotated(Report report, List<String> notices, List<String> breaks)
    implements Report {
  /** One with no breaks. */
  public Annotated(Report report, List<String> notices) {
    this(report, notices, List.of());
  }

  @Override
  public Document document() {
    return withNotes(report.document(), notices);
  }

  /** Ends a document with some notices, which a page shows first. */
  static Document withNotes(Document document, List<String> notices) {
    if (!notices.isEmpty()) {
      document.leading(
          () ->
              document.paragraph(notices.stream().map(notice -> "Note: " + notice + ".").toList()));
    }
    return document;
  }

  @Override
  public Records records() {
    return report.records();
  }

  @Override
  public Map<String, Object> tree() {
    Map<String, Object> tree = report.tree();
    tree.put("notices", notices);
    return tree;
  }

  @Override
  public List<String> preamble() {
    return report.preamble();
  }

  @Override
  public Optional<Records> regression() {
    return report.regression();
  }

  @Override
  public List<Chart> charts() {
    return report.charts().stream().map(chart -> chart.marking("break", breaks)).toList();
  }
}
