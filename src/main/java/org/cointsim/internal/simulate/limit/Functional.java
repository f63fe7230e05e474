package org.cointsim.internal.simulate.limit;

import java.util.List;
import org.cointsim.model.EquationCase;
import org.cointsim.model.internal.EquationCases;
import org.cointsim.table.internal.TableKey;

/**
 * One limit of a single-equation test, as docs/method.md states it.
 *
 * @param form which function of A_d and B_d it is
 * @param projected d, how many polynomials in time are projected out
 * @param rows the order of the leading block of B_d
 * @param columns the leading columns of A_d that it needs
 * @param extraRow whether polynomial d − 1 is tested too, which adds the square of ξ_{d−1}
 */
record Functional(Form form, int projected, int rows, int columns, boolean extraRow) {
  /**
   * The functions. In the first two, the last coordinate is the dependent one; in the last three,
   * the first.
   */
  enum Form {
    TAU,
    Z,
    NORMAL,
    WALD,
    F_LOWER,
    F_UPPER,
    T_UPPER
  }

  static Functional of(TableKey key) {
    int d = EquationCases.polynomials(key.equationCase());
    int n = key.trends();
    if (key.equationCase() == EquationCase.CONST_DRIFT) {
      // The drift turns one variable into a trend. If that is the only one, its t ratio is ξ_1.
      if (n == 1) {
        return new Functional(Form.NORMAL, 2, 1, 1, false);
      }
      d++;
      n--;
    }
    int levels = key.exogenous() + 1;
    boolean restricted = EquationCases.hasRestrictedTerm(key.equationCase());
    return switch (key.equationStatistic()) {
      case TAU, T_LOWER -> new Functional(Form.TAU, d, n, n, false);
      case Z -> new Functional(Form.Z, d, n, n, false);
      case WALD -> new Functional(Form.WALD, d, key.exogenous(), n, false);
      case F_LOWER -> new Functional(Form.F_LOWER, d, levels, 1, restricted);
      case F_UPPER -> new Functional(Form.F_UPPER, d, levels, 1, restricted);
      case T_UPPER -> new Functional(Form.T_UPPER, d, levels, 1, false);
      default -> throw new IllegalArgumentException("no single-equation limit: " + key);
    };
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
