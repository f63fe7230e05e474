package org.cointsim.internal.report;

import java.util.List;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.text.Numbers;

/** The wording that the conclusions of reports share. */
public final class Sentences {
  /** The level of a conclusion, unless the user chose others. */
  public static final double USUAL_LEVEL = 0.05;

  private Sentences() {}

  /** The level that a conclusion speaks of: the usual one, or else the user's first. */
  public static double level(List<Double> levels) {
    return levels.isEmpty() || levels.contains(USUAL_LEVEL) ? USUAL_LEVEL : levels.get(0);
  }

  /** Such as "At 5%, ". */
  public static String at(double level) {
    return "At " + Numbers.percent(level) + ", ";
  }

  /** Such as "rejects rank 0 (p = 0.0123)". */
  public static String decision(TestOutcome outcome, String nullHypothesis, double level) {
    return outcome.hasPValue()
        ? (outcome.rejects(level) ? "rejects " : "does not reject ")
            + nullHypothesis
            + " "
            + pValue(PValueReport.rounded(outcome))
        : "has no p-value for " + nullHypothesis;
  }

  /** A sentence on whether a test rejects its null at the usual level. */
  public static String of(String nullHypothesis, double pValue) {
    return at(USUAL_LEVEL)
        + "the null hypothesis \""
        + nullHypothesis
        + (pValue <= USUAL_LEVEL ? "\" is rejected " : "\" is not rejected ")
        + pValue(PValueReport.rounded(pValue))
        + ".";
  }

  /** The same for each of some tests. */
  public static List<String> of(List<ChiSquaredTest> tests) {
    return tests.stream().map(test -> of(test.nullHypothesis(), test.pValue())).toList();
  }

  /** A p-value, or a bound on one, in parentheses. */
  public static String pValue(String spelled) {
    return "(p "
        + (spelled.matches("[<>].*")
            ? spelled.charAt(0) + " " + spelled.substring(1)
            : "= " + spelled)
        + ")";
  }
}
