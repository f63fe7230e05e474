package org.cointsim.internal.config;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.text.Numbers;

/**
 * The keys that describe one cell's process, as numbers and matrices. It notes which were read.
 *
 * <p>In place of a number there may be the name of another key, perhaps after a minus sign. That is
 * how an axis of the grid reaches inside a matrix.
 */
final class DgpKeys {
  private static final Pattern REFERENCE =
      Pattern.compile("\\s*(-?)\\s*([\\p{L}_][\\p{L}\\p{M}\\p{N}_]*)\\s*");

  private final Map<String, Section.Item> items;
  private final Set<String> used = new HashSet<>();

  DgpKeys(Map<String, Section.Item> items) {
    this.items = items;
  }

  /** The names that a value refers to. */
  static Stream<String> references(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().flatMap(DgpKeys::references);
    }
    return value instanceof String text
        ? Stream.of(REFERENCE.matcher(text))
            .filter(Matcher::matches)
            .map(matcher -> matcher.group(2))
        : Stream.empty();
  }

  /** The keys that have been read. */
  Set<String> used() {
    return used;
  }

  boolean has(String key) {
    return items.containsKey(key);
  }

  /** What is made of a key's value, if it is given. A complaint gains the key's line. */
  <T> Optional<T> get(String key, Function<Object, T> reader) {
    return item(key).map(item -> item.using(() -> reader.apply(item.value())));
  }

  /** As {@link #get}, for a key that {@code what} needs. */
  <T> T require(String key, String what, Function<Object, T> reader) {
    return get(key, reader)
        .orElseThrow(
            () -> new InvalidInputException(what + " needs the key " + key + "; add it to [dgp]"));
  }

  /** Some keys as the command line's options. */
  Settings settings(List<String> keys, List<String> arguments) {
    Map<String, Settings.Entry> entries = new HashMap<>();
    keys.forEach(key -> item(key).ifPresent(item -> entries.put(key, item.entry())));
    return new Settings(arguments, entries, List.of());
  }

  /**
   * The length of the first of some keys that is a list, or of its matrices if it holds several.
   */
  Optional<Integer> length(List<String> keys) {
    return keys.stream()
        .filter(items::containsKey)
        .map(key -> Objects.requireNonNull(items.get(key)).value())
        .filter(value -> depth(value) > 0)
        .map(value -> (depth(value) > 2 ? list(list(value).get(0)) : list(value)).size())
        .findFirst();
  }

  double number(Object value) {
    if (value instanceof Number number) {
      return Values.number(number.toString());
    }
    Matcher reference = REFERENCE.matcher(value instanceof String text ? text : "");
    if (value instanceof String text && text.matches("\\s*[-+]?[\\d.]+([eE][-+]?\\d+)?\\s*")) {
      throw new InvalidInputException(
          "\"" + text + "\" is text, not a number; leave out the quotes");
    }
    if (!reference.matches()) {
      throw new InvalidInputException(
          "'" + value + "' is not a number, nor the name of a parameter such as \"a\" or \"-a\"");
    }
    String name = reference.group(2);
    if (!(item(name).map(Section.Item::value).orElse("") instanceof Number number)) {
      throw new InvalidInputException(
          "the parameter '"
              + name
              + "' is not a number here; give it values in [grid], or one in [dgp] or the scenario");
    }
    return reference.group(1).isEmpty() ? number(number) : 0 - number(number);
  }

  int integer(Object value) {
    return Values.integer(Numbers.exact(number(value)));
  }

  /** A list, or one number for every entry. */
  double[] vector(Object value, int length) {
    return (depth(value) == 0 ? Collections.nCopies(length, value) : list(value))
        .stream().mapToDouble(this::number).toArray();
  }

  /** A list of rows, or a flat list for one row. */
  double[][] rows(Object value, int width) {
    return (depth(value) < 2 ? List.of(value) : list(value))
        .stream().map(row -> vector(row, width)).toArray(double[][]::new);
  }

  /** A list of rows, or a flat list for one column. */
  double[][] columns(Object value) {
    return list(value).stream().map(row -> vector(row, 1)).toArray(double[][]::new);
  }

  /** A list of rows, a diagonal, or a multiple of the identity. */
  double[][] square(Object value, int order) {
    if (depth(value) > 1) {
      return rows(value, 1);
    }
    double[] diagonal = vector(value, order);
    double[][] matrix = new double[diagonal.length][diagonal.length];
    IntStream.range(0, diagonal.length).forEach(i -> matrix[i][i] = diagonal[i]);
    return matrix;
  }

  /** A square matrix for the first lag, or a list of them for the lags from 1. */
  List<double[][]> squares(Object value, int order) {
    return (depth(value) > 2 || List.of().equals(value) ? list(value) : List.of(value))
        .stream().map(matrix -> square(matrix, order)).toList();
  }

  static List<?> list(Object value) {
    return value instanceof List<?> list ? list : List.of(value);
  }

  private Optional<Section.Item> item(String key) {
    used.add(key);
    return Optional.ofNullable(items.get(key));
  }

  private static int depth(Object value) {
    return value instanceof List<?> list
        ? 1 + list.stream().mapToInt(DgpKeys::depth).max().orElse(0)
        : 0;
  }
}
