package org.cointsim.internal.table;

import java.io.Serializable;
import org.cointsim.internal.text.Numbers;

/**
 * How a distribution was simulated. With its key, this is enough to repeat it digit for digit.
 *
 * @param replications how many statistics were drawn
 * @param seed the run's seed
 * @param method {@link #LEGENDRE}, {@link #RANDOM_WALK}, {@link #EXTRAPOLATED} or {@link #FINITE}
 * @param terms the Legendre terms, or 0
 * @param steps the random walk's steps, or 0
 * @param samplerVersion tells apart samplers that would give other draws for the same settings
 * @param arithmetic the precision of the kernels
 */
public record Provenance(
    long replications,
    long seed,
    String method,
    int terms,
    int steps,
    int samplerVersion,
    Arithmetic arithmetic)
    implements Serializable {
  /** The limit, by a Legendre expansion. */
  public static final String LEGENDRE = "legendre";

  /** The textbook approximation to the limit. */
  public static final String RANDOM_WALK = "random_walk";

  /** The limit of a minimum over dates, extrapolated from a grid of some steps. */
  public static final String EXTRAPOLATED = "extrapolated";

  /** The statistic itself, on Gaussian samples of its null, of the key's sample size. */
  public static final String FINITE = "finite";

  /** A statistic of a Java caller's, on that caller's process. */
  public static final String OWN = "own";

  /** A simulation in double precision. */
  public Provenance(
      long replications, long seed, String method, int terms, int steps, int samplerVersion) {
    this(replications, seed, method, terms, steps, samplerVersion, Arithmetic.DOUBLE);
  }

  /** The same in some arithmetic. */
  public Provenance in(Arithmetic other) {
    return new Provenance(replications, seed, method, terms, steps, samplerVersion, other);
  }

  /** The same with some replications. */
  public Provenance of(long other) {
    return new Provenance(other, seed, method, terms, steps, samplerVersion, arithmetic);
  }

  /** The same from another seed. */
  public Provenance seeded(long other) {
    return new Provenance(replications, other, method, terms, steps, samplerVersion, arithmetic);
  }

  /**
   * The relative error of a quantile that more replications would not remove, in a cell of some
   * variables. docs/validation/further-tests.md has the measurements.
   */
  public double gridError(int variables) {
    return method.equals(EXTRAPOLATED)
        ? Math.max(2, 30 * Math.sqrt((double) variables / steps)) / steps
        : 0;
  }

  /** Whether its arithmetic is single. */
  public boolean isSingle() {
    return arithmetic != Arithmetic.DOUBLE;
  }

  /** The provenance in words, such as {@code 1,000,000 replications, seed 1, 88 Legendre terms}. */
  @Override
  public String toString() {
    return Numbers.counted(replications, "replication")
        + ", seed "
        + seed
        + (terms > 0 ? ", " + terms + " Legendre terms" : "")
        + (steps > 0 ? ", random walks of " + Numbers.grouped(steps) + " steps" : "")
        + (method.equals(EXTRAPOLATED) ? ", extrapolated" : "")
        + (method.equals(FINITE) ? ", on Gaussian samples of the null" : "")
        + (isSingle() ? ", in single precision" : "")
        + (arithmetic == Arithmetic.LANCZOS ? " (lanczos)" : "");
  }
}
