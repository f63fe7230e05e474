package org.cointsim.internal.simulate.limit;

import java.util.List;
import org.cointsim.internal.simulate.cell.FixedTerms;

/**
 * A limit that is a short function of the moment matrices, as docs/simulation/method.md states it.
 *
 * @param form which function of A_d and B_d it is
 * @param projected d, how many polynomials in time are projected out
 * @param rows the order of the leading block of B_d
 * @param columns the leading columns of A_d that it needs
 * @param tested how many of the last of those polynomials are tested too, each of which adds the
 *     square of its ξ
 */
public record Functional(Form form, int projected, int rows, int columns, int tested) {
  /** One in which polynomial d − 1 may be tested. */
  public Functional(Form form, int projected, int rows, int columns, boolean extraRow) {
    this(form, projected, rows, columns, extraRow ? 1 : 0);
  }

  /** The same, where the polynomials have some shifts beside them. */
  public Functional with(FixedTerms fixed) {
    return new Functional(
        form,
        fixed.terms(projected),
        rows,
        columns,
        fixed.terms(projected) - fixed.terms(projected - tested));
  }

  /**
   * The functions. In the first two, the last coordinate is the dependent one; from {@code F_LOWER}
   * on, the first.
   */
  public enum Form {
    TAU,
    Z,
    NORMAL,
    WALD,
    F_LOWER,
    F_UPPER,
    T_UPPER,
    OTHERS_LOWER,
    OTHERS_UPPER,
    PU,
    PZ
  }

  /** The coordinates of the Brownian motion that some of {@code cells} involves. */
  static int variables(List<Functional> cells) {
    return cells.stream().mapToInt(cell -> Math.max(cell.rows, cell.columns)).max().orElseThrow();
  }

  /** The restrictions of an F statistic. */
  int restrictions() {
    return rows + tested;
  }
}
