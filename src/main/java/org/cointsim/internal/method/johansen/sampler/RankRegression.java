package org.cointsim.internal.method.johansen.sampler;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cointsim.estimate.VecmSample;
import org.cointsim.internal.method.vecm.FixedTerms;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.simulate.finite.LaneWalks;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.model.Case;
import org.ejml.data.DMatrixRMaj;

/**
 * Johansen's regression for many samples that differ only in their modelled series.
 *
 * @param series the modelled series
 * @param lags the VAR order in levels
 * @param observations T
 * @param shortRun the T values of each column of Z2 that is the same in every sample
 * @param longRun those of Z1
 * @param constant whether a constant is fitted, so that the levels may be measured from any origin
 */
public record RankRegression(
    int series,
    int lags,
    int observations,
    List<double[]> shortRun,
    List<double[]> longRun,
    boolean constant)
    implements Serializable {
  /** Solves the regression for samples of {@code lags} + T rows. It holds scratch memory. */
  public interface Solver {
    /**
     * Writes −T log(1 − λ) for each eigenvalue of each of the first samples, from the largest down.
     * A sample whose columns are dependent gets NaN.
     */
    void solve(double[][][] samples, int count, double[][] statistics);
  }

  /** The regression of a design, for samples with its fixed terms. */
  public static RankRegression of(VecmDesign design) {
    VecmSample sample = design.terms();
    FixedTerms fixed = FixedTerms.of(design);
    return new RankRegression(
        sample.series().size(),
        sample.lags(),
        sample.observations(),
        fixed.shortRun(),
        fixed.longRun(),
        sample.deterministic() != Case.NONE);
  }

  /** The fastest solver that this process has. */
  public Solver newSolver() {
    boolean fits = (long) columns().indices.length * observations <= LaneWalks.MOST_ELEMENTS;
    return fits && Kernel.current().vector() ? new LaneRanks(this) : newPlainSolver();
  }

  /** A solver that needs no time to compile, and so wins in a short job. */
  public Solver newPlainSolver() {
    Columns columns = columns();
    PlainReducedRank regression = new PlainReducedRank(columns);
    DMatrixRMaj rows = new DMatrixRMaj(columns.indices.length, observations);
    fixedColumns()
        .forEach(
            (index, values) ->
                System.arraycopy(values, 0, rows.data, index * observations, observations));
    return (samples, count, statistics) -> {
      for (int s = 0; s < count; s++) {
        fill(samples[s], rows.data);
        regression.solve(rows, statistics[s]);
      }
    };
  }

  /** The products in one sample's sums, a measure of its cost. */
  public long work() {
    long all = columns().indices.length;
    return all * all * observations / 2;
  }

  Columns columns() {
    return new Columns(
        IntStream.range(0, difference(series, 0)).toArray(), series + longRun.size(), series);
  }

  Map<Integer, double[]> fixedColumns() {
    Map<Integer, double[]> fixed = new HashMap<>();
    IntStream.range(0, shortRun.size()).forEach(i -> fixed.put(i, shortRun.get(i)));
    IntStream.range(0, longRun.size()).forEach(i -> fixed.put(level(series) + i, longRun.get(i)));
    return fixed;
  }

  /** The column of a series' lagged level. */
  int level(int i) {
    return shortRun.size() + (lags - 1) * series + i;
  }

  /** The column of a series' difference at a lag from 0. */
  int difference(int i, int lag) {
    return lag == 0 ? level(series) + longRun.size() + i : shortRun.size() + (lag - 1) * series + i;
  }

  /** What is subtracted from a series, to keep digits. */
  double origin(double[] values) {
    return constant ? values[0] : 0;
  }

  private void fill(double[][] sample, double[] rows) {
    for (int i = 0; i < series; i++) {
      double[] values = sample[i];
      double origin = origin(values);
      for (int t = 0; t < observations; t++) {
        rows[level(i) * observations + t] = values[lags + t - 1] - origin;
      }
      for (int lag = 0; lag < lags; lag++) {
        int row = difference(i, lag) * observations;
        for (int t = 0; t < observations; t++) {
          rows[row + t] = values[lags + t - lag] - values[lags + t - lag - 1];
        }
      }
    }
  }
}
