package org.cointsim.internal.method.breaks;

import java.util.List;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.simulate.plan.Run;

/**
 * Some columns made orthonormal in their order, so that sums of their products keep their digits.
 *
 * @param columns the orthonormal columns
 * @param factor by column, each original's coordinates in those
 */
@SuppressWarnings("ArrayRecordComponent")
record Basis(double[][] columns, double[][] factor) {
  /** That of a regression's columns. */
  static Basis of(Run run, Solved fit, int rows) {
    List<Regressor> terms = fit.design().columns();
    int count = fit.observations();
    double[][] columns = new double[terms.size()][];
    double[][] factor = new double[terms.size()][terms.size()];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = run.values(terms.get(j), rows - count, count);
      for (int i = 0; i <= j; i++) {
        factor[j][i] = Math.signum(fit.at(i, i)) * fit.at(i, j);
      }
    }
    Columns.divide(columns, factor);
    return new Basis(columns, factor);
  }
}
