package org.cointsim.inference;

import java.util.List;
import org.cointsim.data.Series;
import org.cointsim.internal.method.roots.RootBounds;
import org.cointsim.internal.method.roots.RootBoundsDefinition;
import org.cointsim.internal.method.roots.RootBoundsProcedure;
import org.cointsim.internal.method.roots.SpectrumSpec;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.model.Case;

/**
 * The latent-root bounds tests of Phillips and Ouliaris (1988). Instances are immutable.
 *
 * <pre>{@code
 * RootBoundsTest.Result result = RootBoundsTest.withDefaults().test(data);
 * double upper = result.unitFree().ratio(1).upper();
 * boolean cointegrated = result.decision(1) == RootBoundsTest.Decision.REJECT;
 * }</pre>
 *
 * <p>With m cointegrating relations, the long-run covariance matrix Σ of the differences has m
 * roots of zero. The test puts one-sided confidence bounds on the smallest roots, and asks whether
 * they are negligible. docs/methods/root-bounds.md has the formulas.
 */
public final class RootBoundsTest {
  private final Settings settings;
  private final RootBoundsProcedure spec;

  private RootBoundsTest(Settings settings) {
    this.settings = settings;
    spec = RootBoundsDefinition.spec(settings);
  }

  private <T> RootBoundsTest with(Option<T> option, T value) {
    return new RootBoundsTest(settings.with(option, value));
  }

  /** The test of levels that may drift, with ⌊T^0.6⌋ ordinates and z = 1.645. */
  public static RootBoundsTest withDefaults() {
    return new RootBoundsTest(Settings.NONE);
  }

  /** Sets k, the number of periodogram ordinates: from half the series to under half of T. */
  public RootBoundsTest withOrdinates(int count) {
    return with(RootBoundsDefinition.ORDINATES, SpectrumSpec.DEFAULTS.withCount(count));
  }

  /** Sets k to T to a power between 0 and 1, rounded down. */
  public RootBoundsTest withOrdinatePower(double power) {
    return with(RootBoundsDefinition.ORDINATES, SpectrumSpec.DEFAULTS.withPower(power));
  }

  /** Sets the normal point of the one-sided bounds, such as 1.645 for 95%. */
  public RootBoundsTest withZ(double z) {
    return with(RootBoundsDefinition.Z, z);
  }

  /** Sets whether the series may drift. If not, the ordinate at frequency zero is used too. */
  public RootBoundsTest withDrift(boolean drift) {
    return with(RootBoundsDefinition.CASE, drift ? Case.CONST : Case.NONE);
  }

  /** Sets whether the data are already stationary. The null is then that their MA is invertible. */
  public RootBoundsTest withDifferenced(boolean differenced) {
    return with(RootBoundsDefinition.DIFFERENCED, differenced);
  }

  /**
   * Finds the roots. With one series, this tests for a unit root.
   *
   * @throws org.cointsim.InvalidInputException if the ordinates do not suit the sample, or a series
   *     is constant, a straight line or collinear with others
   */
  public Result test(Series data) {
    return RootBounds.of(spec.spec(), spec.z(), data);
  }

  /** What bounds say of the null that some roots are not zero. */
  public enum Decision {
    /** The upper bound is under the cut-off: evidence of cointegration. */
    REJECT,
    /** The lower bound is over the cut-off: evidence against it. */
    ACCEPT,
    /** The cut-off lies between the bounds. */
    INCONCLUSIVE
  }

  /**
   * An estimate and its two one-sided bounds.
   *
   * @param value the estimate
   * @param lower its lower bound, which may be negative
   * @param upper its upper bound
   */
  public record Bounds(double value, double lower, double upper) {
    /** The decision against a cut-off. */
    public Decision against(double cutoff) {
      if (upper < cutoff) {
        return Decision.REJECT;
      }
      return lower > cutoff ? Decision.ACCEPT : Decision.INCONCLUSIVE;
    }
  }

  /** The roots of one matrix. For use, not for implementing. */
  public interface Roots {
    /** The roots, from the smallest up. */
    double[] values();

    /** The sum of the m smallest, for m from 1 to n: (13), or (18) and (19). */
    Bounds sum(int m);

    /**
     * That sum's share of all the roots, for m from 1 to n − 1: (14) and (15), or (20) and (21).
     */
    Bounds ratio(int m);
  }

  /** The roots of a sample. For use, not for implementing. */
  public interface Result {
    /** T, the number of differences. */
    int observations();

    /** k, the number of ordinates. */
    int ordinates();

    /** The roots of R, which do not depend on the series' units. */
    Roots unitFree();

    /** The roots of the estimate of Σ. */
    Roots sigma();

    /**
     * The paper's decision on the null of fewer than m relations: the unit-free ratio against
     * 0.10/n. Where m is n, as with one series, it is the unit-free sum against 0.05.
     */
    Decision decision(int m);

    /** Why the bounds may mislead on these data. */
    List<String> notices();
  }
}
