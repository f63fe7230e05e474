package org.cointsim.table.internal;

import java.io.Serializable;
import org.cointsim.internal.Numbers;

/**
 * How a distribution was simulated. With its key, this is enough to repeat it digit for digit.
 *
 * @param replications how many statistics were drawn
 * @param seed the run's seed
 * @param method {@link #LEGENDRE}, {@link #RANDOM_WALK} or {@link #FINITE}
 * @param terms the Legendre terms, or 0
 * @param steps the random walk's steps, or 0
 * @param samplerVersion rises whenever the same settings would give other draws
 */
public record Provenance(
    long replications, long seed, String method, int terms, int steps, int samplerVersion)
    implements Serializable {
  /** The limit, by a Legendre expansion. */
  public static final String LEGENDRE = "legendre";

  /** The textbook approximation to the limit. */
  public static final String RANDOM_WALK = "random_walk";

  /** The statistic itself, on Gaussian random walks of the key's sample size. */
  public static final String FINITE = "finite";

  /** The provenance in words, such as {@code 1,000,000 replications, seed 1, 88 Legendre terms}. */
  @Override
  public String toString() {
    return Numbers.counted(replications, "replication")
        + ", seed "
        + seed
        + (terms > 0 ? ", " + terms + " Legendre terms" : "")
        + (steps > 0 ? ", random walks of " + Numbers.grouped(steps) + " steps" : "")
        + (method.equals(FINITE) ? ", on Gaussian random walks" : "");
  }
}
