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
import org.cointsim.inference.internal.Registry;
import org.cointsim.internal.InputFiles;
import org.cointsim.report.internal.Recipe;

/** Notes how a command was given, for its page. */
final class Recipes {
  private static final String THREADS = "--threads";

  /** These change no digit, so they may not change the page. */
  private static final List<String> UNRECORDED = List.of("--force", THREADS);

  /** The commands whose argument may be a config. */
  private static final List<String> CONFIGURED = List.of("simulate", "study");

  private Recipes() {}

  /** Reads any config now, since it may be edited while the work runs. */
  static Recipe of(Settings settings) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < settings.line().size(); i++) {
      String word = settings.line().get(i);
      if (word.equals(THREADS)) {
        i++;
      } else if (!UNRECORDED.contains(word.split("=", 2)[0])) {
        words.add(word);
      }
    }
    Map<String, String> given = new TreeMap<>();
    settings.entries().forEach((key, entry) -> given.put(key, entry.text()));
    UNRECORDED.forEach(flag -> given.remove(Option.key(flag)));

    List<String> files = new ArrayList<>();
    if (CONFIGURED.contains(words.get(0))) {
      settings.arguments().stream()
          .filter(word -> !Registry.tabulatedNames().contains(word))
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
    return new Recipe(words, given, configs);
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
