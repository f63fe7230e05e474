package org.cointsim.internal.simulate.limit;

import java.util.Arrays;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.text.Complaints;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/** Chooses the expansion for a simulation, and recovers it from a table's provenance. */
public final class Expansions {
  /** Part of every limit's provenance. Other draws need a new option, and not a new number here. */
  public static final int SAMPLER_VERSION = 1;

  /** The most draws in one replication, which holds a thread's scratch memory under 200 MB. */
  private static final int MAX_DRAWS = 1_000_000;

  private Expansions() {}

  /** The provenance of a simulation of some variables, with what the user left open filled in. */
  public static Provenance plan(int variables, Sampling sampling, FixedTerms fixed) {
    if (sampling.steps().isPresent() && !fixed.isEmpty()) {
      throw new InvalidInputException(
          "a limit with breaks has no random walk of steps; leave those out, or "
              + Remedy.SAMPLE_SIZE);
    }
    if (sampling.steps().isPresent()) {
      // With fewer steps, no degree of freedom is left beside the levels and three polynomials.
      int steps =
          checked(
              "steps",
              sampling.steps().getAsInt(),
              variables + Expansion.POLYNOMIALS + 1,
              variables);
      return new Provenance(
          sampling.replications(),
          sampling.seed(),
          Provenance.RANDOM_WALK,
          0,
          steps,
          SAMPLER_VERSION);
    }
    int sufficient = Legendre.sufficient(variables, sampling.replications()).terms();
    // The longest segment then resolves the frequencies that the whole would.
    double longest = Arrays.stream(Segmented.lengths(fixed)).max().orElseThrow();
    sufficient =
        fixed.isEmpty()
            ? sufficient
            : Math.max(2 * variables + 4, (int) Math.ceil(longest * sufficient));
    int terms = checked("terms", sampling.terms().orElse(sufficient), variables + 2, variables);
    return new Provenance(
        sampling.replications(), sampling.seed(), Provenance.LEGENDRE, terms, 0, SAMPLER_VERSION);
  }

  /** The expansion of a provenance, in each segment between some breaks. */
  public static Expansion of(Provenance provenance, FixedTerms fixed) {
    if (!fixed.isEmpty()) {
      return new Segmented(new Legendre(provenance.terms()), fixed);
    }
    return provenance.method().equals(Provenance.LEGENDRE)
        ? new Legendre(provenance.terms())
        : new RandomWalk(provenance.steps());
  }

  private static int checked(String name, int length, int least, int variables) {
    int most = MAX_DRAWS / Math.max(3, variables);
    Complaints.requireWithin(
        name,
        length,
        least,
        most,
        " for " + Numbers.counted(variables, "variable") + " (trends + exogenous)");
    return length;
  }
}
