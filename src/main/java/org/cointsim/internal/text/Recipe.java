package org.cointsim.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * How a result was made.
 *
 * @param command the words of the command line, after the program's name
 * @param settings each setting's name and value, in order
 * @param configs the text of each config that the command read, by its name
 */
public record Recipe(
    List<String> command, Map<String, String> settings, Map<String, String> configs) {
  /** The command's name. */
  public String name() {
    return command.get(0);
  }

  /** The command as a POSIX shell takes it. */
  public String commandLine() {
    return "cointsim " + words(command);
  }

  /** Some words as such a shell takes them. */
  public static String words(List<String> words) {
    return String.join(" ", Lists.map(words, Recipe::quoted));
  }

  private static String quoted(String word) {
    if (word.matches("[\\w@%+:,./-][\\w@%+=:,./-]*")) {
      return word;
    }
    if (word.chars().noneMatch(Character::isISOControl)) {
      return "'" + word.replace("'", "'\\''") + "'";
    }
    // A page cannot hold control characters, so they are spelled as their bytes.
    StringBuilder spelled = new StringBuilder("$'");
    for (byte b : word.getBytes(StandardCharsets.UTF_8)) {
      boolean plain = b >= ' ' && b <= '~' && b != '\'' && b != '\\';
      spelled.append(plain ? Character.toString(b) : "\\x" + HexFormat.of().toHexDigits(b));
    }
    return spelled + "'";
  }
}
