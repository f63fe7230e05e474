package org.cointsim.internal.method.johansen;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.internal.simulate.limit.RandomWalk;
import org.ejml.data.DMatrixRMaj;

/**
 * Johansen's regression for many samples of {@code lags} + T rows. Its solvers write −T log(1 − λ)
 * for each eigenvalue, from the largest down, or NaN if a sample's columns are dependent.
 *
 * @param design the columns
 * @param observations T
 * @param lags the VAR order in levels
 * @param fixed the T values of each column that is the same in every sample
 */
public record RankRegression(
    Design design, int observations, int lags, Map<Regressor, double[]> fixed)
    implements Serializable {
  /**
   * The regression of some data, for samples that differ from those only in the modelled series.
   */
  public static RankRegression of(VecmTerms terms) {
    return of(terms.design, terms.variables, terms.series().size(), terms.lags());
  }

  /** A design on samples that differ from some variables in their first series. */
  static RankRegression of(Design design, Variables like, int drawn, int lags) {
    return new RankRegression(
        design,
        like.rows - lags,
        lags,
        design.columns().stream()
            .filter(column -> !column.isStochastic() || column.index() >= drawn)
            .collect(
                Collectors.toMap(
                    column -> column,
                    column ->
                        IntStream.range(lags, like.rows)
                            .mapToDouble(like.values(column))
                            .toArray())));
  }

  /** A regression in which every series is drawn. */
  static RankRegression onWalks(Design design, int observations, int lags) {
    return new RankRegression(
        design,
        observations,
        lags,
        design.columns().stream()
            .filter(column -> !column.isStochastic())
            .collect(
                Collectors.toMap(
                    column -> column,
                    column -> new RandomWalk(observations).polynomial(column.index()))));
  }

  /** The fastest solver that this process has. */
  public Bootstrap.Solver newSolver() {
    boolean fits = (long) design.width() * observations <= FiniteSamples.MOST_ELEMENTS;
    return fits && Kernel.current().vector() ? new LaneRanks(this) : newPlainSolver();
  }

  /** A solver that needs no time to compile, and so wins in a short job. */
  public Bootstrap.Solver newPlainSolver() {
    PlainReducedRank regression = new PlainReducedRank(design);
    List<Regressor> columns = design.columns();
    DMatrixRMaj rows = new DMatrixRMaj(columns.size(), observations);
    fixed.forEach(
        (column, values) ->
            System.arraycopy(
                values, 0, rows.data, columns.indexOf(column) * observations, observations));
    int[] drawn =
        IntStream.range(0, columns.size())
            .filter(c -> !fixed.containsKey(columns.get(c)))
            .toArray();
    boolean constant = hasConstant();
    return (samples, count, statistics) -> {
      for (int s = 0; s < count; s++) {
        for (int c : drawn) {
          fill(columns.get(c), samples[s], constant, rows.data, c * observations);
        }
        regression.solve(rows, statistics[s]);
      }
    };
  }

  /** The products in one sample's sums, a measure of its cost. */
  public double work() {
    return Math.pow(design.width(), 2) * observations / 2;
  }

  /**
   * Whether the levels may be measured from any origin. Their first values then keep the most
   * digits.
   */
  boolean hasConstant() {
    return fixed.keySet().stream()
        .anyMatch(column -> column.kind() == Regressor.Kind.POLYNOMIAL && column.index() == 0);
  }

  private void fill(Regressor column, double[][] sample, boolean constant, double[] into, int at) {
    double[] values = sample[column.index()];
    boolean level = column.kind() == Regressor.Kind.LEVEL;
    double origin = constant ? values[0] : 0;
    int first = lags - column.lag();
    for (int t = 0; t < observations; t++) {
      into[at + t] = values[first + t] - (level ? origin : values[first + t - 1]);
    }
  }
}
