package org.cointsim.internal.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.method.breaks.UnknownDate;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Ranges;
import org.cointsim.internal.text.Spelling;

/**
 * The search of a file: its keys, which are searched together, and what the best point makes least.
 *
 * @param keys the keys
 * @param objective {@code ssr}, or a statistic's name
 * @param sign 1 if that is to be least, and −1 if greatest
 */
record Search(List<Key> keys, String objective, double sign) {
  private static final String DATES = "dates";
  private static final int MOST_POINTS = 200_000;

  /**
   * One key.
   *
   * @param name its name, which is also an option
   * @param values its values; none if they are dates
   * @param count how many dates it has
   */
  record Key(String name, List<Double> values, Written count) {
    boolean isDates() {
      return values.isEmpty();
    }

    /** The parameter that fixes it. */
    Parameter parameter() {
      return new Parameter(name, name, "", "", false);
    }

    /** Whether a value of that leaves it to the search. */
    static boolean isFree(String value) {
      return value.equals(FREE);
    }
  }

  /** The value of a key's parameter that a user has not fixed. */
  static final String FREE = "searched";

  static Search read(Optional<Section> table, List<Measured> statistics) {
    List<Key> keys = new ArrayList<>();
    Set<List<String>> goals = new LinkedHashSet<>();
    List<String> names = Lists.led(StatisticCompiler.SSR, Lists.map(statistics, Measured::name));
    for (String name : table.map(Section::items).orElse(Map.of()).keySet()) {
      Section section = table.orElseThrow().table(name).orElseThrow();
      Map<String, Section.Item> items =
          section.items(List.of("values", "least", "greatest", "count"));
      Section.Item values = Script.required(items, "values", section);
      keys.add(
          new Key(
              name,
              values(values),
              Written.of(items.getOrDefault("count", new Section.Item(1L, values.origin())))));
      Stream.of("least", "greatest")
          .filter(items::containsKey)
          .forEach(
              word ->
                  goals.add(
                      List.of(
                          word,
                          Script.read(
                              Script.required(items, word, section),
                              text -> Spelling.oneOf("objective", text, names)))));
    }
    if (keys.isEmpty()) {
      return new Search(keys, "", 1);
    }
    if (goals.size() != 1) {
      throw new InvalidInputException(
          table.orElseThrow().place()
              + ": a search has one objective; give it with least or greatest, such as least = \"ssr\"");
    }
    List<String> goal = goals.iterator().next();
    return new Search(keys, goal.get(1), goal.get(0).equals("least") ? 1 : -1);
  }

  private static List<Double> values(Section.Item item) {
    if (item.value() instanceof String text) {
      if (text.matches("(?s).*\\d{4}.*")) {
        throw new InvalidInputException(
            item.origin()
                + ": a range ends at 999 at most; give a list, or scale the key in the columns");
      }
      return text.equals(DATES)
          ? List.of()
          : item.using(
              () ->
                  text.matches("\\p{Alpha}+")
                      ? List.of(
                          Double.valueOf(Spelling.oneOf("kind of values", text, List.of(DATES))))
                      : Ranges.parse(text).stream().map(Double::valueOf).toList());
    }
    return Script.list(item, Values::number);
  }

  /** Whether any key has dates. */
  boolean hasDates() {
    return keys.stream().anyMatch(Key::isDates);
  }

  /**
   * The points for data with some rows. Each has a number for each key, or for each of its dates.
   *
   * @param own the test's parameters
   * @param counts how many numbers each key has
   * @param firstOnly whether one point is enough, to see the regression's shape
   */
  List<double[]> points(
      Map<Parameter, String> own, int rows, List<Integer> counts, boolean firstOnly) {
    List<double[]> points = List.of(new double[0]);
    for (int k = 0; k < keys.size(); k++) {
      Key key = keys.get(k);
      String fixed = own.getOrDefault(key.parameter(), FREE);
      List<Double> values = key.isDates() ? dates(UnknownDate.TRIM.in(own), rows) : key.values;
      for (int i = 0; i < counts.get(k); i++) {
        List<Double> choices =
            Key.isFree(fixed)
                ? values
                : List.of(
                    fixedValue(
                        key, fixed.split("\\|", -1)[i], firstOnly ? Integer.MAX_VALUE : rows));
        if ((double) points.size() * choices.size() / (i + 1) > MOST_POINTS && !firstOnly) {
          throw new InvalidInputException(
              key.count.origin()
                  + ": the search has over "
                  + Numbers.grouped(MOST_POINTS)
                  + " points, too many to finish; use fewer values or rows, a larger trimming, or fix a key");
        }
        points = extended(points, choices, i > 0 && Key.isFree(fixed), firstOnly);
      }
      if (points.isEmpty()) {
        throw new InvalidInputException(
            key.count.origin()
                + ": the trimming leaves no room for the dates; use a smaller one, or more rows");
      }
    }
    return points;
  }

  /** A later date is at least two rows after the one before it. */
  private static List<double[]> extended(
      List<double[]> points, List<Double> values, boolean later, boolean firstOnly) {
    return points.stream()
        .flatMap(
            point ->
                values.stream()
                    .filter(value -> !later || value >= point[point.length - 1] + 2)
                    .map(
                        value ->
                            DoubleStream.concat(Arrays.stream(point), DoubleStream.of(value))
                                .toArray()))
        .limit(firstOnly ? 1 : Long.MAX_VALUE)
        .toList();
  }

  private static List<Double> dates(double trim, int rows) {
    int cut = Math.max(1, UnknownDate.part(trim, rows));
    return IntStream.rangeClosed(cut + 1, rows - cut).asDoubleStream().boxed().toList();
  }

  /** A date is a row's number, or the share of the rows before it. */
  private static double fixedValue(Key key, String text, int rows) {
    double value = Values.number(text);
    if (!key.isDates()) {
      return value;
    }
    double row = value < 1 ? Math.round(value * rows) + 1 : value;
    if (row < 2 || row > rows || row != Math.rint(row)) {
      throw new InvalidInputException(
          key.name
              + " "
              + text
              + " is not a row from 2 to "
              + rows
              + "; give the first row of the new segment, or the share of the rows before it");
    }
    return row;
  }
}
