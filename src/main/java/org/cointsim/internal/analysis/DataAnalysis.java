package org.cointsim.internal.analysis;

import java.util.List;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;

/** What a command needs to analyse a data file. */
public interface DataAnalysis {
  /** Its name on the command line, and in a study's config. */
  String name();

  /** What it does, in a line. */
  String summary();

  /** Command lines that work as they stand, each without the program's name. */
  List<String> examples();

  /** The options that specify it. A study's config has them as keys. */
  List<Option<?>> options();

  /** The options that only an analysis of data has, besides those that read the data. */
  default List<Option<?>> dataOptions() {
    return List.of();
  }

  /**
   * Analyses the data that the settings name, and prints nothing. Bad options are refused before
   * the data are read.
   */
  Result analyse(Settings settings, Context context);
}
