package org.cointsim.internal.simulate.plan;

import java.util.Arrays;
import java.util.Comparator;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Solved;

/** The eigenvalues λ of a reduced-rank regression, each as its increment −T log(1 − λ). */
@FunctionalInterface
public interface Roots {
  /** The increments, from the largest down. The next sample may overwrite the array. */
  double[] increments();

  /** The largest. */
  default double largest() {
    return increments()[0];
  }

  /** Their sum. */
  default double trace() {
    return Arrays.stream(increments()).sum();
  }

  /** Those of a factor. Each λ / (1 − λ) is a squared singular value of R₁₀ R₀₀⁻¹. */
  static Roots of(Solved fit) {
    int n = fit.design().dependent().size();
    double[] squares = new double[n];
    Columns.squaredSingularValues(whitened(fit), squares);
    double[] increments = new double[n];
    Arrays.setAll(increments, i -> fit.observations() * StrictMath.log1p(squares[n - 1 - i]));
    return () -> increments;
  }

  /**
   * Each equation's coefficients at a rank, by maximum likelihood. R₁₀ keeps only its part along
   * the leading singular vectors of that matrix.
   */
  static double[][] coefficients(Solved fit, int rank) {
    double[][] vectors = whitened(fit);
    Columns.squaredSingularValues(vectors, new double[vectors.length]);
    Arrays.sort(vectors, Comparator.comparingDouble(each -> -Columns.dot(each, each)));
    int given = fit.design().given().size();
    int y = fit.design().regressors();
    double[][] all = new double[vectors.length][y];
    for (int j = 0; j < all.length; j++) {
      int column = y + j;
      double[] lost = part(fit, column, given, y);
      for (int r = 0; r < rank; r++) {
        Columns.sweep(lost, vectors[r]);
      }
      fit.design()
          .solve(
              (i, c) ->
                  c < y ? fit.at(i, c) : fit.at(i, column) - (i < given ? 0 : lost[i - given]),
              all[j]);
    }
    return all;
  }

  private static double[][] whitened(Solved fit) {
    Design design = fit.design();
    int y = design.regressors();
    double[][] whitened = new double[design.dependent().size()][];
    double[][] residual = new double[whitened.length][];
    for (int j = 0; j < whitened.length; j++) {
      whitened[j] = part(fit, y + j, design.given().size(), y);
      residual[j] = part(fit, y + j, y, design.width());
    }
    Columns.divide(whitened, residual);
    return whitened;
  }

  private static double[] part(Solved fit, int column, int from, int to) {
    double[] values = new double[to - from];
    Arrays.setAll(values, i -> fit.at(from + i, column));
    return values;
  }
}
