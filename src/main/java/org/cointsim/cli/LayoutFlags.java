package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.internal.report.Titles;
import org.cointsim.table.internal.Levels;
import org.cointsim.table.internal.TableKey;
import org.jspecify.annotations.Nullable;

/** The options that shape a printed table of critical values. */
final class LayoutFlags {
  static final String LEVELS = "--levels";
  private static final String TITLE = "--title";

  @Parameter(
      names = LEVELS,
      description =
          "LIST sizes of the test (default 0.1,0.05,0.01), or all that are stored, to export whole distributions")
  @Nullable String levels;

  @Parameter(names = TITLE, description = "TEXT a title above the tables")
  @Nullable String title;

  static List<Double> levels(Settings settings) {
    return settings
        .get(LEVELS, text -> Values.list(text, LayoutFlags::level))
        .orElse(List.of(0.1, 0.05, 0.01));
  }

  /** The levels of a table, if that many replications can give them. */
  static List<Double> levels(Settings settings, long replications) {
    List<Double> levels = allLevels(settings) ? Levels.reportable(replications) : levels(settings);
    levels.forEach(level -> Levels.require(replications, level));
    return levels;
  }

  static boolean allLevels(Settings settings) {
    return settings.get(LEVELS, text -> text.strip().equalsIgnoreCase("all")).orElse(false);
  }

  /** The config key that replaces a statistic's heading. */
  static String captionKey(Enum<?> statistic) {
    return "captions." + statistic;
  }

  static Titles titles(Settings settings) {
    Map<Enum<?>, String> captions = new HashMap<>();
    for (Enum<?> statistic : TableKey.STATISTICS) {
      settings
          .get(captionKey(statistic), text -> text)
          .ifPresent(text -> captions.put(statistic, text));
    }
    return new Titles(settings.text(TITLE), captions);
  }

  private static double level(String text) {
    double level = Values.number(text);
    Levels.requireValid(level);
    return level;
  }
}
