package org.cointsim.internal.simulate.finite;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Variables;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;

/**
 * One sample's design, as the upper triangular factor of its columns. {@link LaneSamples}
 * overwrites it with the next sample's.
 */
public final class SampleFactor implements Matrices.Entries {
  /** Column j of the factor, down to the diagonal. */
  final double[][] columns;

  private final Design design;
  private final Regressor[] terms;
  private final double[][] fixed;
  private final int dummies;
  private final int first;
  private final int observations;
  private final double[] scratch;
  private final boolean shifted;
  private double[][] sample = {};

  /**
   * Prepares for samples like some variables, in the rows from one up to, but not including,
   * another.
   */
  SampleFactor(Design design, Variables like, int first, int end, boolean shifted) {
    this.design = design;
    this.first = first;
    dummies = like.dummies.length;
    this.shifted = shifted;
    observations = end - first;
    terms = design.columns().toArray(Regressor[]::new);
    fixed =
        Arrays.stream(terms)
            .map(
                term ->
                    term.isStochastic()
                        ? new double[0]
                        : IntStream.range(first, end).mapToDouble(like.values(term)).toArray())
            .toArray(double[][]::new);
    columns = new double[terms.length][terms.length];
    scratch = new double[terms.length];
  }

  void of(double[][] series) {
    sample = series;
  }

  /** The columns. */
  public Design design() {
    return design;
  }

  /** T. */
  public int observations() {
    return observations;
  }

  @Override
  public double at(int i, int j) {
    return columns[j][i];
  }

  /** A statistic. */
  public double value(Formula formula) {
    return formula.of(design, this, observations, scratch);
  }

  /** A statistic of the same columns in another order. */
  public double value(Formula formula, Design reordered) {
    List<Regressor> own = Arrays.asList(terms);
    int[] places = reordered.columns().stream().mapToInt(own::indexOf).toArray();
    SimpleMatrix factor = Triangular.of(terms.length, terms.length, (i, j) -> at(i, places[j]));
    return formula.of(reordered, factor::get, observations, scratch);
  }

  /** As {@link SolvedDesign#normalises}. */
  public boolean normalises() {
    return Formula.divisor(design, this, scratch) > 0;
  }

  /** Writes the T residuals of the first equation. */
  public void residuals(double[] into) {
    double[] coefficients = design.solve(this, scratch);
    Arrays.fill(into, 0, observations, 0);
    add(design.regressors(), 1, into, observations);
    for (int c = 0; c < design.regressors(); c++) {
      add(c, -coefficients[c], into, observations);
    }
  }

  /** The whole fit of the first equation. */
  public LeastSquares fit() {
    int k = design.regressors();
    double[] dependent = new double[observations];
    double[] residuals = new double[observations];
    add(k, 1, dependent, observations);
    residuals(residuals);
    return new LeastSquares(
        column(design.solve(this, new double[k])),
        Triangular.solve(Matrices.of(k, k, this), SimpleMatrix.identity(k)),
        column(dependent),
        column(residuals));
  }

  /** Adds a multiple of a column's first values to an array. */
  void add(int column, double weight, double[] to, int count) {
    Regressor term = terms[column];
    double[] values = fixed[column];
    int from = 0;
    if (term.isStochastic()) {
      values = sample[term.index()];
      from = first - term.lag();
    } else if (term.kind() == Regressor.Kind.DUMMY) {
      values = sample[sample.length - dummies + term.index()];
      from = first;
    }
    if (term.kind() == Regressor.Kind.DIFFERENCE) {
      for (int t = 0; t < count; t++) {
        to[t] += weight * (values[from + t] - values[from + t - 1]);
      }
    } else {
      double origin = shifted && term.isStochastic() ? values[0] : 0;
      for (int t = 0; t < count; t++) {
        to[t] += weight * (values[from + t] - origin);
      }
    }
  }

  private static SimpleMatrix column(double[] values) {
    return SimpleMatrix.wrap(DMatrixRMaj.wrap(values.length, 1, values));
  }
}
