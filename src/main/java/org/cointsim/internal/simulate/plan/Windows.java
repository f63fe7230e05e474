package org.cointsim.internal.simulate.plan;

/** The greatest t ratio of a regression among windows of its rows, after its sign is applied. */
public interface Windows {
  /** Among those that start at its first row. */
  double expanding();

  /** Among all. */
  double all();

  /** From QR alone: for each of its rows, the greatest among those that end there, or else NaN. */
  default double[] byEnd() {
    throw new UnsupportedOperationException("the lanes keep only the greatest");
  }
}
