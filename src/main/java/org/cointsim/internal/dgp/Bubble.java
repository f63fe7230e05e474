package org.cointsim.internal.dgp;

import java.io.Serializable;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * An episode in which random walks have other roots.
 *
 * @param roots a root for each series
 * @param start the share of T before it
 * @param end the share of T at which it ends; at 1 it goes on through any extra rows
 * @param collapses whether an explosive series then falls back to its level before the episode
 */
record Bubble(SimpleMatrix roots, double start, double end, boolean collapses)
    implements Serializable {
  /** After more growth than this, rounding would swallow the shocks. */
  static final double MOST_GROWTH = 1e12;

  Bubble {
    if (!(start >= 0 && start < end && end <= 1)) {
      throw new InvalidInputException(
          "a bubble needs shares of the sample with 0 <= bubble_start < bubble_end <= 1, not "
              + Numbers.exact(start)
              + " and "
              + Numbers.exact(end));
    }
  }

  /** Its first row, from 0. */
  int from(int sampleSize) {
    return (int) Math.round(start * sampleSize);
  }

  /** The first row after it. */
  int to(int sampleSize, int rows) {
    return end == 1 ? rows : (int) Math.round(end * sampleSize);
  }

  @Override
  public String toString() {
    return "from " + Numbers.percent(start) + " to " + Numbers.percent(end);
  }
}
