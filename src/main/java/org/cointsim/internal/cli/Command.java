package org.cointsim.internal.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.engine.parts.ShardSet;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.option.Described;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;

/** One command of the program. */
abstract class Command extends Described {
  private final List<String> usage;

  /** A command that runs through {@link JobRunner}, and so has shards. */
  interface Splittable {
    /**
     * Ends as the whole run would have: shows the result of some shards, and stores it if asked.
     */
    void merge(ShardSet shards, Settings settings, Output output, Optional<OutputFile> out);
  }

  /** Takes its forms, each without the program's name. */
  Command(String name, String summary, List<String> usage, List<String> examples) {
    super(name, summary, examples);
    this.usage = usage;
  }

  List<String> usage() {
    return usage;
  }

  /** Its options, in the order of the help. */
  abstract List<Option<?>> options();

  /** Those of its options that each ask for a CSV file of series. */
  List<Option<?>> otherOutputs() {
    return List.of();
  }

  /** The tests or models that its first argument may name. */
  List<Analysis> choices() {
    return List.of();
  }

  /** A line about one of those. */
  String describe(Analysis choice) {
    return choice.summary();
  }

  /** The first of some words that is neither an option nor the value of one of some options. */
  static Optional<String> firstArgument(List<String> words, Supplier<List<Option<?>>> options) {
    return IntStream.range(0, words.size())
        .filter(
            i ->
                !words.get(i).startsWith("-")
                    && (i == 0 || !CommandLine.isValue(words, i, options.get())))
        .mapToObj(words::get)
        .findFirst();
  }

  /** The form of this command that some words ask for, where the options depend on an argument. */
  Command narrowedBy(List<String> words) {
    return this;
  }

  /** Does the job. Bad input throws {@link org.cointsim.InvalidInputException} before any work. */
  abstract void run(Settings settings, Terminal terminal);
}
