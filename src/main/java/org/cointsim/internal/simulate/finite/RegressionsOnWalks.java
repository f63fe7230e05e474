package org.cointsim.internal.simulate.finite;

import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.method.johansen.sampler.JohansenFinite;
import org.cointsim.internal.simulate.Sampler;
import org.cointsim.internal.simulate.Sampling;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.table.internal.Provenance;
import org.cointsim.table.internal.TableKey;

/** The distributions of the single-equation statistics in samples of Gaussian random walks. */
public final class RegressionsOnWalks {
  /** Raise this whenever the same settings would give other draws. */
  private static final int SAMPLER_VERSION = 1;

  /** A normal draw costs about as much as this many products. */
  private static final int DRAW = 40;

  private RegressionsOnWalks() {}

  /**
   * Throws {@link InvalidInputException} if a cell's sample is too short, or too large to simulate.
   */
  public static void require(TableKey key) {
    int columns = columns(key);
    if (columns > FiniteLimits.MOST_COLUMNS
        || 2L * columns * key.sampleSize() > LaneWalks.MOST_ELEMENTS) {
      throw new InvalidInputException(
          key
              + " is too large to simulate: its regressions can have "
              + FiniteLimits.MOST_COLUMNS
              + " columns, and those times T can be "
              + Numbers.grouped(LaneWalks.MOST_ELEMENTS / 2)
              + "; use the limit, or fewer series or lags");
    }
    WalkTask task = WalkTask.of(key);
    int usedUp =
        Math.max(
            key.lags(),
            Math.max(task.regression().columns().size(), task.polynomials() + task.walks()));
    FiniteLimits.requireSample(key, usedUp);
  }

  /** The provenance of a simulation. */
  public static Provenance plan(Sampling sampling) {
    Provenance checked = JohansenFinite.plan(sampling);
    return new Provenance(
        checked.replications(), checked.seed(), checked.method(), 0, 0, SAMPLER_VERSION);
  }

  /** The replications of a cell that is simulated on demand: 200,000, or 20,000 if it is large. */
  public static long usualReplications(TableKey key) {
    double columns = columns(key);
    double work = key.sampleSize() * (columns * columns / 2 + DRAW * WalkTask.of(key).walks());
    return FiniteLimits.usualReplications(work);
  }

  /** A sampler of distinct cells, numbered by their places in {@code keys}. */
  public static Sampler newSampler(List<TableKey> keys) {
    List<Sampler> samplers =
        WalkTask.of(keys).entrySet().stream()
            .map(group -> newSampler(group.getKey(), group.getValue()))
            .toList();
    return (block, sink) -> samplers.forEach(sampler -> sampler.sample(block, sink));
  }

  static Sampler newSampler(WalkTask.Group group, List<WalkTask> tasks) {
    if (!Kernel.current().vector()) {
      return new PlainRegressions(group, tasks);
    }
    return group.hasFirstStep() ? new LaneResiduals(group, tasks) : new LaneSystems(group, tasks);
  }

  private static int columns(TableKey key) {
    WalkTask task = WalkTask.of(key);
    return task.regression().columns().size()
        + (WalkTask.Group.of(key).hasFirstStep() ? task.polynomials() + task.walks() : 0);
  }
}
