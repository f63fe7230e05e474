package org.cointsim.cli;

import java.util.List;
import org.cointsim.internal.study.procedure.Procedure;

/**
 * A test or a model. One implementation, listed in {@link Analyses}, works both on a data file and
 * in a study.
 */
interface Analysis {
  /** Its name after {@code test} or {@code fit}, and in a study's config. */
  String name();

  /** What it does, in a line. */
  String summary();

  /** Command lines that work as they stand, each without the program's name. */
  List<String> examples();

  /**
   * The options that specify it, as in {@link Command#flags}. A study's config has them as keys.
   */
  List<Object> flags();

  /** The options that only the command line has, besides those of the data and the output. */
  default List<Object> commandFlags() {
    return List.of();
  }

  /** Analyses the data file that the second argument names, and shows the result. */
  void run(Settings settings, Terminal terminal, Output output);

  /** The procedure for a study. The study itself applies the key {@code columns}. */
  Procedure procedure(Settings settings, Terminal terminal);
}
