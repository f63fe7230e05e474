package org.cointsim.internal.simulate.limit;

import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.simulate.Sampler;
import org.cointsim.internal.simulate.Sampling;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.model.internal.EquationKind;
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
    List<Functional> cells = keys.stream().map(Functional::of).toList();
    return Kernel.current().vector()
        ? new LaneFunctionals(Expansions.of(provenance), cells)
        : new PlainFunctionals(Expansions.of(provenance), cells);
  }
}
