package org.cointsim.internal.method.johansen.sampler;

import java.util.List;
import org.cointsim.internal.simulate.Sampler;
import org.cointsim.internal.simulate.Sampling;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.internal.simulate.limit.Expansion;
import org.cointsim.internal.simulate.limit.Expansions;
import org.cointsim.table.internal.Provenance;
import org.cointsim.table.internal.TableKey;

/** The limiting distributions of Johansen's statistics. */
public final class JohansenLimit {
  private JohansenLimit() {}

  /** The provenance of a simulation of some variables. */
  public static Provenance plan(int variables, Sampling sampling) {
    return Expansions.plan(variables, sampling);
  }

  /** A sampler of distinct cells, numbered by their places in {@code keys}. */
  public static Sampler newSampler(List<TableKey> keys, Provenance provenance) {
    List<JohansenCell> cells = keys.stream().map(JohansenCell::of).toList();
    Expansion expansion = Expansions.of(provenance);
    return Kernel.current().vector()
        ? new LaneJohansen(expansion, cells)
        : new PlainJohansen(expansion, cells);
  }
}
