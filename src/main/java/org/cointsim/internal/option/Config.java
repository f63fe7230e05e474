package org.cointsim.internal.option;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.format.TextFile;
import org.cointsim.internal.io.InputFiles;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads a TOML file. */
public final class Config {
  private static final int MAX_MEGABYTES = 1;

  private Config() {}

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
}
