package org.cointsim.internal.method.roots;

import java.util.ArrayList;
import java.util.List;
import org.cointsim.inference.RootBoundsTest;

/** What the bounds tests conclude, in words. */
final class RootVerdicts {
  /** The further cut-offs by which Phillips and Ouliaris (1988) grade the evidence of a root. */
  private static final double VERY_SMALL = 0.01;

  private static final double LARGE = 0.10;

  private RootVerdicts() {}

  /** The conclusion of each unit-free rule for the m smallest roots. */
  static List<String> lines(RootBounds bounds, int m) {
    int n = bounds.data().names().size();
    String nullHypothesis =
        m == 1 ? "no cointegration" : "fewer than " + m + " cointegrating relations";
    String alternative =
        m == 1 ? "cointegration" : m + " cointegrating relations" + (m < n ? " or more" : "");
    if (n == 1) {
      nullHypothesis = "a unit root";
      alternative = "stationarity";
    }
    if (bounds.spec().differenced() && m == 1) {
      nullHypothesis = "an invertible moving average";
      alternative = "a unit root in the moving average";
    }
    List<String> lines = new ArrayList<>();
    if (m < n) {
      lines.add(
          "The 0.10/n rule"
              + switch (bounds.decision(RootRule.RATIO_RULE, m)) {
                case REJECT -> " rejects";
                case ACCEPT -> " accepts";
                case INCONCLUSIVE -> " is inconclusive about";
              }
              + " the null of "
              + nullHypothesis
              + ".");
    }
    RootBoundsTest.Bounds root = bounds.unitFree().sum(m);
    lines.add(
        (m == 1 ? "The root's bounds " : "The bounds on " + m + " roots ")
            + switch (bounds.decision(RootRule.ROOT_RULE, m)) {
              case REJECT ->
                  "are "
                      + (root.upper() < VERY_SMALL ? "very " : "")
                      + "strong evidence of "
                      + alternative;
              case ACCEPT ->
                  (root.lower() > LARGE ? "strongly " : "")
                      + "favour the null of "
                      + nullHypothesis;
              case INCONCLUSIVE -> "are inconclusive about the null of " + nullHypothesis;
            }
            + ".");
    return lines;
  }
}
