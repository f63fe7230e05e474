package org.cointsim.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cointsim.InvalidInputException;

/**
 * What the user asked for, still as text, from flags or a config.
 *
 * @param arguments the command line's words that are not options
 * @param entries the options given, by their config keys
 * @param line the whole command line, without the program's name
 */
record Settings(List<String> arguments, Map<String, Entry> entries, List<String> line) {
  /**
   * One option's value.
   *
   * @param text the value; a list is parted by commas
   * @param origin where it was given, for messages
   */
  record Entry(String text, String origin) {}

  boolean has(String flag) {
    return entries.containsKey(Option.key(flag));
  }

  /** The value of a flag or key, if given. A parser's complaint gains where it was given. */
  <T> Optional<T> get(String flag, Function<String, T> parser) {
    Entry entry = entries.get(Option.key(flag));
    if (entry == null) {
      return Optional.empty();
    }
    try {
      return Optional.of(parser.apply(entry.text));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(entry.origin + ": " + e.getMessage(), e);
    }
  }

  /** The text of a flag or key, or an empty one. */
  String text(String flag) {
    return get(flag, text -> text).orElse("");
  }

  /** Whether a switch is on. */
  boolean isOn(String flag) {
    return get(flag, Values::truth).orElse(false);
  }

  /** These settings, with a config's entries for whatever they leave open. */
  Settings over(Map<String, Entry> config) {
    Map<String, Entry> merged = new HashMap<>(config);
    merged.putAll(entries);
    return new Settings(arguments, merged, line);
  }

  /** These settings, less one option. */
  Settings without(String flag) {
    Map<String, Entry> rest = new HashMap<>(entries);
    rest.remove(Option.key(flag));
    return new Settings(arguments, rest, line);
  }

  /** The first argument, which {@code what} describes for the message if it is missing. */
  String firstArgument(String what) {
    if (arguments.isEmpty()) {
      throw new InvalidInputException("name " + what);
    }
    return arguments.get(0);
  }

  /** Refuses arguments after the first {@code count}. */
  void allowArguments(int count) {
    if (arguments.size() > count) {
      throw new InvalidInputException(
          "unexpected argument '"
              + arguments.get(count)
              + "'; options start with --, and lists have commas and no spaces");
    }
  }
}
