package org.cointsim.table.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cointsim.internal.Numbers;
import org.cointsim.model.Case;
import org.cointsim.model.EquationCase;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.Statistic;
import org.cointsim.model.internal.EquationKind;

/**
 * Which distribution a table's row holds.
 *
 * @param test the test's name on the command line
 * @param deterministic the deterministic case: a {@link Case} or an {@link EquationCase}, as the
 *     test has it
 * @param trends the common trends under the null
 * @param exogenous the weakly exogenous I(1) variables
 * @param sampleSize the observations of a finite-sample table, or 0 for the limit
 * @param lags the VAR order in levels of a finite-sample table, or 0 for the limit
 * @param statistic likewise a {@link Statistic} or an {@link EquationStatistic}
 */
public record TableKey(
    String test,
    Enum<?> deterministic,
    int trends,
    int exogenous,
    int sampleSize,
    int lags,
    Enum<?> statistic)
    implements Serializable {
  /** The statistics of every test. */
  public static final List<Enum<?>> STATISTICS =
      Stream.<Enum<?>>concat(Stream.of(Statistic.values()), Stream.of(EquationStatistic.values()))
          .toList();

  /** The key of a limiting distribution. */
  public static TableKey limit(
      String test, Enum<?> deterministic, int trends, int exogenous, Enum<?> statistic) {
    return new TableKey(test, deterministic, trends, exogenous, 0, 0, statistic);
  }

  /** A test's case with a stored name. Throws {@link IllegalArgumentException} if it has none. */
  public static Enum<?> caseNamed(String test, String name) {
    String constant = name.toUpperCase(Locale.ROOT);
    return EquationKind.named(test).isPresent()
        ? EquationCase.valueOf(constant)
        : Case.valueOf(constant);
  }

  /** Likewise for its statistic. */
  public static Enum<?> statisticNamed(String test, String name) {
    String constant = name.toUpperCase(Locale.ROOT);
    return EquationKind.named(test).isPresent()
        ? EquationStatistic.valueOf(constant)
        : Statistic.valueOf(constant);
  }

  /** The case of one of Johansen's cells. */
  public Case johansenCase() {
    return (Case) deterministic;
  }

  /** Its statistic. */
  public Statistic johansenStatistic() {
    return (Statistic) statistic;
  }

  /** The case of a single-equation cell. */
  public EquationCase equationCase() {
    return (EquationCase) deterministic;
  }

  /** Its statistic. */
  public EquationStatistic equationStatistic() {
    return (EquationStatistic) statistic;
  }

  /** The same cell's other statistic. */
  public TableKey with(Enum<?> other) {
    return new TableKey(test, deterministic, trends, exogenous, sampleSize, lags, other);
  }

  /** All the I(1) variables involved. */
  public int variables() {
    return trends + exogenous;
  }

  /** The key in words, such as {@code johansen trace, case const, 3 trends}. */
  @Override
  public String toString() {
    return test
        + " "
        + statistic
        + ", case "
        + deterministic
        + ", "
        + EquationKind.named(test)
            .map(kind -> kind.describeSize(trends, exogenous))
            .orElse(
                Numbers.counted(trends, "trend")
                    + (exogenous > 0 ? ", " + exogenous + " exogenous" : ""))
        + describeSample();
  }

  /** Nothing for a limit, and else words such as {@code , T = 50, 2 lags (1 in differences)}. */
  public String describeSample() {
    return sampleSize == 0
        ? ""
        : ", T = "
            + sampleSize
            + ", "
            + Numbers.counted(lags, "lag")
            + " ("
            + (lags - 1)
            + " in differences)";
  }
}
