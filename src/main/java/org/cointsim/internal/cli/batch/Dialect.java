package org.cointsim.internal.cli.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.option.Option;

/** How a caller writes options, and so how messages to that caller must write them. */
public enum Dialect {
  /** {@code --diff-lags 2}, as the messages have it. */
  SHELL("", ""),
  /** {@code "diff_lags": 2}. */
  JSON(": ", "true"),
  /** {@code diff_lags=2}. */
  PYTHON("=", "True"),
  /** {@code diff_lags = 2}. */
  R(" = ", "TRUE");

  private static final String VALUE = "\"[^\"]*\"|[\\w%^-]+(?:[.,/]+[\\w%]+)*";
  private static final Pattern FLAG =
      Pattern.compile(
          "(?<![\\w/.-])('|add )?--([A-Za-z]\\w*(?:-\\w+)*)(?: ((?!--)(?:" + VALUE + ")))?");

  /** A command line: in quotes within a sentence, or else the rest of a line. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?m)'cointsim ([a-z][^']*)'|(?:^|(?<=with: ))cointsim ((?:test|fit|analyse|generate) .*?)(?=\\.?$)");

  /** A word of a POSIX shell. */
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\\\'|[^ '])+");

  private final String equals;
  private final String truth;

  Dialect(String equals, String truth) {
    this.equals = equals;
    this.truth = truth;
  }

  /**
   * A message of the command line, in this dialect.
   *
   * @param options every option of the program
   */
  public String word(String message, Supplier<List<Option<?>>> options) {
    if (this == SHELL || !(message.contains("--") || message.contains("cointsim "))) {
      return message;
    }
    StringBuilder worded = new StringBuilder();
    int from = 0;
    for (Matcher command = COMMAND.matcher(message); command.find(); from = command.end()) {
      worded
          .append(flags(message.substring(from, command.start()), options.get()))
          .append(this == JSON ? command.group() : call(command, options.get()));
    }
    return worded + flags(message.substring(from), options.get());
  }

  private String flags(String prose, List<Option<?>> options) {
    return FLAG.matcher(prose).replaceAll(found -> Matcher.quoteReplacement(flag(found, options)));
  }

  private String flag(MatchResult found, List<Option<?>> options) {
    String flag = "--" + found.group(2);
    String next = found.group(3);
    String rest = next == null ? "" : " " + next;
    String before = Objects.requireNonNullElse(found.group(1), "");
    if (before.equals("'")) {
      return before + name(flag) + rest;
    }
    List<Option<?>> same = named(flag, options);
    if (same.isEmpty()) {
      // It belongs to another program, such as Java.
      return found.group();
    }
    String tick = this == JSON ? "" : "`";
    if (next != null && isValue(next, same)) {
      return before + tick + key(flag) + equals + value(next) + tick;
    }
    // A switch is set where the advice is to add it; elsewhere it is only named.
    return before
        + tick
        + key(flag)
        + (isSwitch(same) && !before.isEmpty() ? equals + truth : "")
        + tick
        + rest;
  }

  /** A command line as the call of a function. One that is not in a sentence can be pasted. */
  private String call(MatchResult command, List<Option<?>> options) {
    boolean alone = command.group(1) == null;
    List<String> words =
        WORD.matcher(command.group(alone ? 2 : 1))
            .results()
            .map(word -> word.group().replaceAll("'([^']*)'|\\\\(')|\"([^\"]*)\"", "$1$2$3"))
            .toList();
    String function = words.get(0);
    List<String> positional = new ArrayList<>();
    List<String> named = new ArrayList<>();
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      List<Option<?>> same = named(word, options);
      if (word.equals("--help")) {
        positional.add(0, quoted(function));
        function = "help";
      } else if (!word.startsWith("--")) {
        positional.add(
            word.matches("-|DATA|\\(config\\)\\.toml|config") ? variable(word) : value(word));
      } else if (isSwitch(same)) {
        named.add(key(word) + equals + truth);
      } else if (++i == words.size()) {
        named.add(key(word) + equals + "...");
      } else {
        // A number that names a column is a text.
        boolean names = alone && same.stream().anyMatch(option -> option.shape().equals("LIST"));
        named.add(key(word) + equals + (names ? quoted(words.get(i)) : value(words.get(i))));
      }
    }
    String call = function(function, alone) + "(" + arguments(function, positional, named) + ")";
    return alone ? call : "`" + call + "`";
  }

  /** Several data files are one argument. */
  private String arguments(String function, List<String> positional, List<String> named) {
    List<String> all = new ArrayList<>(positional);
    int first = function.equals("analyse") ? 0 : 1;
    if (function.matches("test|fit|analyse") && all.size() > first + 1) {
      List<String> files = all.subList(first, all.size());
      String listed = String.join(", ", files);
      files.clear();
      all.add(this == R ? "c(" + listed + ")" : "[" + listed + "]");
    }
    all.addAll(named);
    return String.join(", ", all);
  }

  private String function(String command, boolean alone) {
    if (this == R) {
      return command.matches("table|merge|simulate|help") ? "cointsim_" + command : command;
    }
    return alone || command.equals("help") ? "cointsim." + command : command;
  }

  private static String variable(String word) {
    return word.contains("config") ? "config" : "data";
  }

  private String key(String flag) {
    return this == JSON ? '"' + name(flag) + '"' : name(flag);
  }

  private String name(String flag) {
    String name = flag.substring(2).replace('-', '_');
    return this == PYTHON && name.equals("from") ? "from_" : name;
  }

  private static String value(String word) {
    return word.matches("\".*\"|-?(0|[1-9]\\d*)(\\.\\d+)?") ? word : quoted(word);
  }

  private static String quoted(String word) {
    return '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private static List<Option<?>> named(String flag, List<Option<?>> options) {
    return options.stream().filter(option -> option.toString().equals(flag)).toList();
  }

  private static boolean isSwitch(List<Option<?>> same) {
    return same.stream().anyMatch(option -> option.role() == Option.Role.SWITCH);
  }

  /** Whether the word after a flag is its value, rather than the rest of the sentence. */
  private static boolean isValue(String word, List<Option<?>> same) {
    return !isSwitch(same)
        && (word.equals("none")
            || !word.matches("[a-z-]+")
            || same.stream().anyMatch(option -> accepts(option, word) && !accepts(option, "?")));
  }

  private static boolean accepts(Option<?> option, String text) {
    try {
      return option.parser().apply(text) != null;
    } catch (InvalidInputException e) {
      return false;
    }
  }
}
