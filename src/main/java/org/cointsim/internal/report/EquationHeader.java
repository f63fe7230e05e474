package org.cointsim.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cointsim.inference.Method;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.table.internal.Distribution;

/** How the reports on single equations state the model and the sample. */
public final class EquationHeader {
  private EquationHeader() {}

  /** The series, and then {@link #terms}. */
  public static List<String> series(EquationSample sample, String deterministic) {
    List<String> lines = new ArrayList<>(List.of("Series: " + String.join(", ", sample.series())));
    lines.addAll(terms(sample, deterministic));
    return lines;
  }

  /** The case, whose description is given, and any seasonals and dummies. */
  public static List<String> terms(EquationSample sample, String deterministic) {
    List<String> lines =
        new ArrayList<>(List.of("Case " + sample.deterministic() + ": " + deterministic));
    if (sample.seasons() > 1) {
      lines.add("Seasonals: centred, for " + sample.seasons() + " seasons");
    }
    if (!sample.dummies().isEmpty()) {
      lines.add("Unrestricted dummies: " + String.join(", ", sample.dummies()));
    }
    return lines;
  }

  /** The start of a JSON report. A model that has no order in levels leaves the lags out. */
  public static Map<String, Object> tree(EquationSample sample) {
    Map<String, Object> tree = SampleHeader.tree(sample, sample.deterministic(), List.of());
    tree.remove("weakly_exogenous");
    if (sample.lags() == 0) {
      tree.remove("lags");
      tree.remove("diff_lags");
    }
    return tree;
  }

  /** Where the p-values came from. */
  public static List<String> sources(Method method, List<Distribution> tables) {
    return Stream.concat(
            Stream.of(
                "P-values and critical values are "
                    + (method == Method.FINITE ? "for this T and these lags." : "asymptotic.")),
            Sources.lines(tables).stream())
        .toList();
  }
}
