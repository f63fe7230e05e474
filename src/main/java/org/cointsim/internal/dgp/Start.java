package org.cointsim.internal.dgp;

import java.io.Serializable;
import org.cointsim.internal.text.Complaints;
import org.ejml.simple.SimpleMatrix;

/**
 * How a process starts.
 *
 * @param initial the states before the first period: a column for each lag, oldest first
 * @param burnIn the periods before the first row that is kept
 */
record Start(SimpleMatrix initial, int burnIn) implements Serializable {
  private static final int MOST_BURN_IN = 1_000_000;

  Start {
    Complaints.requireWithin("the burn-in", burnIn, 0, MOST_BURN_IN, " periods");
  }

  @Override
  public String toString() {
    return "starts from "
        + (initial.elementMaxAbs() == 0 ? "zero" : "given values")
        + (burnIn == 0 ? ", with no burn-in" : ", with a burn-in of " + burnIn);
  }
}
