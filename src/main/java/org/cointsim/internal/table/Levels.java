package org.cointsim.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/** The probabilities at which quantiles are stored, and the levels that they can answer for. */
public final class Levels {
  /** The fewest replications of a table: enough for the levels from 0.1 to 0.9. */
  public static final long MIN_REPLICATIONS = 100;

  /** The most replications of a table. */
  public static final long MAX_REPLICATIONS = 1_000_000_000_000L;

  /** Tail probabilities are whole numbers of these parts, so that they are exact decimals. */
  private static final long ONE = 10_000_000_000L;

  /** Every table stores the probabilities from this one, 0.0001, inwards. */
  private static final long CORE = ONE / 10_000;

  /** A quantile with fewer draws beyond it, and its standard error, are too rough to report. */
  private static final long FEWEST_BEYOND = 10;

  /** The grid goes on past the core while this many draws lie beyond. */
  private static final long FEWEST_BEYOND_CORE = 100;

  /** Rounding error allowed where a level is compared with a stored probability. */
  static final double ROUNDING = 1e-14;

  private static final long[] TAILS = tails();

  private Levels() {}

  /**
   * The rising probabilities of a table: the 221 of MacKinnon, Haug and Michelis (1999) from 0.0001
   * to 0.9999, and beyond them steps of 5, 2, 1 as far as the replications carry.
   */
  public static double[] probabilities(long replications) {
    return Arrays.stream(TAILS)
        .filter(tail -> tail >= CORE || needed(tail) <= replications)
        .flatMap(tail -> LongStream.of(tail, ONE - tail))
        .distinct()
        .sorted()
        .mapToDouble(parts -> (double) parts / ONE)
        .toArray();
  }

  /** The rising levels whose critical values a table stores and can report. */
  public static List<Double> reportable(long replications) {
    return Arrays.stream(probabilities(replications))
        .filter(level -> supports(replications, level))
        .boxed()
        .toList();
  }

  /** Whether there are enough replications to report a level, or the quantile at a probability. */
  public static boolean supports(long replications, double level) {
    return replicationsNeeded(level) <= replications;
  }

  /**
   * Checks that a level is a probability.
   *
   * @throws InvalidInputException if it is not strictly between 0 and 1
   */
  public static void requireValid(double level) {
    if (!(level > 0 && level < 1)) {
      throw new InvalidInputException(
          "level "
              + Numbers.exact(level)
              + " is not between 0 and 1; give the size of the test as a share, such as 0.05 for 5%");
    }
  }

  /**
   * Checks that a level can be reported from a number of replications.
   *
   * @throws InvalidInputException if it cannot, saying how many it needs
   */
  public static void require(long replications, double level) {
    requireValid(level);
    long needed = replicationsNeeded(level);
    if (needed > replications) {
      throw new InvalidInputException(
          "level "
              + Numbers.exact(level)
              + " is too extreme for "
              + Numbers.counted(replications, "replication")
              + (needed > MAX_REPLICATIONS
                  ? ", and for any table; choose a less extreme level"
                  : "; choose a less extreme level, or "
                      + Remedy.REPLICATIONS
                      + " "
                      + needed
                      + " or more"));
    }
  }

  /** The replications that the nearest stored probability at or beyond a level needs. */
  private static long replicationsNeeded(double level) {
    double tail = Math.min(level, 1 - level) + ROUNDING;
    for (int i = TAILS.length - 1; i >= 0; i--) {
      if ((double) TAILS[i] / ONE <= tail) {
        return needed(TAILS[i]);
      }
    }
    return Long.MAX_VALUE;
  }

  private static long needed(long tail) {
    return ((tail >= CORE ? FEWEST_BEYOND : FEWEST_BEYOND_CORE) * ONE + tail - 1) / tail;
  }

  private static long[] tails() {
    LongStream.Builder tails = LongStream.builder();
    for (long decade = 1; decade <= CORE; decade *= 10) {
      tails.add(decade).add(2 * decade).add(5 * decade);
    }
    for (long thousandths = 1; thousandths <= 500; thousandths += thousandths < 10 ? 1 : 5) {
      tails.add(thousandths * (ONE / 1000));
    }
    return tails.build().toArray();
  }
}
