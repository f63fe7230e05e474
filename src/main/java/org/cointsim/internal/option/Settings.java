package org.cointsim.internal.option;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Complaints;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked for, by flags, in a config or through the Java API.
 *
 * @param arguments the command line's words that are not options
 * @param entries the options given, by their keys
 * @param line the whole command line, without the program's name
 */
public record Settings(List<String> arguments, Map<String, Entry> entries, List<String> line) {
  /** No settings at all. */
  public static final Settings NONE = new Settings(List.of(), Map.of(), List.of());

  /**
   * One option's value.
   *
   * @param text the value as it was typed; a list is parted by commas
   * @param origin where it was typed, for messages
   * @param value the value itself, if a program gave it
   */
  public record Entry(String text, String origin, @Nullable Object value) {
    /** A value that was typed. */
    public Entry(String text, String origin) {
      this(text, origin, null);
    }
  }

  /** Whether an option is given. */
  public boolean has(Option<?> option) {
    return entries.containsKey(option.key());
  }

  /** An option's value, if it is given. */
  public <T> Optional<T> get(Option<T> option) {
    return get(option, value -> value);
  }

  /** What is made of an option's value, if it is given. A complaint gains where it was typed. */
  @SuppressWarnings("unchecked") // Only with() stores a value, and it takes the option's type.
  public <T, R> Optional<R> get(Option<T> option, Function<T, R> use) {
    Entry entry = entries.get(option.key());
    if (entry == null) {
      return Optional.empty();
    }
    if (entry.value != null) {
      return Optional.of(use.apply((T) entry.value));
    }
    return Optional.of(
        Complaints.within(entry.origin + ": ", () -> use.apply(option.parser().apply(entry.text))));
  }

  /** An option's list, or an empty one. */
  public <T> List<T> list(Option<List<T>> option) {
    return get(option).orElse(List.of());
  }

  /** An option's text, or an empty one. */
  public String text(Option<String> option) {
    return get(option).orElse("");
  }

  /** Whether a switch is on. */
  public boolean isOn(Option<Boolean> option) {
    return get(option).orElse(false);
  }

  /** These settings, with one option set by a program. */
  public <T> Settings with(Option<T> option, T value) {
    Map<String, Entry> more = new HashMap<>(entries);
    more.put(option.key(), new Entry("", "", Objects.requireNonNull(value, option.key())));
    return new Settings(arguments, more, line);
  }

  /** These settings, with some other entries for whatever they leave open. */
  public Settings over(Map<String, Entry> others) {
    Map<String, Entry> merged = new HashMap<>(others);
    merged.putAll(entries);
    return new Settings(arguments, merged, line);
  }

  /** These settings, less one option. */
  public Settings without(Option<?> option) {
    Map<String, Entry> rest = new HashMap<>(entries);
    rest.remove(option.key());
    return new Settings(arguments, rest, line);
  }

  /** The first argument, which {@code what} describes for the message if it is missing. */
  public String firstArgument(String what) {
    if (arguments.isEmpty()) {
      throw new InvalidInputException("name " + what);
    }
    return arguments.get(0);
  }

  /** Refuses arguments after the first {@code count}. */
  public void allowArguments(int count) {
    if (arguments.size() > count) {
      throw new InvalidInputException(
          "unexpected argument '"
              + arguments.get(count)
              + "'; options start with --, and lists have commas and no spaces");
    }
  }
}
