package org.cointsim.cli;

import java.util.List;
import java.util.Map;

/** One command of the program. */
interface Command {
  String name();

  /** What it does, in a line. */
  String summary();

  /** Its forms, each without the program's name. */
  List<String> usage();

  /** Command lines that work as they stand, each without the program's name. */
  List<String> examples();

  /**
   * New objects whose {@code @Parameter} fields declare its options, in the order of the help. A
   * field is a boolean switch, or a string whose description starts with the shape of its value.
   * Values reach the command through {@link Settings}, so that flags and configs work alike.
   */
  List<Object> flags();

  /** What its first argument may be, each with a line about it. */
  default Map<String, String> choices() {
    return Map.of();
  }

  /** The form of this command that some words ask for, where the options depend on an argument. */
  default Command narrowedBy(List<String> words) {
    return this;
  }

  /** Does the job. Bad input throws {@link org.cointsim.InvalidInputException} before any work. */
  void run(Settings settings, Terminal terminal);
}
