package org.cointsim.internal.config;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.text.Expression;
import org.cointsim.internal.text.Numbers;

/**
 * The keys that describe one cell's process, as numbers and matrices. It notes which were read.
 *
 * <p>In place of a number there may be arithmetic of other keys and of T. That is how an axis of
 * the grid reaches inside a matrix, or into a procedure's options.
 */
final class DgpKeys {
  private static final Pattern REFERENCE =
      Pattern.compile("\\s*(-?)\\s*([\\p{L}_][\\p{L}\\p{M}\\p{N}_]*)\\s*");

  /** A number in quotes. */
  static final Pattern NUMBER = Pattern.compile("\\s*[-+]?[\\d.]+([eE][-+]?\\d+)?\\s*");

  /** Arithmetic such as 0.1 * T is whole but for its last digits. */
  private static final MathContext DIGITS = new MathContext(14);

  /** The name of the sample size, unless a parameter has it. */
  private static final String T = "T";

  private final Map<String, Section.Item> items;
  private final Optional<Integer> sampleSize;
  private final Map<String, Double> values = new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private final Set<String> used = new HashSet<>();

  /** Takes any sample size that replaces the config's. */
  DgpKeys(Map<String, Section.Item> items, Optional<Integer> sampleSize) {
    this.sampleSize = sampleSize;
    this.items = items;
  }

  /** The names that a value refers to. */
  static Stream<String> references(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().flatMap(DgpKeys::references);
    }
    if (!(value instanceof String text)) {
      return Stream.empty();
    }
    Matcher reference = REFERENCE.matcher(text);
    if (reference.matches()) {
      return Stream.of(reference.group(2));
    }
    try {
      return Expression.parse(text)
          .parts()
          .filter(Expression.Name.class::isInstance)
          .map(Object::toString);
    } catch (InvalidInputException e) {
      // If it is meant as arithmetic, its fault is told when it is read.
      return Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*")
          .matcher(text)
          .results()
          .map(MatchResult::group);
    }
  }

  /** Whether a value has arithmetic in it, and no names but some parameters' and T. */
  static boolean isArithmetic(Object value, Set<String> parameters) {
    if (value instanceof List<?> list) {
      return list.stream().anyMatch(part -> isArithmetic(part, parameters));
    }
    return value instanceof String text
        && !text.isBlank()
        && !NUMBER.matcher(text).matches()
        && references(text)
            .allMatch(
                name ->
                    parameters.contains(name)
                        || List.of(T, Expression.PI).contains(name)
                        || Expression.FUNCTIONS.containsKey(name));
  }

  /** A procedure's option in this cell. A parameter that stands alone may hold words or a list. */
  Object resolved(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(this::resolved).toList();
    }
    if (!(value instanceof String text)) {
      return value;
    }
    return item(text.strip()).map(item -> held(item.value())).orElseGet(() -> rounded(text));
  }

  /** What a parameter holds. A word such as trend stays a word, though a key has that name. */
  private Object held(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(this::held).toList();
    }
    boolean word = DgpReader.KEYS.contains(value.toString());
    return !word && isArithmetic(value, items.keySet()) ? rounded(value) : value;
  }

  /** T. */
  Optional<Integer> sampleSize() {
    Optional<Integer> own = get(Cell.SAMPLE_SIZE, value -> Cell.requireSampleSize(integer(value)));
    return sampleSize.or(() -> own);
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
    if (!(value instanceof String text)) {
      throw new InvalidInputException(
          "'" + value + "' is not a number, nor arithmetic such as \"-a\" or \"1 - c / T\"");
    }
    if (NUMBER.matcher(text).matches()) {
      throw new InvalidInputException(
          "\"" + text + "\" is text, not a number; leave out the quotes");
    }
    Matcher reference = REFERENCE.matcher(text);
    if (reference.matches() && has(reference.group(2))) {
      double number = parameter(reference.group(2));
      return reference.group(1).isEmpty() ? number : 0 - number;
    }
    if (has(Expression.PI) && references(text).anyMatch(Expression.PI::equals)) {
      throw new InvalidInputException("in arithmetic, pi is 3.14159; rename the parameter pi");
    }
    return Expression.parse(text).value(this::parameter);
  }

  private double parameter(String name) {
    if (!values.containsKey(name)) {
      if (!open.add(name)) {
        throw new InvalidInputException(
            "'" + name + "' is defined by itself; give it a number, or use another name");
      }
      Optional<Double> found =
          name.equals(T) && !has(T)
              ? sampleSize().map(Integer::doubleValue)
              : item(name)
                  .filter(item -> !(item.value() instanceof List))
                  .map(item -> item.using(() -> number(item.value())));
      values.put(
          name,
          found.orElseThrow(
              () ->
                  new InvalidInputException(
                      "the parameter '"
                          + (name.equals(T) ? Cell.SAMPLE_SIZE : name)
                          + "' is not a number here; give it values in [grid], or one in [dgp] or the scenario")));
    }
    return Objects.requireNonNull(values.get(name));
  }

  private double rounded(Object value) {
    return new BigDecimal(number(value)).round(DIGITS).doubleValue();
  }

  int integer(Object value) {
    return Values.integer(Numbers.exact(rounded(value)));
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
