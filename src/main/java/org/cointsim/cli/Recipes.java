package org.cointsim.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cointsim.data.internal.TextFile;
import org.cointsim.internal.InputFiles;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.report.format.Recipe;

/** Notes how a command was given, for its page. */
final class Recipes {
  private static final String FORCE = "--force";

  /** These change no digit, so they may not change the page. */
  private static final List<String> UNRECORDED = List.of(FORCE, "--threads", JobRunner.ENGINE);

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
          .filter(word -> !Catalogue.tabulatedNames().contains(word))
          .forEach(files::add);
    }
    NamedPaths.flagsShaped("CONFIG.*").stream()
        .filter(settings::has)
        .map(settings::text)
        .forEach(files::add);
    Map<String, String> configs = new LinkedHashMap<>();
    files.stream()
        .filter(file -> Files.exists(Values.path(file)))
        .forEach(file -> configs.put(file, text(Values.path(file))));
    return without(new Recipe(settings.line(), given, configs), UNRECORDED);
  }

  /** A recipe without some options, each of which is {@code --force} or takes a value. */
  static Recipe without(Recipe recipe, List<String> flags) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < recipe.command().size(); i++) {
      String word = recipe.command().get(i);
      if (flags.contains(word) && !word.equals(FORCE)) {
        i++;
      } else if (!flags.contains(word.split("=", 2)[0])) {
        words.add(word);
      }
    }
    Map<String, String> given = new TreeMap<>(recipe.settings());
    flags.forEach(flag -> given.remove(Option.key(flag)));
    return new Recipe(words, given, recipe.configs());
  }

  private static String text(Path config) {
    if (!Files.isRegularFile(config)) {
      return "# This config came through a pipe, which can be read only once.";
    }
    return TextFile.of(InputFiles.read(config, "a config", 1), config.toString(), notice -> {})
        .open()
        .lines()
        .collect(Collectors.joining("\n"));
  }
}
