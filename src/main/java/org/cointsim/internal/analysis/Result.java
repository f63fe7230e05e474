package org.cointsim.internal.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;

/**
 * What an analysis found.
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
    Map<Option<Path>, Supplier<Records>> files) {
  /** The same result with one other output. */
  public Result with(Option<Path> option, Supplier<Records> file) {
    return new Result(report, notices, breaks, Map.of(option, file));
  }
}
