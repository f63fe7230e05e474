package org.cointsim.internal.dgp;

import java.util.random.RandomGenerator;
import org.cointsim.dgp.Dgp;

/** Draws a process's samples of one size. It may hold scratch memory, so it serves one thread. */
@FunctionalInterface
public interface Generator {
  /** As {@link Dgp#generate}. */
  void generate(RandomGenerator random, double[][] series);

  /**
   * The generator of any process.
   *
   * @param sampleSize T, on which local roots and the date of a break depend
   * @param rows the length of each series
   * @throws org.cointsim.InvalidInputException if the process does not allow that size
   */
  static Generator of(Dgp dgp, int sampleSize, int rows) {
    return dgp instanceof LinearProcess process
        ? new LinearGenerator(process, sampleSize, rows)
        : dgp::generate;
  }
}
