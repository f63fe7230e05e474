package org.cointsim.internal.model;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Spelling;
import org.cointsim.model.Case;
import org.cointsim.model.EquationCase;

/** The seven cases of Johansen's tests: their names, and what each fits and assumes. */
public final class JohansenCases {
  /** The cases, from the fewest deterministic terms to the most. */
  public static final List<Case> ALL = List.of(Case.values());

  /** The cases 1, 2 and 3 of Hamilton (1994), section 20.3. */
  private static final List<Case> HAMILTON = List.of(Case.NONE, Case.CONST_NODRIFT, Case.CONST);

  private JohansenCases() {}

  /** The case with a name or a Hamilton alias. Throws {@link InvalidInputException} if none. */
  public static Case parse(String given) {
    Map<String, Case> names = names();
    refuseNumber(given, names.keySet());
    if (given.strip().equalsIgnoreCase(EquationCase.CONST_DRIFT.toString())) {
      // The nearest name, const_nodrift, means the opposite.
      throw new InvalidInputException(
          "Johansen's methods have no case const_drift; use const, in which the data drift");
    }
    return Objects.requireNonNull(
        names.get(Spelling.oneOf("case", given, List.copyOf(names.keySet()))));
  }

  /** The cases by each of their names. */
  public static Map<String, Case> names() {
    Map<String, Case> names = new LinkedHashMap<>();
    ALL.forEach(c -> names.put(c.toString(), c));
    HAMILTON.forEach(c -> names.put("hamilton" + (HAMILTON.indexOf(c) + 1), c));
    return names;
  }

  /** What a case fits, what it assumes of the data, and its number in Hamilton if it has one. */
  public static String describe(Case deterministic) {
    String terms =
        switch (deterministic) {
          case NONE -> "no constant or trend; no drift in the data";
          case RCONST -> "constant in the cointegrating relations only; no drift in the data";
          case CONST -> "unrestricted constant; the data drift";
          case CONST_NODRIFT -> "unrestricted constant; no drift in the data";
          case RTREND -> "unrestricted constant, trend in the cointegrating relations only";
          case TREND -> "unrestricted constant and trend; quadratic trend in the data";
          case TREND_NODRIFT -> "unrestricted constant and trend; no quadratic trend in the data";
        };
    int hamilton = HAMILTON.indexOf(deterministic) + 1;
    return hamilton == 0 ? terms : terms + " (Hamilton's case " + hamilton + ")";
  }

  /** How many of the constant and the trend a case fits without restriction. */
  public static int unrestrictedTerms(Case deterministic) {
    return switch (deterministic) {
      case NONE, RCONST -> 0;
      case CONST, CONST_NODRIFT, RTREND -> 1;
      case TREND, TREND_NODRIFT -> 2;
    };
  }

  /** Whether a case also fits the next of those terms, inside the cointegrating relations. */
  public static boolean hasRestrictedTerm(Case deterministic) {
    return deterministic == Case.RCONST || deterministic == Case.RTREND;
  }

  /** The powers of time that a case fits, restricted or not. */
  public static int powers(Case deterministic) {
    return unrestrictedTerms(deterministic) + (hasRestrictedTerm(deterministic) ? 1 : 0);
  }

  /**
   * Whether a case has a table for partial systems. Where a drift dominates, the limit depends on
   * how it is shared between the modelled and the exogenous variables.
   */
  public static boolean allowsExogenous(Case deterministic) {
    return deterministic != Case.CONST && deterministic != Case.TREND;
  }

  public static void refuseNumber(String given, Collection<String> names) {
    if (given.strip().matches("-?[0-9.]+\\*?")) {
      throw new InvalidInputException(
          "case '"
              + given
              + "' is ambiguous, because books and programs number the cases differently; choose from: "
              + String.join(", ", names));
    }
  }
}
