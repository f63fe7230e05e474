package org.cointsim.model.internal;

import java.util.List;
import org.cointsim.internal.Spelling;
import org.cointsim.model.Case;

/** The cases outside Johansen's methods, where {@code const} and {@code trend} assume no drift. */
public final class EquationCases {
  /** The cases of a regression with a polynomial in time. */
  public static final List<Case> POLYNOMIAL =
      List.of(Case.NONE, Case.CONST, Case.CONST_DRIFT, Case.TREND, Case.QUADRATIC);

  private EquationCases() {}

  /** The one of some cases that a name means. Throws {@link InvalidInputException} if none. */
  public static Case parse(String given, List<Case> cases) {
    List<String> names = cases.stream().map(Case::toString).toList();
    JohansenCases.refuseNumber(given, names);
    return cases.get(
        names.indexOf(
            Spelling.oneOf(
                "case", given.replaceFirst("(?i)(?<=^const|^trend)[_-]nodrift$", ""), names)));
  }

  /** The one of some cases that a constant means. Throws {@link InvalidInputException} if none. */
  public static Case among(Case given, List<Case> cases) {
    return parse(given.toString(), cases);
  }

  /** What a case fits, and what it assumes of the data. */
  public static String describe(Case deterministic) {
    return switch (deterministic) {
      case NONE -> "no constant or trend; no drift in the data";
      case RCONST -> "constant, tested with the levels; no drift in the data";
      case CONST, CONST_NODRIFT -> "constant; no drift in the data";
      case CONST_DRIFT -> "constant; the data drift";
      case RTREND -> "constant, and a trend that is tested with the levels";
      case TREND, TREND_NODRIFT -> "constant and trend";
      case QUADRATIC -> "constant, trend and squared trend";
    };
  }

  /** What a case fits, for an estimator, which assumes nothing about drift. */
  public static String terms(Case deterministic) {
    return describe(deterministic).replaceFirst(";.*", "");
  }

  /** How many powers of time a case fits, counting the constant and any that is tested. */
  public static int polynomials(Case deterministic) {
    return switch (deterministic) {
      case NONE -> 0;
      case RCONST, CONST, CONST_NODRIFT, CONST_DRIFT -> 1;
      case RTREND, TREND, TREND_NODRIFT -> 2;
      case QUADRATIC -> 3;
    };
  }
}
