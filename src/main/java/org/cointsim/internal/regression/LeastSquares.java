package org.cointsim.internal.regression;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.text.Lists;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;

/**
 * One equation by ordinary least squares.
 *
 * @param coefficients one for each regressor
 * @param root a matrix S with S S' = (X'X)⁻¹
 * @param dependent the values that were explained
 * @param residuals what is left of them
 */
public record LeastSquares(
    SimpleMatrix coefficients, SimpleMatrix root, SimpleMatrix dependent, SimpleMatrix residuals) {
  private static final int CHECKED_LAGS = 4;

  /** Regresses a column on others, in every row that has them all. */
  public static LeastSquares of(
      Variables variables, Regressor dependent, List<Regressor> regressors) {
    List<Regressor> columns = Lists.joined(regressors, List.of(dependent));
    int from = presample(columns);
    int to = variables.rows - leads(columns);
    return solved(variables.factor(columns, 1, from, to), table(variables, columns));
  }

  /** Regresses the last column of a matrix on the others, which must be independent. */
  public static LeastSquares of(SimpleMatrix table) {
    return solved(Triangular.of(table), table);
  }

  /** The fit of a solved design, whose dependent values and residuals are known. */
  public static LeastSquares of(Solved solved, double[] dependent, double[] residuals) {
    int k = solved.design().regressors();
    Function<double[], SimpleMatrix> column =
        values -> SimpleMatrix.wrap(DMatrixRMaj.wrap(values.length, 1, values));
    return new LeastSquares(
        column.apply(solved.coefficients()),
        Triangular.solve(Matrices.of(k, k, solved), SimpleMatrix.identity(k)),
        column.apply(dependent),
        column.apply(residuals));
  }

  /** Some columns, in every row that has them all. */
  public static SimpleMatrix table(Variables variables, List<Regressor> columns) {
    int from = presample(columns);
    return Matrices.of(
        variables.rows - from - leads(columns), columns.size(), variables.table(columns, from));
  }

  /** The first rows, which some columns use up. */
  public static int presample(List<Regressor> columns) {
    return Extents.WHOLE.of(columns).before();
  }

  /** The last rows, which some columns use up. */
  public static int leads(List<Regressor> columns) {
    return Extents.WHOLE.of(columns).after();
  }

  /** The last column of a matrix, less the others times their coefficients. */
  public static SimpleMatrix residuals(SimpleMatrix table, SimpleMatrix coefficients) {
    int k = coefficients.getNumRows();
    return table.mult(Matrices.of(k + 1, 1, (i, j) -> i == k ? 1 : -coefficients.get(i)));
  }

  private static LeastSquares solved(SimpleMatrix factor, SimpleMatrix table) {
    int k = table.getNumCols() - 1;
    SimpleMatrix top = Matrices.rows(factor, 0, k);
    SimpleMatrix r = Matrices.columns(top, 0, k);
    SimpleMatrix coefficients = Triangular.solve(r, Matrices.columns(top, k, k + 1));
    return new LeastSquares(
        coefficients,
        Triangular.solve(r, SimpleMatrix.identity(k)),
        Matrices.columns(table, k, k + 1),
        residuals(table, coefficients));
  }

  /** A copy of the residuals. */
  public double[] errors() {
    return residuals.getDDRM().data.clone();
  }

  /** A notice if Ljung and Box's test finds the residuals autocorrelated, at the 1% level. */
  public Optional<String> caution(String remedy) {
    double[] e = errors();
    int t = e.length;
    int lags = Math.min(CHECKED_LAGS, t / 4);
    double sum = 0;
    for (int lag = 1; lag <= lags; lag++) {
      sum +=
          Math.pow(LaggedProducts.dot(e, 0, e, lag, t - lag) / LaggedProducts.dot(e, 0, e, 0, t), 2)
              / (t - lag);
    }
    return lags > 0
            && ChiSquaredDistribution.of(lags).survivalProbability(t * (t + 2.0) * sum) < 0.01
        ? Optional.of(
            "the residuals are autocorrelated, and the standard errors and tests assume that they are not; "
                + remedy)
        : Optional.empty();
  }

  public int observations() {
    return residuals.getNumRows();
  }

  /** The residuals' sum of squares. */
  public double squares() {
    double[] e = residuals.getDDRM().data;
    return LaggedProducts.dot(e, 0, e, 0, observations());
  }

  public int freedom() {
    return observations() - coefficients.getNumRows();
  }

  /** A root of the textbook covariance matrix, s² (X'X)⁻¹. */
  public SimpleMatrix classicalRoot() {
    return root.scale(Math.sqrt(squares() / freedom()));
  }
}
