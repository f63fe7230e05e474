package org.cointsim.internal.method.johansen.sampler;

import java.util.ArrayList;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.simulate.Sampler;
import org.cointsim.internal.simulate.Sampling;
import org.cointsim.internal.simulate.finite.FiniteLimits;
import org.cointsim.internal.simulate.finite.LaneWalks;
import org.cointsim.internal.simulate.finite.Walks;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.table.internal.Provenance;
import org.cointsim.table.internal.TableKey;

/** The distributions of Johansen's statistics of rank 0 in samples of Gaussian random walks. */
public final class JohansenFinite {
  /** Raise this whenever the same settings would give other draws. */
  private static final int SAMPLER_VERSION = 1;

  private JohansenFinite() {}

  /**
   * Throws {@link InvalidInputException} if a cell's sample is too short, or too large to simulate.
   */
  public static void require(TableKey key) {
    Walks walks = walks(key);
    if (walks.columns() > FiniteLimits.MOST_COLUMNS
        || (long) walks.columns() * key.sampleSize() > LaneWalks.MOST_ELEMENTS) {
      throw new InvalidInputException(
          key
              + " is too large to simulate: series x (lags + 1) can be about "
              + FiniteLimits.MOST_COLUMNS
              + ", and that times T about "
              + Numbers.grouped(LaneWalks.MOST_ELEMENTS)
              + "; use the limit, or fewer series or lags");
    }
    int usedUp = FiniteTask.columns(key, walks).indices.length;
    FiniteLimits.requireSample(key, usedUp);
  }

  /** The provenance of a simulation. */
  public static Provenance plan(Sampling sampling) {
    if (sampling.terms().isPresent() || sampling.steps().isPresent()) {
      throw new InvalidInputException(
          "terms and steps approximate a limit; leave them out of a finite-sample table");
    }
    return new Provenance(
        sampling.replications(), sampling.seed(), Provenance.FINITE, 0, 0, SAMPLER_VERSION);
  }

  /** The replications of a cell that is simulated on demand: 200,000, or 20,000 if it is large. */
  public static long usualReplications(TableKey key) {
    double columns = walks(key).columns();
    return FiniteLimits.usualReplications(columns * columns * key.sampleSize() / 2);
  }

  /** A sampler of distinct cells, numbered by their places in {@code keys}. */
  public static Sampler newSampler(List<TableKey> keys) {
    List<Sampler> samplers = new ArrayList<>();
    FiniteTask.of(keys)
        .forEach(
            (walks, tasks) ->
                samplers.add(
                    Kernel.current().vector()
                        ? new LaneFinite(walks, tasks)
                        : new PlainFinite(walks, tasks)));
    return (block, sink) -> samplers.forEach(sampler -> sampler.sample(block, sink));
  }

  private static Walks walks(TableKey key) {
    return new Walks(key.variables(), key.sampleSize(), key.lags());
  }
}
