package org.cointsim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;

/** The files and folders that a command line names, so that an output can keep clear of them. */
final class NamedPaths {
  /** Each path, after its flag or what else messages call it. */
  private final List<Map.Entry<String, Path>> paths = new ArrayList<>();

  NamedPaths(Settings settings) {

    settings.arguments().stream()
        .filter(word -> !word.isBlank())
        .map(Values::path)
        .filter(Files::isRegularFile)
        .forEach(path -> paths.add(Map.entry("the input", path)));
    paths.add(Map.entry("standard input", Path.of("/dev/stdin")));
    paths.add(Map.entry("standard output", Path.of("/dev/stdout")));
    flagsShaped("FILE.*|CONFIG.*|FOLDER")
        .forEach(
            flag ->
                settings
                    .get(flag, Values::path)
                    .ifPresent(path -> paths.add(Map.entry(flag, path))));
  }

  /** The flags, of any command, whose values look like a pattern in the help. */
  static List<String> flagsShaped(String pattern) {
    Stream<List<Object>> analyses =
        Stream.concat(Analyses.TESTS.stream(), Analyses.MODELS.stream())
            .flatMap(analysis -> Stream.of(analysis.flags(), analysis.commandFlags()));
    return Stream.concat(Program.COMMANDS.stream().map(Command::flags), analyses)
        .flatMap(flags -> Option.declaredBy(flags).stream())
        .filter(option -> option.value().matches(pattern))
        .map(Option::flag)
        .distinct()
        .toList();
  }

  /**
   * Throws {@link InvalidInputException} if a flag would write to a path that another word names.
   */
  void requireApart(String flag, Predicate<Path> written) {
    for (Map.Entry<String, Path> other : paths) {
      if (!other.getKey().equals(flag) && written.test(real(other.getValue()))) {
        throw new InvalidInputException(
            "it would write over "
                + other.getKey()
                + " ("
                + other.getValue()
                + "); choose another name");
      }
    }
  }

  /** A path with its links followed, as far as it exists. */
  static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }
}
