package org.cointsim.internal.method.breaks;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.regression.LaggedProducts;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;

/**
 * Some columns made orthonormal in their order, so that sums of their products keep their digits.
 *
 * @param columns the orthonormal columns
 * @param factor by column, each original's coordinates in those
 */
@SuppressWarnings("ArrayRecordComponent")
record Basis(double[][] columns, double[][] factor) {
  /** A column that keeps less of its length is checked for collinearity. */
  private static final double SUSPECT = 1e-6;

  /**
   * That of some regressors and then a dependent column, from a row on. Throws {@link
   * InvalidInputException} if they are collinear.
   */
  static Basis of(Variables variables, List<Regressor> terms, int from) {
    variables.requireRoom(from + terms.size());
    int count = variables.rows - from;
    double[][] columns = new double[terms.size()][count];
    double[][] factor = new double[terms.size()][terms.size()];
    boolean suspect = false;
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j];
      IntToDoubleFunction values = variables.values(terms.get(j));
      Arrays.setAll(column, t -> values.applyAsDouble(from + t));
      double length = Math.sqrt(LaggedProducts.dot(column, 0, column, 0, count));
      for (int i = 0; i < j; i++) {
        factor[j][i] = LaggedProducts.dot(column, 0, columns[i], 0, count);
        for (int t = 0; t < count; t++) {
          column[t] -= factor[j][i] * columns[i][t];
        }
      }
      double rest = Math.sqrt(LaggedProducts.dot(column, 0, column, 0, count));
      factor[j][j] = rest;
      suspect |= !(rest > SUSPECT * length);
      Arrays.setAll(column, t -> column[t] / rest);
    }
    if (suspect) {
      variables.factor(terms, 1, from, variables.rows);
    }
    return new Basis(columns, factor);
  }
}
