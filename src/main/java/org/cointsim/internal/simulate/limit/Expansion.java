package org.cointsim.internal.simulate.limit;

import java.io.Serializable;

/** A finite stand-in for Brownian motion. */
public sealed interface Expansion extends Serializable permits Legendre, RandomWalk {
  /** The polynomials in time that can be projected out: constant, line and parabola. */
  int POLYNOMIALS = 3;

  /** How many normal draws make up the increments of one variable. */
  int increments();
}
