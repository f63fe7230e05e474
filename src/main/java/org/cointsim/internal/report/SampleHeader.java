package org.cointsim.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.estimate.RegressionSample;
import org.cointsim.estimate.VecmSample;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.text.Lists;
import org.cointsim.model.Shift;

/** How the reports on data state the model and the sample. */
public final class SampleHeader {
  private SampleHeader() {}

  /** A system's series, terms, lags and span. */
  public static List<String> lines(VecmSample sample) {
    List<String> lines = new ArrayList<>(List.of(series(sample)));
    if (!sample.weaklyExogenous().isEmpty()) {
      lines.add("Weakly exogenous: " + String.join(", ", sample.weaklyExogenous()));
    }
    lines.addAll(
        fixedTerms(
            sample,
            sample.deterministic() + ": " + JohansenCases.describe(sample.deterministic())));
    Collections.addAll(lines, lags(sample), span(sample));
    return lines;
  }

  /** The line that names the series. */
  public static String series(RegressionSample sample) {
    return "Series: " + String.join(", ", sample.series());
  }

  /** A single equation's case, whose description is given, and any seasonals and dummies. */
  public static List<String> terms(EquationSample sample, String deterministic) {
    return fixedTerms(sample, sample.deterministic() + ": " + deterministic);
  }

  private static List<String> fixedTerms(RegressionSample sample, String deterministic) {
    List<String> lines = new ArrayList<>(List.of("Case " + deterministic));
    if (!sample.breaks().isEmpty()) {
      lines.add(
          "Segments: "
              + segments(sample)
              + (sample.shift() == Shift.ALL
                  ? "; every deterministic term shifts"
                  : "; the level shifts"));
    }
    if (sample.seasons() > 1) {
      lines.add("Seasonals: centred, for " + sample.seasons() + " seasons");
    }
    if (!sample.dummies().isEmpty()) {
      lines.add("Unrestricted dummies: " + String.join(", ", sample.dummies()));
    }
    return lines;
  }

  private static String segments(RegressionSample sample) {
    List<String> dates = dates(sample);
    int[] starts =
        IntStream.concat(
                IntStream.of(0, dates.size()), sample.breaks().stream().mapToInt(dates::indexOf))
            .filter(row -> row >= 0)
            .distinct()
            .sorted()
            .toArray();
    return IntStream.range(1, starts.length)
        .mapToObj(j -> dates.get(starts[j - 1]) + " to " + dates.get(starts[j] - 1))
        .collect(Collectors.joining(", "));
  }

  /** The line that states the lags. */
  public static String lags(RegressionSample sample) {
    return "Lags: "
        + sample.lags()
        + " in levels, "
        + (sample.lags() - 1)
        + " in differences"
        + sample
            .criterion()
            .map(
                criterion ->
                    "; chosen by "
                        + criterion
                        + " from 1 to "
                        + sample.criterionValues().size()
                        + " on a common sample")
            .orElse("");
  }

  /** The line that states the dates and T. */
  public static String span(RegressionSample sample) {
    return "Sample: "
        + sample.label(0)
        + " to "
        + sample.label(sample.observations() - 1)
        + ", T = "
        + sample.observations();
  }

  /** The date or number of each observation, for a chart. */
  public static List<String> dates(RegressionSample sample) {
    return Lists.view(sample.observations(), sample::label);
  }

  /** The start of a system's JSON report: the version, the observations and the settings. */
  public static Map<String, Object> tree(VecmSample sample) {
    return tree(
        sample, sample.deterministic(), Map.of("weakly_exogenous", sample.weaklyExogenous()));
  }

  /** That of a single equation. */
  public static Map<String, Object> tree(EquationSample sample) {
    return tree(sample, sample.deterministic(), Map.of());
  }

  private static Map<String, Object> tree(
      RegressionSample sample, Enum<?> deterministic, Map<String, Object> more) {
    Map<String, Object> tree = Report.newTree();
    tree.put("observations", sample.observations());
    tree.put("start", sample.label(0));
    tree.put("end", sample.label(sample.observations() - 1));
    tree.put("columns", sample.series());
    tree.putAll(more);
    tree.put("dummies", sample.dummies());
    tree.put("seasons", sample.seasons());
    tree.put("case", deterministic);
    if (!sample.breaks().isEmpty()) {
      tree.put("breaks", sample.breaks());
      tree.put("shift", sample.shift());
    }
    if (sample.lags() > 0) {
      tree.put("lags", sample.lags());
      tree.put("diff_lags", sample.lags() - 1);
    }
    sample
        .criterion()
        .ifPresent(
            criterion -> {
              tree.put("criterion", criterion.name().toLowerCase(Locale.ROOT));
              tree.put("criterion_values", sample.criterionValues());
            });
    return tree;
  }
}
