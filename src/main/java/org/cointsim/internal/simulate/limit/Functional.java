package org.cointsim.internal.simulate.limit;

import java.util.List;

/**
 * A limit that is a short function of the moment matrices, as docs/method.md states it.
 *
 * @param form which function of A_d and B_d it is
 * @param projected d, how many polynomials in time are projected out
 * @param rows the order of the leading block of B_d
 * @param columns the leading columns of A_d that it needs
 * @param extraRow whether polynomial d − 1 is tested too, which adds the square of ξ_{d−1}
 */
public record Functional(Form form, int projected, int rows, int columns, boolean extraRow) {
  /**
   * The functions. In the first two, the last coordinate is the dependent one; in the last three,
   * the first.
   */
  public enum Form {
    TAU,
    Z,
    NORMAL,
    WALD,
    F_LOWER,
    F_UPPER,
    T_UPPER
  }

  /** The coordinates of the Brownian motion that some of {@code cells} involves. */
  static int variables(List<Functional> cells) {
    return cells.stream().mapToInt(cell -> Math.max(cell.rows, cell.columns)).max().orElseThrow();
  }

  /** The restrictions of an F statistic. */
  int restrictions() {
    return rows + (extraRow ? 1 : 0);
  }
}
