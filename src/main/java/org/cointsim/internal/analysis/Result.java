package org.cointsim.internal.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.text.Lists;

/**
 * What a command found. It ends with its notices, which a saved copy must not lose.
 *
 * @param report the result, for any format
 * @param notices what its reader should know about the data and the method
 * @param breaks the dates that every chart over time marks
 * @param files the other outputs that it has, by the option that asks for each
 */
public record Result(
    Report report,
    List<String> notices,
    List<String> breaks,
    Map<Option<Path>, Supplier<Records>> files)
    implements Report {
  /** The same result with one other output. */
  public Result with(Option<Path> option, Supplier<Records> file) {
    return new Result(report, notices, breaks, Map.of(option, file));
  }

  /** The same with other notices. */
  public Result noting(List<String> others) {
    return new Result(report, others, breaks, files);
  }

  @Override
  public Document document() {
    return report.document().withNotes(notices);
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
    return Lists.map(report.charts(), chart -> chart.marking("break", breaks));
  }
}
