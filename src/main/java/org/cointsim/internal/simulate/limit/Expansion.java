package org.cointsim.internal.simulate.limit;

import java.io.Serializable;

/** A finite stand-in for Brownian motion. */
public sealed interface Expansion extends Serializable permits Legendre, RandomWalk, Segmented {
  /** The polynomials in time that can be projected out: constant, line and parabola. */
  int POLYNOMIALS = 3;

  /** How many normal draws make up the increments of one variable. */
  int increments();

  /**
   * The orthonormal functions of time whose coefficients are kept apart, in the order in which they
   * are projected out.
   */
  default int polynomials() {
    return POLYNOMIALS;
  }

  /** The coefficient on function k of the integral of function i, which is a constant or a line. */
  default double integral(int k, int i) {
    return k == 0 && i == 0
        ? 0.5
        : k == i + 1 ? Legendre.link(i) : k == i - 1 ? -Legendre.link(k) : 0;
  }
}
