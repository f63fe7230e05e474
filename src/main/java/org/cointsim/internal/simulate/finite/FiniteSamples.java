package org.cointsim.internal.simulate.finite;

import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Numbers;

/** How a test's finite-sample tables are simulated. */
public interface FiniteSamples {
  /**
   * Part of every finite-sample table's provenance. Other draws need a new option, and not a new
   * number here.
   */
  int SAMPLER_VERSION = 1;

  /** The most columns in a cell's regressions. */
  int MOST_COLUMNS = 600;

  /** The most columns times observations, which holds a thread's scratch memory near 130 MB. */
  int MOST_ELEMENTS = 2_000_000;

  /**
   * With fewer observations to spare, some of a long run's regressions would be singular to
   * rounding.
   */
  int SPARE = 3;

  /**
   * Throws {@link InvalidInputException} if a cell's sample is too short, or too large to simulate.
   */
  void require(TableKey key);

  /**
   * Does that for a cell with some columns.
   *
   * @param copies how often a sampler holds each column
   * @param usedUp the observations that its regression uses up
   */
  static void require(TableKey key, int columns, int copies, int usedUp) {
    if (columns > MOST_COLUMNS || (long) copies * columns * key.sampleSize() > MOST_ELEMENTS) {
      throw new InvalidInputException(
          key
              + " is too large to simulate: its regressions can have about "
              + MOST_COLUMNS
              + " columns, and those times T can be "
              + Numbers.grouped(MOST_ELEMENTS / copies)
              + "; use the limit, or fewer series or lags");
    }
    if (key.sampleSize() < usedUp + SPARE) {
      throw new InvalidInputException(
          key
              + " needs a sample size of "
              + (usedUp + SPARE)
              + " or more; use a longer sample, or fewer series or lags");
    }
  }

  /** Whether a cell's series with an index is white noise under the null, and not a random walk. */
  boolean isStationary(TableKey key, int series);

  /** What a replication of a cell costs, in products on the lane kernels. */
  double work(TableKey key);

  /**
   * A sampler of distinct cells, numbered by their places: on the lane kernels if it may and can,
   * and else their plain twin.
   */
  Sampler newSampler(List<TableKey> keys, boolean vector);
}
