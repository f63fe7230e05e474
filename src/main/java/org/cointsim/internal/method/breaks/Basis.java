package org.cointsim.internal.method.breaks;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Columns;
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
    for (int j = 0; j < columns.length; j++) {
      IntToDoubleFunction values = variables.values(terms.get(j));
      Arrays.setAll(columns[j], t -> values.applyAsDouble(from + t));
    }
    Columns.factor(columns, factor);
    boolean suspect = false;
    for (int j = 0; j < columns.length; j++) {
      suspect |= !(factor[j][j] > SUSPECT * Math.sqrt(Columns.dot(factor[j], factor[j])));
      for (int t = 0; t < count; t++) {
        columns[j][t] /= factor[j][j];
      }
    }
    if (suspect) {
      variables.factor(terms, 1, from, variables.rows);
    }
    return new Basis(columns, factor);
  }
}
