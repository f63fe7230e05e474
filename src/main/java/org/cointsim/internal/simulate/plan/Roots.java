package org.cointsim.internal.simulate.plan;

import java.util.Arrays;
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
    Design design = fit.design();
    int n = design.dependent().size();
    int y = design.regressors();
    double[][] whitened = new double[n][design.tested().size()];
    double[][] residual = new double[n][n];
    for (int j = 0; j < n; j++) {
      int column = y + j;
      Arrays.setAll(whitened[j], i -> fit.at(design.given().size() + i, column));
      Arrays.setAll(residual[j], i -> fit.at(y + i, column));
    }
    double[] squares = new double[n];
    Columns.divide(whitened, residual);
    Columns.squaredSingularValues(whitened, squares);
    double[] increments = new double[n];
    Arrays.setAll(increments, i -> fit.observations() * StrictMath.log1p(squares[n - 1 - i]));
    return () -> increments;
  }
}
