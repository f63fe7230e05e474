package org.cointsim.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cointsim.estimate.RegressionSample;
import org.cointsim.estimate.VecmSample;
import org.cointsim.internal.Version;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.model.internal.JohansenCases;

/** How the reports on data state the model and the sample. */
public final class SampleHeader {
  private SampleHeader() {}

  public static List<String> lines(VecmSample sample) {
    List<String> lines = new ArrayList<>();
    lines.add("Series: " + String.join(", ", sample.series()));
    if (!sample.weaklyExogenous().isEmpty()) {
      lines.add("Weakly exogenous: " + String.join(", ", sample.weaklyExogenous()));
    }
    lines.add(
        "Case " + sample.deterministic() + ": " + JohansenCases.describe(sample.deterministic()));
    if (sample.seasons() > 1) {
      lines.add("Seasonals: centred, for " + sample.seasons() + " seasons");
    }
    if (!sample.dummies().isEmpty()) {
      lines.add(
          "Unrestricted dummies: "
              + String.join(", ", sample.dummies())
              + " (the rank test's tables hold only for impulse or centred dummies)");
    }
    lines.add(lags(sample));
    lines.add(span(sample));
    return lines;
  }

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

  public static String span(RegressionSample sample) {
    return "Sample: "
        + sample.label(0)
        + " to "
        + sample.label(sample.observations() - 1)
        + ", T = "
        + sample.observations();
  }

  /** The start of a JSON report: the version, the observations and the settings. */
  public static Map<String, Object> tree(VecmSample sample) {
    return tree(sample, sample.deterministic(), sample.weaklyExogenous());
  }

  public static Map<String, Object> tree(
      RegressionSample sample, Enum<?> deterministic, List<String> weaklyExogenous) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("cointsim_version", Version.current());
    tree.put("observations", sample.observations());
    tree.put("start", sample.label(0));
    tree.put("end", sample.label(sample.observations() - 1));
    tree.put("columns", sample.series());
    tree.put("weakly_exogenous", weaklyExogenous);
    tree.put("dummies", sample.dummies());
    tree.put("seasons", sample.seasons());
    tree.put("case", deterministic);
    tree.put("lags", sample.lags());
    tree.put("diff_lags", sample.lags() - 1);
    sample
        .criterion()
        .ifPresent(
            criterion -> {
              tree.put("criterion", criterion.name().toLowerCase(Locale.ROOT));
              tree.put("criterion_values", sample.criterionValues());
            });
    return tree;
  }

  /** Adds the notices, which a saved report must not lose. */
  public static void addNotes(Document document, List<String> notices) {
    if (!notices.isEmpty()) {
      document.paragraph(notices.stream().map(notice -> "Note: " + notice + ".").toList());
    }
  }

  /** Ends the JSON report of a test. */
  public static Map<String, Object> withResults(
      Map<String, Object> tree,
      Records results,
      Map<String, Object> details,
      List<String> notices) {
    tree.put("results", results);
    tree.put("details", details);
    tree.put("notices", notices);
    return tree;
  }
}
