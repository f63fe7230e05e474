package org.cointsim.internal.analysis.equation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.Ranges;
import org.cointsim.internal.simulate.Sampler;
import org.cointsim.internal.simulate.Sampling;
import org.cointsim.internal.simulate.TabulatedTest;
import org.cointsim.internal.simulate.finite.RegressionsOnWalks;
import org.cointsim.internal.simulate.limit.EquationLimits;
import org.cointsim.model.EquationCase;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.internal.EquationCases;
import org.cointsim.model.internal.EquationKind;
import org.cointsim.model.internal.Tail;
import org.cointsim.table.internal.Provenance;
import org.cointsim.table.internal.TableKey;

/**
 * The tables of a single-equation test. A key's trends are the variables, and its exogenous
 * variables are Horvath and Watson's known vectors or the regressors of the bounds test.
 *
 * @param kind the test
 */
public record TabulatedEquation(EquationKind kind) implements TabulatedTest {
  private static final int MAX_VARIABLES = 100;

  @Override
  public String name() {
    return kind.toString();
  }

  @Override
  public List<Enum<?>> statistics() {
    return List.copyOf(kind.statistics());
  }

  @Override
  public List<Enum<?>> cases() {
    return List.copyOf(kind.cases());
  }

  @Override
  public EquationCase parseCase(String name) {
    return EquationCases.parse(name, kind.cases());
  }

  @Override
  public String describeStatistic(Enum<?> statistic) {
    boolean corrected = kind == EquationKind.PHILLIPS_OULIARIS;
    return kind.title()
        + ": "
        + switch ((EquationStatistic) statistic) {
          case TAU -> corrected ? "Z_t (tau)" : "the t ratio (tau)";
          case Z -> corrected ? "Z_alpha (z)" : "the normalised coefficient (z)";
          case F_LOWER -> "F, with I(0) regressors (f_lower)";
          case F_UPPER -> "F, with I(1) regressors (f_upper)";
          case T_LOWER -> "t, with I(0) regressors (t_lower)";
          case T_UPPER -> "t, with I(1) regressors (t_upper)";
          default -> statistic.toString();
        };
  }

  @Override
  public String describeCase(Enum<?> deterministic) {
    return kind.describe((EquationCase) deterministic);
  }

  @Override
  public boolean allowsExogenous(Enum<?> deterministic) {
    return true;
  }

  @Override
  public int usualLags() {
    return kind.testsUnitRoot() ? 1 : 2;
  }

  @Override
  public List<Integer> usualTrends() {
    return kind == EquationKind.ADF || kind == EquationKind.ARDL_BOUNDS
        ? List.of(1)
        : Ranges.parse("1..12");
  }

  @Override
  public List<Integer> usualExogenous() {
    return switch (kind) {
      case HORVATH_WATSON -> List.of(1);
      case ARDL_BOUNDS -> Ranges.parse("0..10");
      default -> List.of(0);
    };
  }

  @Override
  public Place place(TableKey key) {
    return switch (kind) {
      case HORVATH_WATSON ->
          new Place(
              ", " + Numbers.counted(key.exogenous(), "known vector"), "variables", key.trends());
      case ARDL_BOUNDS -> new Place("", "regressors", key.exogenous());
      default -> new Place("", "variables", key.trends());
    };
  }

  @Override
  public Optional<String> gap(TableKey key) {
    if (kind == EquationKind.HORVATH_WATSON && key.exogenous() > key.trends()) {
      return Optional.of("there cannot be more known vectors than variables");
    }
    if (key.equationCase() == EquationCase.CONST_DRIFT
        && key.trends() == 1
        && key.equationStatistic() == EquationStatistic.Z) {
      return Optional.of("z has no table for one drifting series, because it then tends to zero");
    }
    return kind == EquationKind.PHILLIPS_OULIARIS && key.trends() == 1 && key.sampleSize() > 0
        ? Optional.of(name() + " has finite-sample tables only for 2 variables or more")
        : Optional.empty();
  }

