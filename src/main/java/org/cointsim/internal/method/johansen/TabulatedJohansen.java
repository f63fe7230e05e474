package org.cointsim.internal.method.johansen;

import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;

/** The tables of Johansen's trace and max-eigenvalue statistics: the limits, and finite samples. */
public record TabulatedJohansen() implements TabulatedTest {
  public static final String NAME = "johansen";
  public static final TestStatistic TRACE =
      TestStatistic.of(
          "trace",
          Tail.UPPER,
          "Johansen's trace test: rank r against full rank, for n series and n - r trends");
  public static final TestStatistic MAXEIG =
      TestStatistic.of(
          "maxeig",
          Tail.UPPER,
          "Johansen's max-eigenvalue test: rank r against r + 1, for n series and n - r trends");

  /** The common trends under the null. */
  public static final Parameter TRENDS = Parameter.counting("trend", Parameter.TRENDS);

  /** The weakly exogenous I(1) variables. */
  public static final Parameter EXOGENOUS =
      new Parameter("exogenous", Parameter.EXOGENOUS, "exogenous", "exogenous", true);

  private static final List<Dimension> DIMENSIONS =
      List.of(
          Dimension.counted(TRENDS, "1..12", "the series minus the rank under the null", "trends"),
          Dimension.counted(EXOGENOUS, "0", "the weakly exogenous I(1) variables", "exogenous"));

  /** The key of a limit. */
  public static TableKey key(Statistic statistic, Case deterministic, int trends, int exogenous) {
    return new TabulatedJohansen()
        .key(
            deterministic,
            statistic == Statistic.TRACE ? TRACE : MAXEIG,
            List.of(trends, exogenous));
  }

  /** All the I(1) variables of a cell. */
  public static int variables(TableKey key) {
    return key.get(TRENDS) + key.get(EXOGENOUS);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<TestStatistic> statistics() {
    return List.of(TRACE, MAXEIG);
  }

  @Override
  public List<Case> cases() {
    return JohansenCases.ALL;
  }

  @Override
  public List<Case> casesWithBreaks() {
    return List.of(Case.RCONST, Case.CONST_NODRIFT, Case.RTREND, Case.TREND_NODRIFT);
  }

  @Override
  public Case parseCase(String name) {
    return JohansenCases.parse(name);
  }

  @Override
  public String describeCase(Enum<?> deterministic) {
    return JohansenCases.describe((Case) deterministic);
  }

  @Override
  public List<Dimension> dimensions() {
    return DIMENSIONS;
  }

  @Override
  public String panel(TableKey key) {
    return key.get(EXOGENOUS) > 0 ? ", " + key.get(EXOGENOUS) + " weakly exogenous" : "";
  }

  @Override
  public int usualLags() {
    return 2;
  }

  @Override
  public void requireParameters(TableKey key) {
    int trends = key.get(TRENDS);
    int exogenous = key.get(EXOGENOUS);
    if (trends < 1 || exogenous < 0) {
      throw new InvalidInputException(
          "trends (the series minus the rank under the null) must be 1 or more, and exogenous 0 or more, not "
              + trends
              + " and "
              + exogenous);
    }
    if (trends > Limit.MOST_VARIABLES - exogenous) {
      throw new InvalidInputException(
          "trends + exogenous can be at most "
              + Limit.MOST_VARIABLES
              + ", not "
              + trends
              + " + "
              + exogenous
              + "; ask for a smaller system");
    }
    if (lacks(key)) {
      throw new InvalidInputException(
          "case "
              + key.deterministic()
              + " has no table with exogenous variables, because its limit then depends on the drift; use "
              + (key.deterministic() == Case.CONST
                  ? "const_nodrift"
                  : "trend_nodrift, const_nodrift")
              + " or rtrend, whichever fits the data");
    }
  }

  @Override
  public boolean lacks(TableKey key) {
    return key.get(EXOGENOUS) > 0 && !JohansenCases.allowsExogenous((Case) key.deterministic());
  }

  @Override
  public Optional<Limit> limit() {
    return Optional.of(
        new Limit(
            List.of(
                "johansen.h5", "johansen-exogenous.h5", "johansen-large.h5", "johansen-largest.h5"),
            NAME,
            TabulatedJohansen::variables,
            1,
            JohansenCell::newSampler));
  }

  @Override
  public FiniteSamples finite() {
    return new JohansenFinite();
  }

  /** A statistic's spread, relative to its size, shrinks with the root of the entries in M. */
  @Override
  public int histogramBits(TableKey key) {
    int size = (int) Math.ceil(Math.sqrt((double) key.get(TRENDS) * variables(key)));
    return 8 + Integer.SIZE - Integer.numberOfLeadingZeros(size);
  }
}
