package org.cointsim.model.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.internal.Numbers;
import org.cointsim.model.EquationCase;
import org.cointsim.model.EquationStatistic;

/** The tests that look at one relation, or at known ones, and what each has tables for. */
public enum EquationKind {
  ADF("Dickey-Fuller test of a unit root"),
  ENGLE_GRANGER("Engle-Granger test of no cointegration"),
  PHILLIPS_OULIARIS("Phillips-Ouliaris test of no cointegration"),
  HORVATH_WATSON("Horvath-Watson test of no cointegration, against known vectors"),
  ARDL_BOUNDS("Pesaran-Shin-Smith bounds test of no level relationship");

  private final String title;

  EquationKind(String title) {
    this.title = title;
  }

  /** The test with a name, if it is one of these. */
  public static Optional<EquationKind> named(String name) {
    return Arrays.stream(values()).filter(kind -> kind.toString().equals(name)).findFirst();
  }

  /** The test and its null, in words. */
  public String title() {
    return title;
  }

  /** Whether it tests one series, or one regression's residuals, for a unit root. */
  public boolean testsUnitRoot() {
    return this != HORVATH_WATSON && this != ARDL_BOUNDS;
  }

  /** Whether a criterion chooses its lags unless they are given. */
  public boolean choosesLags() {
    return this == ADF || this == ENGLE_GRANGER;
  }

  /** The statistics that have tables, in the order of printing. */
  public List<EquationStatistic> statistics() {
    return switch (this) {
      case HORVATH_WATSON -> List.of(EquationStatistic.WALD);
      case ARDL_BOUNDS ->
          List.of(
              EquationStatistic.F_LOWER,
              EquationStatistic.F_UPPER,
              EquationStatistic.T_LOWER,
              EquationStatistic.T_UPPER);
      default -> List.of(EquationStatistic.TAU, EquationStatistic.Z);
    };
  }

  /** The cases, in the order of printing. */
  public List<EquationCase> cases() {
    return switch (this) {
      case HORVATH_WATSON -> List.of(EquationCase.NONE, EquationCase.CONST, EquationCase.TREND);
      case ARDL_BOUNDS ->
          List.of(
              EquationCase.NONE,
              EquationCase.RCONST,
              EquationCase.CONST,
              EquationCase.RTREND,
              EquationCase.TREND);
      default -> EquationCases.POLYNOMIAL;
    };
  }

  /** What a case fits and assumes, with its number in the test's own literature. */
  public String describe(EquationCase deterministic) {
    String terms = EquationCases.describe(deterministic);
    int place = cases().indexOf(deterministic);
    if (this == ARDL_BOUNDS) {
      return terms
          + " (Pesaran, Shin and Smith's case "
          + List.of("I", "II", "III", "IV", "V").get(place)
          + ")";
    }
    return testsUnitRoot() && place < (this == ADF ? 4 : 3)
        ? terms + " (Hamilton's case " + (place + 1) + ")"
        : terms;
  }

  /** What the trends and the exogenous variables of a table's key mean here, in words. */
  public String describeSize(int trends, int exogenous) {
    return Stream.of(describeTrends(trends), describeExogenous(exogenous))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** What a key's trends mean here, in words, if anything. */
  public String describeTrends(int trends) {
    return this == ARDL_BOUNDS ? "" : Numbers.counted(trends, "variable");
  }

  /** What its exogenous variables mean, if anything. */
  public String describeExogenous(int exogenous) {
    return testsUnitRoot()
        ? ""
        : Numbers.counted(exogenous, this == ARDL_BOUNDS ? "regressor" : "known vector");
  }

  /** The name on the command line and in files, such as {@code engle-granger}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