  @Override
  public void require(TableKey key) {
    requireOffered(key);
    boolean oneTrend = usualTrends().size() == 1;
    if (oneTrend ? key.trends() != 1 : key.trends() < 1) {
      throw new InvalidInputException(
          switch (kind) {
            case ADF ->
                "adf tests one series, so trends must be 1, not "
                    + key.trends()
                    + "; for several, use engle-granger";
            case ARDL_BOUNDS ->
                "ardl-bounds has one dependent series, so trends must be 1, not "
                    + key.trends()
                    + "; give the regressors as --exogenous";
            default -> "trends (the variables) must be 1 or more, not " + key.trends();
          });
    }
    if (kind.testsUnitRoot() && key.exogenous() != 0) {
      throw new InvalidInputException(
          name()
              + " has no exogenous variables; leave --exogenous out, and count every variable in --trends");
    }
    if (key.exogenous() < usualExogenous().get(0)) {
      throw new InvalidInputException(
          name()
              + " has no table for "
              + kind.describeSize(key.trends(), key.exogenous())
              + "; give --exogenous "
              + usualExogenous().get(0)
              + " or more");
    }
    if (variables(key) > MAX_VARIABLES) {
      throw new InvalidInputException(
          name()
              + " takes at most "
              + MAX_VARIABLES
              + " variables, not "
              + variables(key)
              + "; ask for a smaller system");
    }
    Optional<String> gap = gap(key);
    if (gap.isPresent()) {
      throw new InvalidInputException(gap.get() + "; ask for another cell");
    }
    if (key.sampleSize() > 0) {
      RegressionsOnWalks.require(key);
    }
  }

  /** The three unit-root tests have the same limits, which ship once. */
  @Override
  public List<String> shippedFiles() {
    return kind.testsUnitRoot()
        ? List.of("engle-granger-pairs.h5", "engle-granger.h5")
        : List.of(name() + ".h5");
  }

  @Override
  public String shippedAs() {
    return kind.testsUnitRoot() ? EquationKind.ENGLE_GRANGER.toString() : name();
  }

  @Override
  public Provenance plan(List<TableKey> keys, Sampling sampling) {
    return keys.get(0).sampleSize() > 0
        ? RegressionsOnWalks.plan(sampling)
        : EquationLimits.plan(
            keys.stream().mapToInt(this::variables).max().orElseThrow(), sampling);
  }

  @Override
  public Provenance planOnDemand(TableKey key, OptionalLong replications, long seed) {
    if (key.sampleSize() > 0) {
      return RegressionsOnWalks.plan(
          Sampling.of(replications.orElse(RegressionsOnWalks.usualReplications(key)), seed));
    }
    int tens = (variables(key) + 9) / 10;
    return EquationLimits.plan(
        10 * tens,
        Sampling.of(
            replications.orElse(tens <= 2 ? 1_000_000 : tens <= 5 ? 200_000 : 100_000), seed));
  }

  /**
   * A Wald or F statistic's spread, relative to its size, shrinks with the root of its
   * restrictions.
   */
  @Override
  public int histogramBits(TableKey key) {
    int restrictions = key.trends() * Math.max(1, key.exogenous());
    return Tail.of(key.equationStatistic()) == Tail.LOWER
        ? 11
        : 10 + (Integer.SIZE - Integer.numberOfLeadingZeros(restrictions)) / 2;
  }

  @Override
  public Sampler newSampler(List<TableKey> keys, Provenance provenance) {
    return keys.get(0).sampleSize() > 0
        ? RegressionsOnWalks.newSampler(keys)
        : EquationLimits.newSampler(keys, provenance);
  }

  private int variables(TableKey key) {
    return kind == EquationKind.ARDL_BOUNDS ? key.variables() : key.trends();
  }
}
