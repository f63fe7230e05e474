package org.cointsim.internal.text;

import java.util.function.Supplier;
import org.cointsim.InvalidInputException;

/** The complaints about bad input that many places make. */
public final class Complaints {

  private Complaints() {}

  /** Does some work. Any complaint then starts with some words, which say where it arose. */
  public static <T> T within(String start, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(start + e.getMessage(), e);
    }
  }

  /**
   * Returns a number if it is within some limits, and throws {@link InvalidInputException}
   * otherwise.
   */
  public static int requireWithin(String what, int value, int least, int most) {
    return (int) requireWithin(what, value, least, most, "");
  }

  /** The same, with a remark on the limits. */
  public static long requireWithin(String what, long value, long least, long most, String remark) {
    if (value < least || value > most) {
      String limit = most < 10_000 ? Long.toString(most) : Numbers.grouped(most);
      throw new InvalidInputException(
          what + " must be from " + least + " to " + limit + remark + ", not " + value);
    }
    return value;
  }
}
