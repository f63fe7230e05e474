package org.cointsim.simulate.limit.internal;

import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.model.internal.EquationKind;
import org.cointsim.simulate.internal.Sampler;
import org.cointsim.simulate.internal.Sampling;
import org.cointsim.simulate.lanes.internal.Kernel;
import org.cointsim.table.internal.Provenance;
import org.cointsim.table.internal.TableKey;

/** The limiting distributions of the tests of {@link EquationKind}. */
public final class EquationLimits {
  /**
   * Smaller systems take the terms of this one: with their own, tau's bias nears its standard
   * error.
   */
  private static final int FEWEST_PLANNED = 3;

  private EquationLimits() {}

  /**
   * Settles the expansion for some variables. Throws {@link InvalidInputException} if it cannot
   * serve.
   */
  public static Provenance plan(int variables, Sampling sampling) {
    boolean chosen = sampling.terms().isPresent() || sampling.steps().isPresent();
    return Expansions.plan(chosen ? variables : Math.max(FEWEST_PLANNED, variables), sampling);
  }

  /** A sampler of some cells, numbered by their places. */
  public static Sampler newSampler(List<TableKey> keys, Provenance provenance) {
    List<EquationCell> cells = keys.stream().map(EquationCell::of).toList();
    return Kernel.current().vector()
        ? new LaneEquations(Expansions.of(provenance), cells)
        : new PlainEquations(Expansions.of(provenance), cells);
  }
}
