package org.cointsim.internal.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.CsvText;
import org.cointsim.internal.text.Spelling;

/** Finds the column that a user means. */
final class Names {
  private static final int MOST_LISTED = 20;

  private final List<String> names;
  private final Map<String, List<Integer>> exact;
  private final Map<String, List<Integer>> loose;

  Names(List<String> names) {
    this.names = names;
    exact = places(names::get);
    loose = places(i -> folded(names.get(i)));
  }

  /** The items of a user's list of columns. Commas part them, except inside one of these names. */
  List<String> split(String list) {
    int mostParts =
        loose.keySet().stream().mapToInt(name -> name.split(",", -1).length).max().orElse(1);
    List<String> parts = List.of(list.split(",", -1));
    List<String> items = new ArrayList<>();
    for (int from = 0; from < parts.size(); ) {
      int to = Math.min(parts.size(), from + mostParts);
      while (to > from + 1
          && !loose.containsKey(folded(String.join(",", parts.subList(from, to))))) {
        to--;
      }
      items.add(String.join(",", parts.subList(from, to)).strip());
      from = to;
    }
    return items;
  }

  /** Whether a column has a name, in any letter case. */
  boolean has(String given) {
    return loose.containsKey(folded(given));
  }

  /** The one column with a name: exactly, else in any letter case, else by its number from 1. */
  int find(String given) {
    List<Integer> found = exact.getOrDefault(given, loose.getOrDefault(folded(given), List.of()));
    if (found.size() > 1) {
      throw new InvalidInputException(
          "columns "
              + (found.get(0) + 1)
              + " and "
              + (found.get(1) + 1)
              + " are both named '"
              + given
              + "'; rename one, or give its number instead");
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    if (given.matches("[1-9][0-9]{0,5}") && Integer.parseInt(given) <= names.size()) {
      return Integer.parseInt(given) - 1;
    }
    throw new InvalidInputException(
        "there is no column '"
            + given
            + "'; did you mean '"
            + Spelling.nearest(given, names)
            + "'? The columns are: "
            + listed(names));
  }

  /** Names parted by commas, cut short if there are many. */
  static String listed(List<String> names) {
    return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? ", ..." : "");
  }

  /** Refuses names that are empty or that repeat. */
  static void requireDistinct(List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (name.isBlank() || !seen.add(name)) {
        throw new InvalidInputException(
            "the name '"
                + name
                + "' is empty or is used twice; give each series its own name, and use it once");
      }
    }
  }

  static String folded(String name) {
    return CsvText.unguarded(Normalizer.normalize(name, Normalizer.Form.NFKC).strip())
        .toLowerCase(Locale.ROOT);
  }

  private Map<String, List<Integer>> places(Function<Integer, String> key) {
    return IntStream.range(0, names.size()).boxed().collect(Collectors.groupingBy(key));
  }
}
