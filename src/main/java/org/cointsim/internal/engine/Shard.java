package org.cointsim.internal.engine;

import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Numbers;

/**
 * One of the nearly equal parts of a run.
 *
 * @param number which part, from 1
 * @param count how many parts there are
 */
public record Shard(int number, int count) {
  /** A run in one piece. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final int MAX_COUNT = 1_000_000;

  public Shard {
    if (number < 1 || number > count || count > MAX_COUNT) {
      throw new InvalidInputException(
          "there is no shard "
              + number
              + "/"
              + count
              + "; in I/N, I runs from 1 to N, and N is at most "
              + Numbers.grouped(MAX_COUNT));
    }
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
