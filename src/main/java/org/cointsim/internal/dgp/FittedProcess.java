package org.cointsim.internal.dgp;

import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.VecmFit;
import org.cointsim.estimate.VecmSample;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.model.JohansenCases;
import org.ejml.simple.SimpleMatrix;

/** An estimated VECM as a process. */
public final class FittedProcess {
  private FittedProcess() {}

  /** The process whose first row stands for the data's first observation after the lags. */
  public static LinearProcess of(VecmFit fit, Series data) {
    VecmSample sample = fit.sample();
    if (!sample.dummies().isEmpty() || !sample.weaklyExogenous().isEmpty()) {
      throw new InvalidInputException(
          "a process cannot generate dummies or weakly exogenous series; model every series, or leave them out");
    }
    if (!sample.breaks().isEmpty()) {
      throw new InvalidInputException(
          "a fitted process cannot carry the model's breaks; fit it without them, and add breaks to the process");
    }
    int n = sample.series().size();
    double[][] omega = fit.omega();
    Form form =
        Forms.vecm(
            new Form.Relations(
                matrix(fit.beta(), n),
                matrix(fit.alpha(), n),
                fit.gamma().stream().map(gamma -> matrix(gamma, n)).toList()),
            IntStream.range(0, n).mapToDouble(i -> Math.sqrt(omega[i][i])).toArray(),
            "fit another rank, case or number of lags");
    List<double[]> columns = sample.series().stream().map(data::column).toList();
    return new LinearProcess(form)
        .withNames(sample.series())
        .withCovariance(omega)
        .withInitial(Matrices.toRows(Matrices.of(sample.lags(), n, (t, i) -> columns.get(i)[t])))
        .with(terms(fit, n));
  }

  /** The fit's trend is 1 at the data's first observation, and is lagged inside the relations. */
  private static Terms terms(VecmFit fit, int n) {
    int lags = fit.sample().lags();
    int seasons = fit.sample().seasons();
    int unrestricted = JohansenCases.unrestrictedTerms(fit.sample().deterministic());
    SimpleMatrix free = matrix(fit.deterministic(), n);
    SimpleMatrix polynomial =
        Matrices.of(n, 2, (i, degree) -> degree < unrestricted ? free.get(i, degree) : 0);
    SimpleMatrix pi = matrix(fit.pi(), n);
    SimpleMatrix relations = new SimpleMatrix(n, 2);
    if (pi.getNumCols() > n) {
      relations =
          pi.cols(n, n + 1)
              .mult(
                  new SimpleMatrix(
                      new double[][] {{unrestricted == 0 ? 1 : lags - 1, unrestricted}}));
    }
    SimpleMatrix dummies =
        Matrices.of(
            seasons - 1, seasons, (s, t) -> ((t + lags) % seasons == s ? 1 : 0) - 1.0 / seasons);
    return new Terms(
        polynomial.cols(0, 1).plus(lags, polynomial.cols(1, 2)),
        polynomial.cols(1, 2),
        relations,
        Matrices.columns(free, unrestricted, free.getNumCols()).mult(dummies));
  }

  private static SimpleMatrix matrix(Coefficients coefficients, int rows) {
    double[][] values = coefficients.values();
    return Matrices.of(rows, coefficients.columnNames().size(), (i, j) -> values[i][j]);
  }
}
