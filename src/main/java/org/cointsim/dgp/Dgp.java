package org.cointsim.dgp;

import java.io.Serializable;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A data-generating process. Implement it for a process of your own, or start from {@link
 * LinearDgp}.
 *
 * <p>An implementation is used by several threads at once, so it must keep no state between
 * samples. For the same digits on every run, take all randomness from the generator given.
 */
public interface Dgp extends Serializable {
  /** The names of the series. */
  List<String> names();

  /**
   * Draws one sample.
   *
   * @param series an array for each name, all of one length, to be filled from the oldest
   *     observation on
   */
  void generate(RandomGenerator random, double[][] series);
}
