package org.cointsim.internal.method.firstlook;

import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.ejml.simple.SimpleMatrix;

/** Finds a lag order where the variance changes. */
final class Irregularities {

  /** A row's variance is that of the rows within this share of the sample. */
  private static final double REACH = 0.05;

  private Irregularities() {}

  /**
   * The order from 1 to {@code most} that BIC chooses when each row is divided by the size of the
   * steps around it. The plain criteria count the quiet rows as evidence, and choose far too many.
   */
  static int weightedOrder(IntFunction<VecmTerms> models, int most) {
    Variables variables = models.apply(1).variables;
    int n = variables.size();
    int t = variables.rows - most;
    SimpleMatrix steps =
        Matrices.of(t, n, variables.table(Regressor.differences(0, n, 0, 0), most));
    double[] units = Matrices.columnLengths(steps);
    double[] sums = new double[t + 1];
    for (int row = 0; row < t; row++) {
      // A small share of the mean keeps a spell with no steps from taking all the weight.
      sums[row + 1] = sums[row] + 1e-3 * n / t;
      for (int i = 0; i < n; i++) {
        sums[row + 1] += Math.pow(steps.get(row, i) / units[i], 2);
      }
    }
    int reach = (int) (REACH * t) + 2;
    double[] weights = new double[t];
    for (int row = 0; row < t; row++) {
      int from = Math.max(0, row - reach);
      int to = Math.min(t, row + reach + 1);
      weights[row] = Math.sqrt((to - from) / (sums[to] - sums[from]));
    }
    double[] values =
        IntStream.rangeClosed(1, most)
            .mapToDouble(order -> criterion(models.apply(order), most, weights))
            .toArray();
    return 1
        + IntStream.range(0, most)
            .boxed()
            .min(Comparator.comparingDouble(i -> values[i]))
            .orElseThrow();
  }

  private static double criterion(VecmTerms model, int from, double[] weights) {
    int t = weights.length;
    int width = model.design.width();
    int n = model.variables.size();
    Matrices.Entries table = model.variables.table(model.design.columns(), from);
    SimpleMatrix factor = Triangular.of(t, width, (row, j) -> weights[row] * table.at(row, j));
    return Triangular.logDeterminant(factor.extractMatrix(width - n, width, width - n, width))
        + StrictMath.log(t) * n * (width - n) / t;
  }
}
