package org.cointsim.internal.option;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Spelling;

/**
 * A setting, declared once for the command line, TOML and the Java API.
 *
 * @param key its name in a config, such as {@code sample_size}
 * @param shape what its value looks like in the help
 * @param help what it means; empty if it is accepted but not listed
 * @param role what its value is for
 * @param parser reads its value from text, and throws {@link InvalidInputException} if that is bad
 * @param <T> the type of its value
 */
public record Option<T>(
    String key, String shape, String help, Role role, Function<String, T> parser) {
  /** What an option's value is for. */
  public enum Role {
    VALUE,
    SWITCH,
    INPUT,
    CONFIG,
    OUTPUT
  }

  /** An option with a value. */
  public static <T> Option<T> of(
      String key, String shape, String help, Function<String, T> parser) {
    return new Option<>(key, shape, help, Role.VALUE, parser);
  }

  /** An option whose value is a whole number. */
  public static Option<Integer> integer(String key, String shape, String help) {
    return of(key, shape, help, Values::integer);
  }

  /** An option whose value is taken as it stands. */
  public static Option<String> text(String key, String shape, String help) {
    return of(key, shape, help, text -> text);
  }

  /** An option that lists names. */
  public static Option<List<String>> names(String key, String help) {
    return of(key, "LIST", help, text -> Values.list(text, name -> name));
  }

  /** An option that lists vectors. */
  public static Option<List<double[]>> vectors(String key, String help) {
    return of(key, "VECTORS", help, text -> List.of(Values.vectors(text)));
  }

  /** An option that names one of some constants; {@code kind} says what they are, for the error. */
  public static <E extends Enum<?>> Option<E> choice(
      String key, String kind, List<E> constants, String help) {
    return of(key, "NAME", help, text -> Spelling.constant(kind, text, constants));
  }

  /** An option that is on or off. */
  public static Option<Boolean> toggle(String key, String help) {
    return new Option<>(key, "", help, Role.SWITCH, Values::truth);
  }

  /** An option that names a file or a folder. */
  public static Option<Path> path(String key, Role role, String shape, String help) {
    return new Option<>(key, shape, help, role, Values::path);
  }

  /** The same option, as one command explains it. */
  public Option<T> meaning(String other) {
    return new Option<>(key, shape, other, role, parser);
  }

  /** The same option, left out of the help. */
  public Option<T> unlisted() {
    return meaning("");
  }

  /** Some lists of options as one. Of two with one key, the first counts. */
  @SafeVarargs
  public static List<Option<?>> all(List<? extends Option<?>>... lists) {
    Map<String, Option<?>> byKey = new LinkedHashMap<>();
    for (List<? extends Option<?>> list : lists) {
      list.forEach(option -> byKey.putIfAbsent(option.key(), option));
    }
    return List.copyOf(byKey.values());
  }

  /** The keys of some options. */
  public static List<String> keys(List<? extends Option<?>> options) {
    return options.stream().map(Option::key).toList();
  }

  /** A key's name on the command line. */
  public static String flag(String key) {
    return "--" + key.replace('_', '-');
  }

  /**
   * The one of some keys that is written so, perhaps with its flag's hyphens; or else as written.
   */
  public static String known(String written, Collection<String> keys) {
    String plain = written.replace('-', '_');
    return keys.contains(plain) ? plain : written;
  }

  /** Its flag, such as {@code --sample-size}. */
  @Override
  public String toString() {
    return flag(key);
  }
}
