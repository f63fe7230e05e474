package org.cointsim.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.io.FileClaims;
import org.cointsim.internal.option.Config;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.text.Recipe;

/** Notes how a command was given, for its page. */
final class Recipes {

  /** These change no digit, so they may not change the page. */
  private static final List<Option<?>> UNRECORDED =
      List.of(Output.FORCE, InferenceOptions.THREADS, Engines.ENGINE);

  /** The commands whose argument may be a config. */
  private static final List<String> CONFIGURED = List.of("simulate", "study");

  private Recipes() {}

  /** Reads any config now, since it may be edited while the work runs. */
  static Recipe of(Settings settings) {
    Map<String, String> given = new TreeMap<>();
    settings.entries().forEach((key, entry) -> given.put(key, entry.text()));

    List<String> files = new ArrayList<>();
    if (CONFIGURED.contains(settings.line().get(0))) {
      settings.arguments().stream()
          .filter(word -> word.endsWith(".toml") || !Tests.isTabulated(word))
          .forEach(files::add);
    }
    Program.everyOption().stream()
        .filter(option -> option.role() == Option.Role.CONFIG && settings.has(option))
        .forEach(option -> files.add(given.getOrDefault(option.key(), "")));
    Map<String, String> configs = new LinkedHashMap<>();
    files.stream()
        .filter(file -> Files.exists(Values.path(file)) || isGiven(Values.path(file)))
        .forEach(file -> configs.put(file, text(Values.path(file))));
    return without(new Recipe(settings.line(), given, configs), UNRECORDED);
  }

  /** A recipe without some options. */
  static Recipe without(Recipe recipe, List<Option<?>> options) {
    List<String> flags = options.stream().map(Option::toString).toList();
    List<String> words = new ArrayList<>();
    for (int i = 0; i < recipe.command().size(); i++) {
      String word = recipe.command().get(i);
      if (!flags.contains(word.split("=", 2)[0])
          && !CommandLine.isValue(recipe.command(), i, options)) {
        words.add(word);
      }
    }
    Map<String, String> given = new TreeMap<>(recipe.settings());
    options.forEach(option -> given.remove(option.key()));
    return new Recipe(words, given, recipe.configs());
  }

  private static boolean isGiven(Path config) {
    return FileClaims.given(config).isPresent();
  }

  private static String text(Path config) {
    if (!Files.isRegularFile(config) && !isGiven(config)) {
      return "# This config came through a pipe, which can be read only once.";
    }
    return Config.text(config, notice -> {});
  }
}
