package org.cointsim.internal.study;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a study leaves out or takes on trust, gathered into a notice for each reason. */
final class Omissions {
  private static final int MOST_NAMED = 4;

  private final Map<String, Set<String>> subjects = new LinkedHashMap<>();

  /** Notes that a measure of a quantity is not given. */
  void add(Measure measure, Tallied tallied, String reason) {
    note(measure + " is not given for %s: " + reason, tallied);
  }

  /** Notes a quantity, for the place of the first {@code %s} in a sentence. */
  void note(String sentence, Tallied tallied) {
    String words = tallied.quantity().wording().tested();
    subjects
        .computeIfAbsent(sentence, unused -> new LinkedHashSet<>())
        .add(
            tallied.quantity().statistic()
                + (words.isEmpty() ? "" : " (" + words + ")")
                + " of '"
                + tallied.procedure()
                + "'");
  }

  List<String> notices() {
    return subjects.entrySet().stream()
        .map(
            entry -> {
              int more = entry.getValue().size() - MOST_NAMED;
              String named =
                  String.join(", ", entry.getValue().stream().limit(MOST_NAMED).toList());
              return String.join(
                  named + (more > 0 ? " and " + more + " more" : ""),
                  entry.getKey().split("%s", 2));
            })
        .toList();
  }
}
