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
  private static final Pattern COMMAND = Pattern.compile("'cointsim ([a-z]+) ([^']*)'");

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
    if (this == SHELL || !(message.contains("--") || message.contains("'cointsim "))) {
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

  /** A quoted command line as the call of a function. */
  private String call(MatchResult command, List<Option<?>> options) {
    List<String> words = List.of(command.group(2).split(" ", -1));
    List<String> positional = new ArrayList<>();
    List<String> named = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (!word.startsWith("--")) {
        positional.add(value(word));
      } else if (isSwitch(named(word, options))) {
        named.add(key(word) + equals + truth);
      } else {
        named.add(key(word) + equals + (++i < words.size() ? value(words.get(i)) : "..."));
      }
    }
    positional.addAll(named);
    return "`" + command.group(1) + "(" + String.join(", ", positional) + ")`";
  }

  private String key(String flag) {
    return this == JSON ? '"' + name(flag) + '"' : name(flag);
  }

  private String name(String flag) {
    String name = flag.substring(2).replace('-', '_');
    return this == PYTHON && name.equals("from") ? "from_" : name;
  }

  private static String value(String word) {
    return word.matches("\".*\"|-?\\d+(\\.\\d+)?") ? word : '"' + word + '"';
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
