package org.cointsim.internal.method.johansen;

import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.model.Case;

/**
 * The matrix M of one Johansen limit: a leading block of C_d = chol(B_d)⁻¹ A_d, and perhaps some
 * rows ξ_k before ξ_d. The trace statistic is the trace of M'M, the other its largest eigenvalue.
 *
 * @param projected d, how many functions of time are projected out
 * @param rows the rows taken from C_d
 * @param columns the columns of M: the number of common trends
 * @param extraRows how many of the last of those functions are regressors too, each of which adds
 *     its row ξ_k
 */
record JohansenShape(int projected, int rows, int columns, int extraRows) {
  static JohansenShape of(Case deterministic, int trends, int exogenous) {
    int all = trends + exogenous;
    return switch (deterministic) {
      case NONE -> new JohansenShape(0, all, trends, 0);
      case RCONST -> new JohansenShape(1, all, trends, 1);
      case CONST -> new JohansenShape(2, trends - 1, trends, 1);
      case CONST_NODRIFT -> new JohansenShape(1, all, trends, 0);
      case RTREND -> new JohansenShape(2, all, trends, 1);
      case TREND -> new JohansenShape(3, trends - 1, trends, 1);
      case TREND_NODRIFT -> new JohansenShape(2, all, trends, 0);
    };
  }

  /**
   * The same with some breaks. A restricted term brings one shift for each of those into the
   * relations.
   */
  JohansenShape with(FixedTerms fixed) {
    return new JohansenShape(fixed.terms(projected), rows, columns, fixed.terms(extraRows));
  }

  /** The coordinates of the Brownian motion that M involves. */
  int variables() {
    return Math.max(rows, columns);
  }

  /** Whether some case has this block of C_d with one extra row, and another without it. */
  boolean hasTwin() {
    return rows >= columns && projected > 0 && extraRows <= 1;
  }

  /** Whether the two differ at most by one extra row. */
  boolean isTwinOf(JohansenShape other) {
    return hasTwin()
        && other.hasTwin()
        && projected == other.projected
        && rows == other.rows
        && columns == other.columns;
  }
}
