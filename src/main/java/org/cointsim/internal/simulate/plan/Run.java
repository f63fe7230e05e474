package org.cointsim.internal.simulate.plan;

import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;

/** What a plan has found in one sample. The next sample may overwrite it. */
public interface Run {
  /** The result of a step. */
  <T> T get(Slot<T> slot);

  /** A copy of a column's values, in some rows from one on. */
  double[] values(Regressor column, int from, int count);

  /** Reads a number from a run. */
  @FunctionalInterface
  interface Reading {
    double of(Run run);
  }

  /** A copy of the sample, in the plan's roles. */
  Variables variables();
}
