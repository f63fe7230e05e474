package org.cointsim.internal.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Recipe;

/** Records how a run was asked for, so that {@code merge} can end it in the same way. */
final class Origins {
  /** The options of one process, which say nothing of the whole run. Each takes a value. */
  private static final List<Option<?>> OWN =
      List.of(JobRunner.SHARD, JobRunner.OUT, Output.REPORT, Output.CHARTS);

  private Origins() {}

  /** The origin of a run that starts now. */
  static Recipe of(Settings settings) {
    return Recipes.without(Recipes.of(settings), OWN);
  }

  /** The options of {@code merge}, over those that the run was given. */
  static Settings settings(Recipe origin, Settings merge) {
    Map<String, Settings.Entry> stored = new HashMap<>();
    origin
        .settings()
        .forEach((key, text) -> stored.put(key, new Settings.Entry(text, "the shards' " + key)));
    return merge.over(stored);
  }

  /** The command that gives the result of {@code merge} in one run. */
  static Recipe recipe(Recipe origin, Settings merge) {
    Recipe own = Recipes.of(merge);
    List<String> options = new ArrayList<>();
    List<Option<?>> flags = new ArrayList<>();
    for (Iterator<String> words = own.command().iterator(); words.hasNext(); ) {
      String word = words.next();
      if (word.startsWith("--")) {
        new MergeCommand()
            .options().stream()
                .filter(option -> option.toString().equals(word.split("=", 2)[0]))
                .forEach(flags::add);
        options.addAll(word.contains("=") ? List.of(word) : List.of(word, words.next()));
      }
    }
    Recipe run = Recipes.without(origin, flags);
    Map<String, String> settings = new TreeMap<>(run.settings());
    settings.putAll(own.settings());
    return new Recipe(Lists.joined(run.command(), options), settings, run.configs());
  }
}
