package org.cointsim.internal.text;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;

/** Suggestions for mistyped names. */
public final class Spelling {
  private Spelling() {}

  /**
   * The error for a name that is not one of {@code valid}. It lists them all, and suggests one only
   * if the name looks like its start or a slip for it.
   */
  public static InvalidInputException unknown(String kind, String given, Collection<String> valid) {
    String lower = given.strip().toLowerCase(Locale.ROOT);
    List<String> started =
        valid.stream().filter(name -> name.toLowerCase(Locale.ROOT).startsWith(lower)).toList();
    String guess = nearest(lower, started.isEmpty() ? valid : started);
    boolean likely =
        started.size() == 1
            || distance(lower, guess.toLowerCase(Locale.ROOT)) <= Math.max(2, lower.length() / 3);
    return listing(kind, given, likely ? "did you mean '" + guess + "'? Choose" : "choose", valid);
  }

  /** The error for a config's key, which always gives the nearest valid one. */
  public static InvalidInputException unknownKey(
      String kind, String given, Collection<String> valid) {
    return listing(kind, given, "did you mean '" + nearest(given, valid) + "'? Choose", valid);
  }

  private static InvalidInputException listing(
      String kind, String given, String advice, Collection<String> valid) {
    return new InvalidInputException(
        "unknown " + kind + " '" + given + "'; " + advice + " from: " + String.join(", ", valid));
  }

  /** Some choices in words: {@code a, b or c}. */
  public static String listed(List<?> choices) {
    return choices.stream()
        .map(Object::toString)
        .collect(Collectors.joining(", "))
        .replaceFirst(", (?=[^,]*$)", " or ");
  }

  /** The candidate that the fewest single-character edits turn {@code given} into. */
  public static String nearest(String given, Collection<String> candidates) {
    String lower = given.toLowerCase(Locale.ROOT);
    return Collections.min(
        candidates, Comparator.comparingInt(c -> distance(lower, c.toLowerCase(Locale.ROOT))));
  }

  /** The one of some lower-case names that {@code given} is, in any letter case. */
  public static String oneOf(String kind, String given, List<String> names) {
    return names.stream()
        .filter(name -> name.replace('-', '_').equalsIgnoreCase(given.strip().replace('-', '_')))
        .findFirst()
        .orElseThrow(() -> unknown(kind, given, names));
  }

  /** The constant whose lower-case name is {@code given}, in any letter case. */
  public static <E extends Enum<?>> E constant(
      String kind, String given, List<? extends E> constants) {
    List<String> names =
        constants.stream().map(c -> c.toString().toLowerCase(Locale.ROOT)).toList();
    return constants.get(names.indexOf(oneOf(kind, given, names)));
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
