package org.cointsim.internal.analysis.equation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.regression.Estimates;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.finite.Walks;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.EquationCase;

/**
 * Finite-sample tables for any test: its own statistic, computed as on data, on Gaussian samples of
 * its null.
 *
 * @param test the test
 * @param stationary whether the series with an index is white noise under the null, and not a
 *     random walk
 * @param regressions about how many regressions the statistic costs
 */
public record StatisticOnDraws(EquationDefinition test, IntPredicate stationary, int regressions)
    implements FiniteSamples {
  /** A drift of this many shocks a period dominates, as the case that has one assumes. */
  private static final double DRIFT = 1000;

  /**
   * QR on one sample costs about as much as this many products on the lane kernels, for each
   * product.
   */
  private static final int SLOWER = 10;

  /** The most powers of time. */
  private static final int POWERS = 3;

  /** Those of a statistic that costs one regression. */
  public StatisticOnDraws(EquationDefinition test, IntPredicate stationary) {
    this(test, stationary, 1);
  }

  @Override
  public void require(TableKey key) {
    FiniteSamples.require(key, columns(key), 1, columns(key));
    // One sample shows whether the test's own parameters leave it enough rows.
    sampler(List.of(key), List.of(0), false)
        .sample(new Block(0, 0, 1), (cell, values, from, count) -> {});
  }

  @Override
  public boolean isStationary(TableKey key, int series) {
    return stationary.test(series);
  }

  @Override
  public double work(TableKey key) {
    return Math.pow(columns(key), 2) * SLOWER * regressions * key.sampleSize();
  }

  @Override
  public Sampler newSampler(List<TableKey> keys, boolean vector) {
    Map<TableKey, List<Integer>> cells =
        IntStream.range(0, keys.size())
            .boxed()
            .collect(Collectors.groupingBy(cell -> keys.get(cell).with(test.statistics().get(0))));
    return Sampler.all(cells.values().stream().map(same -> sampler(keys, same, vector)).toList());
  }

  /** The sampler of some cells that differ only in their statistics. */
  private Sampler sampler(List<TableKey> keys, List<Integer> cells, boolean vector) {
    TableKey key = keys.get(cells.get(0));
    int series = test.subject().series(key);
    EquationSpec spec =
        EquationSpec.of(
            test,
            cells.stream()
                .map(keys::get)
                .filter(each -> !each.statistic().usual())
                .findFirst()
                .orElse(key));
    int rows = key.sampleSize() + spec.presample();
    Variables like = Variables.of(Estimates.numbered("y", series), new double[series][rows]);
    EquationSolver solver =
        new EquationSolver(spec, like, vector ? test.batch(spec, like) : Optional.empty());
    List<String> names = SampleStatistics.names(test);
    double[][][] samples = new double[Batch.SIZE][][];
    double[][] solved = new double[Batch.SIZE][names.size()];
    double[] values = new double[Batch.SIZE];
    return (block, sink) -> {
      UniformRandomProvider[] streams = Walks.streams(series, block);
      for (int left = block.size(); left > 0; left -= Batch.SIZE) {
        int count = Math.min(Batch.SIZE, left);
        for (int b = 0; b < count; b++) {
          samples[b] = draw(streams, rows, spec.deterministic());
        }
        solver.solve(
            samples,
            count,
            solved,
            failure -> {
              throw failure;
            });
        for (int cell : cells) {
          int place = names.indexOf(keys.get(cell).statistic().onData());
          for (int b = 0; b < count; b++) {
            values[b] = solved[b][place];
          }
          sink.accept(cell, values, 0, count);
        }
      }
    };
  }

  private double[][] draw(UniformRandomProvider[] streams, int rows, EquationCase deterministic) {
    double[][] draws = Walks.next(streams, rows, stationary);
    for (int t = 0; deterministic == EquationCase.CONST_DRIFT && t < rows; t++) {
      draws[draws.length - 1][t] += DRIFT * t;
    }
    return draws;
  }

  /** At least as many as the test's regression has, or the lags of its long-run variance. */
  private int columns(TableKey key) {
    int series = test.subject().series(key);
    return POWERS
        + (test.correction().hasBandwidth()
            ? Math.max(series, key.lags())
            : series * (key.lags() + 1));
  }
}
