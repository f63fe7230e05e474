package org.cointsim.internal.option;

import java.util.List;

/** What the help says of a command, a test or a model. */
public abstract class Described {
  private final String name;
  private final String summary;
  private final List<String> examples;

  protected Described(String name, String summary, List<String> examples) {
    this.name = name;
    this.summary = summary;
    this.examples = examples;
  }

  /** Its name on the command line, and in a study's config. */
  public final String name() {
    return name;
  }

  /** What it does, in a line. */
  public final String summary() {
    return summary;
  }

  /** Command lines that work as they stand, each without the program's name. */
  public List<String> examples() {
    return examples;
  }
}
