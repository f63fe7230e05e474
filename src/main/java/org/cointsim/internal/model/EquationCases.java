package org.cointsim.internal.model;

import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Spelling;
import org.cointsim.model.EquationCase;

/** The cases outside Johansen's methods, where {@code const} and {@code trend} assume no drift. */
public final class EquationCases {
  /** The cases of a regression with a polynomial in time. */
  public static final List<EquationCase> POLYNOMIAL =
      List.of(
          EquationCase.NONE,
          EquationCase.CONST,
          EquationCase.CONST_DRIFT,
          EquationCase.TREND,
          EquationCase.QUADRATIC);

  private EquationCases() {}

  /** The one of some cases that a name means. Throws {@link InvalidInputException} if none. */
  public static EquationCase parse(String given, List<EquationCase> cases) {
    List<String> names = cases.stream().map(EquationCase::toString).toList();
    JohansenCases.refuseNumber(given, names);
    return cases.get(
        names.indexOf(
            Spelling.oneOf(
                "case", given.replaceFirst("(?i)(?<=^const|^trend)[_-]nodrift$", ""), names)));
  }

  /** The one of some cases that a constant means. Throws {@link InvalidInputException} if none. */
  public static EquationCase among(EquationCase given, List<EquationCase> cases) {
    return parse(given.toString(), cases);
  }

  /** What a case fits, and what it assumes of the data. */
  public static String describe(EquationCase deterministic) {
    return switch (deterministic) {
      case NONE -> "no constant or trend; no drift in the data";
      case RCONST -> "constant, tested with the levels; no drift in the data";
      case CONST -> "constant; no drift in the data";
      case CONST_DRIFT -> "constant; the data drift";
      case RTREND -> "constant, and a trend that is tested with the levels";
      case TREND -> "constant and trend";
      case QUADRATIC -> "constant, trend and squared trend";
    };
  }

  /** What a case fits, for an estimator, which assumes nothing about drift. */
  public static String terms(EquationCase deterministic) {
    return describe(deterministic).replaceFirst(";.*", "");
  }

  /** How many powers of time a case fits, counting the constant and any that is tested. */
  public static int polynomials(EquationCase deterministic) {
    return switch (deterministic) {
      case NONE -> 0;
      case RCONST, CONST, CONST_DRIFT -> 1;
      case RTREND, TREND -> 2;
      case QUADRATIC -> 3;
    };
  }

  /** Whether the last of those powers is tested with the levels. */
  public static boolean hasRestrictedTerm(EquationCase deterministic) {
    return deterministic == EquationCase.RCONST || deterministic == EquationCase.RTREND;
  }
}
