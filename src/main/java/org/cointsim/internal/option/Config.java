package org.cointsim.internal.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.format.TextFile;
import org.cointsim.internal.io.InputFiles;
import org.cointsim.internal.text.Spelling;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads a TOML job, whose keys are a command's options. */
public final class Config {
  private static final int MAX_MEGABYTES = 1;

  private Config() {}

  /**
   * The entries of a config, by their dotted keys.
   *
   * @throws InvalidInputException if it is not TOML, or has a key outside {@code keys}
   */
  public static Map<String, Settings.Entry> read(
      Path file, List<String> keys, Consumer<String> notices) {
    TomlTable toml = parse(file, notices);
    Map<String, Settings.Entry> entries = new HashMap<>();
    List<List<String>> paths = new ArrayList<>(toml.keyPathSet(true));
    paths.sort(Comparator.comparingInt(path -> line(toml, path)));
    for (List<String> path : paths) {
      String key = String.join(".", path);
      String place = file + ", line " + line(toml, path);
      Object value = Objects.requireNonNull(toml.get(path));
      String known = Option.known(key, keys);
      if (keys.contains(known)) {
        Section.Item item = new Section.Item(Section.plain(value), place + ": " + key);
        item.addTo(entries, known, item.entry());
      } else if (!(value instanceof TomlTable)
          || keys.stream().noneMatch(k -> k.startsWith(key + "."))) {
        throw new InvalidInputException(
            place + ": " + Spelling.unknownKey("key", key, keys).getMessage());
      }
    }
    return entries;
  }

  /** A file's TOML. Throws {@link InvalidInputException} if it is unreadable or malformed. */
  public static TomlTable parse(Path file, Consumer<String> notices) {
    return parse(text(file, notices), file.toString());
  }

  /** A config's text. Throws {@link InvalidInputException} if it is unreadable. */
  public static String text(Path file, Consumer<String> notices) {
    return String.join(
        "\n",
        TextFile.of(InputFiles.read(file, "a config", MAX_MEGABYTES), file.toString(), notices)
            .open()
            .lines()
            .toList());
  }

  /** The TOML of a text that came from a file. */
  public static TomlTable parse(String text, String file) {
    TomlParseResult toml = Toml.parse(text);
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      throw new InvalidInputException(
          file
              + ", line "
              + error.position().line()
              + ": not valid TOML: "
              + error.getMessage()
              + ". Write text and ranges in straight quotes, like trends = \"1..12\", and Windows paths in single ones");
    }
    return toml;
  }

  private static int line(TomlTable toml, List<String> path) {
    return Objects.requireNonNull(toml.inputPositionOf(path)).line();
  }
}
