package org.cointsim.internal.cli;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.report.CriticalValueReport;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.TestStatistic;

/** The options that shape a table's printed form. */
final class TableOptions {
  static final Option<String> LEVELS =
      Option.text(
          "levels",
          "LIST",
          "sizes of the test (default 0.1,0.05,0.01), or all that are stored, to export whole distributions");
  static final Option<String> TITLE = Option.text("title", "TEXT", "a title above the tables");

  /** A config's table of headings. */
  static final String CAPTIONS = "captions";

  private TableOptions() {}

  /** The levels of a table. Throws {@link InvalidInputException} if a row cannot give one. */
  private static List<Double> levels(Settings settings, List<Distribution> rows) {
    Distribution least =
        Collections.min(rows, Comparator.comparingLong(Distribution::replications));
    List<Double> levels =
        isAll(settings.text(LEVELS)) ? least.levels() : InferenceOptions.levels(settings);
    levels.forEach(least::criticalValue);
    return levels;
  }

  /** The breaks and seasons that are asked for, or else some usual ones. */
  static FixedTerms fixed(Settings settings, FixedTerms usual, boolean limit) {
    List<Double> fractions =
        settings.get(RegressionOptions.BREAK_FRACTIONS).orElse(usual.fractions());
    if (settings.has(RegressionOptions.SHIFT) && fractions.isEmpty()) {
      throw new InvalidInputException(
          "--shift says what changes at a break; add --break-fractions, or leave it out");
    }
    if (settings.has(RegressionOptions.SEASONS) && limit) {
      throw new InvalidInputException(
          "a limit does not depend on the seasons; add --sample-size, or leave them out");
    }
    int seasons = settings.get(RegressionOptions.SEASONS).orElse(usual.seasons());
    EquationTerms.requireSeasons(seasons);
    return new FixedTerms(
        fractions,
        settings.get(RegressionOptions.SHIFT).orElse(usual.shift()),
        seasons,
        usual.dummies());
  }

  /** The levels that the user listed; none for all. */
  static List<Double> listedLevels(Settings settings) {
    return isAll(settings.text(LEVELS)) ? List.of() : InferenceOptions.levels(settings);
  }

  /** The config key that replaces a statistic's heading. */
  static Option<String> caption(String statistic) {
    return Option.text(CAPTIONS + "." + statistic, "TEXT", "");
  }

  /** The printed form of some of a test's distributions. */
  static CriticalValueReport report(
      TabulatedTest test, List<Distribution> rows, Settings settings) {
    Map<TestStatistic, String> captions = new HashMap<>();
    test.statistics()
        .forEach(
            statistic ->
                settings
                    .get(caption(statistic.name()))
                    .ifPresent(text -> captions.put(statistic, text)));
    return new CriticalValueReport(
        test, rows, levels(settings, rows), settings.text(TITLE), captions);
  }

  static boolean isAll(String text) {
    return text.strip().equalsIgnoreCase("all");
  }
}
