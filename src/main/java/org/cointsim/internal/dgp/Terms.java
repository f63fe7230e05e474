package org.cointsim.internal.dgp;

import java.io.Serializable;
import org.ejml.simple.SimpleMatrix;

/**
 * The deterministic part of the states' equations, with a row for each state.
 *
 * @param drift the constant
 * @param trend the coefficient of t
 * @param relations the constant and the coefficient of t that come through a VECM's relations
 * @param seasonal what is added in each season, in columns, from the first row kept
 */
record Terms(SimpleMatrix drift, SimpleMatrix trend, SimpleMatrix relations, SimpleMatrix seasonal)
    implements Serializable {
  static Terms none(int states) {
    SimpleMatrix zero = new SimpleMatrix(states, 1);
    return new Terms(zero, zero, new SimpleMatrix(states, 2), zero);
  }

  /** What is added to a state at a time, which is 1 at the first row kept. */
  double at(int state, int t) {
    return drift.get(state)
        + relations.get(state, 0)
        + (trend.get(state) + relations.get(state, 1)) * t
        + seasonal.get(state, Math.floorMod(t - 1, seasonal.getNumCols()));
  }
}
