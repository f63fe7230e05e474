package org.cointsim.internal.method.longrun;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.LongRunRegression;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.regression.Estimates;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.cointsim.model.EquationCase;
import org.ejml.simple.SimpleMatrix;

/**
 * One estimated equation.
 *
 * @param title the estimator, in words
 * @param dependent what is explained
 * @param sample the specification and the sample
 * @param settings what else specifies it, by the names of the options
 * @param main the coefficients of interest
 * @param rest gives the remaining ones, perhaps none, which a study does not ask for
 * @param regression the last regression that was run
 * @param doubts gives why the estimates or their errors may mislead
 * @param checks gives any tests of the residuals
 */
public record EquationFit(
    String title,
    String dependent,
    EquationSample sample,
    Map<String, Object> settings,
    Terms main,
    Supplier<Terms> rest,
    LeastSquares regression,
    Supplier<List<String>> doubts,
    Supplier<List<ChiSquaredTest>> checks)
    implements LongRunRegression.Fit {
  /**
   * Some estimates.
   *
   * @param names their names
   * @param estimates a column
   * @param root a matrix S such that S S' is their covariance
   * @param freedom the degrees of freedom of Student's t, or 0 where t ratios are taken as normal
   */
  public record Terms(List<String> names, SimpleMatrix estimates, SimpleMatrix root, int freedom) {

    static Terms of(
        Variables variables,
        List<Regressor> columns,
        SimpleMatrix estimates,
        SimpleMatrix root,
        int freedom) {
      return new Terms(columns.stream().map(variables::name).toList(), estimates, root, freedom);
    }

    /** Those from one place up to, but not including, another. */
    public Terms between(int from, int to) {
      List<String> kept = names.subList(from, to);
      return new Terms(
          kept, Matrices.rows(estimates, from, to), Matrices.rows(root, from, to), freedom);
    }

    /** The estimates with their standard errors. */
    public Coefficients coefficients() {
      double[] errors = Matrices.rowLengths(root);
      return new Estimates(
          names,
          List.of("estimate"),
          estimates,
          Matrices.of(errors.length, 1, (i, j) -> errors[i]));
    }
  }

  /** The main terms and the regression of another sample, for a study. */
  EquationFit with(Terms other, LeastSquares fit) {
    return new EquationFit(
        title,
        dependent,
        sample,
        settings,
        other,
        () -> other.between(0, 0),
        fit,
        List::of,
        List::of);
  }

  /** The coefficients that are not of interest. */
  public Terms others() {
    return rest.get();
  }

  @Override
  public List<String> notices() {
    return doubts.get();
  }

  @Override
  public int observations() {
    return regression.observations();
  }

  @Override
  public Coefficients coefficients() {
    return main.coefficients();
  }

  @Override
  public Coefficients shortRun() {
    return others().coefficients();
  }

  @Override
  public double[][] covariance() {
    return Matrices.toRows(main.root.mult(main.root.transpose()));
  }

  @Override
  public double[] residuals() {
    return regression.errors();
  }

  @Override
  public ChiSquaredTest wald(String restrictions) {
    return Restriction.wald(Restriction.parse(restrictions, main.names), main);
  }

  /** The Gaussian log-likelihood of the last regression. */
  public double logLikelihood() {
    int t = observations();
    return -t / 2.0 * (1 + Math.log(2 * Math.PI / t))
        - t * Math.log(regression.residuals().normF());
  }

  /** The last regression's R², about the mean if it has a constant. */
  public double rSquared() {
    double[] y = regression.dependent().getDDRM().data;
    double mean =
        sample.deterministic() == EquationCase.NONE
            ? 0
            : regression.dependent().elementSum() / y.length;
    double total = 0;
    for (double value : y) {
      total += (value - mean) * (value - mean);
    }
    return 1 - regression.squares() / total;
  }

  /** Durbin and Watson's statistic of its residuals. */
  public double durbinWatson() {
    double[] e = regression.residuals().getDDRM().data;
    double sum = 0;
    for (int t = 1; t < e.length; t++) {
      sum += (e[t] - e[t - 1]) * (e[t] - e[t - 1]);
    }
    return sum / regression.squares();
  }
}
