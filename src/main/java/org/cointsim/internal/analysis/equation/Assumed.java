package org.cointsim.internal.analysis.equation;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.checks.Checks;

/** What a test assumes of the data, unless it says otherwise. */
final class Assumed {
  private Assumed() {}

  /** A test does not assume away what its title or its null says that it looks for. */
  static Set<Assumption> by(
      String title, String nullHypothesis, Subject subject, Correction correction) {
    Set<Assumption> assumes = EnumSet.copyOf(Checks.USUAL);
    String words = (title + " " + nullHypothesis).toLowerCase(Locale.ROOT);
    if (nullHypothesis.matches("(?i)(cointegrat|(level.|trend.)?stationar).*")) {
      assumes.add(Assumption.SHORT_MEMORY);
    } else if (words.contains("explosive") || words.contains("bubble")) {
      assumes.removeAll(Set.of(Assumption.NO_EXPLOSIVE_ROOT, Assumption.NO_SECOND_UNIT_ROOT));
    } else if (words.contains("season")) {
      assumes.removeAll(Set.of(Assumption.NO_SEASONAL_ROOTS, Assumption.NO_SEASONS));
    } else {
      assumes.addAll(Checks.OF_UNIT_ROOTS);
      if (correction.hasBandwidth()) {
        assumes.add(Assumption.MILD_CORRELATION);
      }
    }
    if (subject == Subject.CONDITIONAL) {
      assumes.add(Assumption.NO_FEEDBACK);
    }
    return assumes;
  }
}
