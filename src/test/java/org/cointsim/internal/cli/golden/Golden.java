package org.cointsim.internal.cli.golden;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cointsim.internal.io.InputFiles;

/**
 * A command whose output is pinned. The README beside the list explains the files.
 *
 * @param name the stem of its files
 * @param extras what is pinned besides its CSV and JSON
 * @param line the command line
 */
public record Golden(String name, List<String> extras, String line) {
  public static final Path FOLDER = Path.of("src/test/resources/golden");

  public static Stream<Golden> all() {
    return table(FOLDER.resolve("commands.txt"))
        .map(row -> new Golden(row[0], List.of(row[1].split(" ")), row[2]));
  }

  /** The rows of a file whose fields are parted by bars with spaces around them. */
  public static Stream<String[]> table(Path file) {
    return read(file)
        .lines()
        .filter(line -> !line.startsWith("#") && !line.isBlank())
        .map(
            line ->
                Stream.of(line.split("(?<= )\\|(?= )")).map(String::strip).toArray(String[]::new));
  }

  /** The folder of each release that was pinned. */
  public static List<Path> releases() {
    try (Stream<Path> folders = Files.list(FOLDER)) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("options.txt")))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    return new String(InputFiles.read(file, "a golden file", 10), StandardCharsets.UTF_8);
  }

  /** The option that writes a second CSV file, if it has one. */
  public Optional<String> fileOption() {
    return extras.stream().filter(extra -> extra.startsWith("--")).findFirst();
  }

  @Override
  public String toString() {
    return name;
  }
}
