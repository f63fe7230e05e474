package org.cointsim.internal.simulate.cell;

import java.util.OptionalInt;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.table.Levels;
import org.cointsim.internal.text.Complaints;

/**
 * What a user may choose about a simulation. The test fills in the rest.
 *
 * @param replications how many statistics to draw
 * @param seed the run's seed
 * @param terms the Legendre terms, if not chosen by the program
 * @param steps the steps of a random walk to use instead
 */
public record Sampling(long replications, long seed, OptionalInt terms, OptionalInt steps) {
  /** The replications of {@code simulate} when none are given. */
  public static final long DEFAULT_REPLICATIONS = 1_000_000;

  /** The seed when none is given. */
  public static final long DEFAULT_SEED = 1;

  public Sampling {
    requireReplications(replications);
    if (terms.isPresent() && steps.isPresent()) {
      throw new InvalidInputException(
          "terms and steps choose different methods; give only one of them");
    }
  }

  /** Whether the user chose the terms or the steps. */
  public boolean choosesMethod() {
    return terms.isPresent() || steps.isPresent();
  }

  /** Leaves the method to the test. */
  public static Sampling of(long replications, long seed) {
    return new Sampling(replications, seed, OptionalInt.empty(), OptionalInt.empty());
  }

  /** Returns a number of replications if a table can have it, and throws otherwise. */
  public static long requireReplications(long replications) {
    return Complaints.requireWithin(
        "replications", replications, Levels.MIN_REPLICATIONS, Levels.MAX_REPLICATIONS, "");
  }
}
