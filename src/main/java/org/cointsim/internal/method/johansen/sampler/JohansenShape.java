package org.cointsim.internal.method.johansen.sampler;

import org.cointsim.model.Case;

/**
 * The matrix M of one Johansen limit: a leading block of C_d = chol(B_d)⁻¹ A_d, and perhaps the row
 * ξ_{d−1}. The trace statistic is the trace of M'M, the other its largest eigenvalue.
 *
 * @param projected d, how many polynomials in time are projected out
 * @param rows the rows taken from C_d
 * @param columns the columns of M: the number of common trends
 * @param extraRow whether polynomial d − 1 is a regressor too, which adds the row ξ_{d−1}
 */
record JohansenShape(int projected, int rows, int columns, boolean extraRow) {
  static JohansenShape of(Case deterministic, int trends, int exogenous) {
    int all = trends + exogenous;
    return switch (deterministic) {
      case NONE -> new JohansenShape(0, all, trends, false);
      case RCONST -> new JohansenShape(1, all, trends, true);
      case CONST -> new JohansenShape(2, trends - 1, trends, true);
      case CONST_NODRIFT -> new JohansenShape(1, all, trends, false);
      case RTREND -> new JohansenShape(2, all, trends, true);
      case TREND -> new JohansenShape(3, trends - 1, trends, true);
      case TREND_NODRIFT -> new JohansenShape(2, all, trends, false);
    };
  }

  /** The coordinates of the Brownian motion that M involves. */
  int variables() {
    return Math.max(rows, columns);
  }

  /** Whether some case has this block of C_d with the extra row, and another without it. */
  boolean hasTwin() {
    return rows >= columns && projected > 0;
  }

  /** Whether the two differ at most by the extra row. */
  boolean isTwinOf(JohansenShape other) {
    return projected == other.projected && rows == other.rows && columns == other.columns;
  }
}
