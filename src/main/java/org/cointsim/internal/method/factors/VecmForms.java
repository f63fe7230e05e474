package org.cointsim.internal.method.factors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.FactorFit;
import org.cointsim.estimate.VecmFit;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.dynamics.Dynamics;
import org.cointsim.internal.regression.Estimates;
import org.ejml.simple.SimpleMatrix;

/** The companion form, and the triangular form of Phillips (1991), of a full system. */
final class VecmForms implements FactorFit.Forms {
  private final Dynamics dynamics;
  private final VecmFit model;
  private final List<String> series;

  /** The rows of β that do not carry its identity, with any restricted term last. */
  private final int[] others;

  /** Q, which turns y into β'y and y₂. */
  private final SimpleMatrix q;

  VecmForms(Dynamics dynamics, VecmFit model) {
    this.dynamics = dynamics;
    this.model = model;
    series = dynamics.terms.series();
    List<String> rows = model.beta().rowNames();
    List<String> carrying = model.normalisedOn();
    others =
        IntStream.range(0, rows.size())
            .filter(i -> i >= series.size() || !carrying.contains(rows.get(i)))
            .toArray();
    int[] trends = Arrays.stream(others).filter(i -> i < series.size()).toArray();
    if (trends.length + model.rank() != series.size()) {
      throw new InvalidInputException(
          "a cointegrating relation holds none of the series, so there is no triangular form; change the restrictions on beta");
    }
    q = Matrices.beside(dynamics.beta, Matrices.unitVectors(series.size(), trends)).transpose();
  }

  @Override
  public List<String> state() {
    int n = series.size();
    return Stream.concat(
            IntStream.range(0, dynamics.differences)
                .mapToObj(j -> Estimates.difference(series.get(j % n), j / n)),
            model.beta().columnNames().stream())
        .toList();
  }

  @Override
  public double[][] companion() {
    return Matrices.toRows(dynamics.transition);
  }

  @Override
  public double[][] companionShocks() {
    return Matrices.toRows(dynamics.shocks);
  }

  @Override
  public Coefficients triangular() {
    Coefficients beta = model.beta();
    return new Estimates(
        model.normalisedOn(),
        Arrays.stream(others).mapToObj(beta.rowNames()::get).toList(),
        Matrices.rows(Matrices.ofRows(beta.values()), others).transpose().negative(),
        Matrices.rows(Matrices.ofRows(beta.standardErrors()), others).transpose());
  }

  @Override
  public List<String> triangularErrors() {
    return Stream.concat(
            model.beta().columnNames().stream(),
            Arrays.stream(others)
                .filter(i -> i < series.size())
                .mapToObj(i -> Estimates.difference(series.get(i), 0)))
        .toList();
  }

  /** With E the projection on u₁, Q Δy_t = u_t − E u_{t−1}, which is put into Q times the VECM. */
  @Override
  public List<double[][]> triangularVar() {
    int n = series.size();
    int rank = model.rank();
    SimpleMatrix inverse = Matrices.dual(q.transpose(), Arrays.copyOf(dynamics.units, n));
    SimpleMatrix e = Matrices.of(n, n, (i, j) -> i == j && i < rank ? 1 : 0);
    SimpleMatrix carried =
        e.plus(Matrices.beside(q.mult(dynamics.alpha), new SimpleMatrix(n, n - rank)));
    List<double[][]> matrices = new ArrayList<>();
    for (int lag = 1; lag <= dynamics.terms.lags(); lag++) {
      SimpleMatrix own = q.mult(dynamics.gamma(lag)).mult(inverse);
      matrices.add(Matrices.toRows(own.plus(carried)));
      carried = own.mult(e).negative();
    }
    return List.copyOf(matrices);
  }

  @Override
  public double[][] triangularOmega() {
    return Matrices.toRows(q.mult(Matrices.ofRows(model.omega())).mult(q.transpose()));
  }
}
