package org.cointsim.model;

import java.util.Locale;

/**
 * A test statistic that has a table.
 *
 * <p>Later releases may add constants.
 */
public enum Statistic {
  /** Johansen's likelihood ratio of a given rank against full rank. */
  TRACE,
  /** Johansen's likelihood ratio of a given rank against the next one. */
  MAXEIG;

  /** The name used on the command line and in files, such as {@code maxeig}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
