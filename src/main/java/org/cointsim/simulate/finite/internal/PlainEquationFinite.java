package org.cointsim.simulate.finite.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.engine.internal.Block;
import org.cointsim.estimate.internal.Bartlett;
import org.cointsim.estimate.internal.LeastSquares;
import org.cointsim.estimate.internal.Panel;
import org.cointsim.estimate.internal.Regressor;
import org.cointsim.model.EquationStatistic;
import org.cointsim.simulate.internal.Sampler;
import org.cointsim.simulate.lanes.internal.PlainNormals;

/**
 * The plain twin of {@link LaneSystems} and {@link LaneResiduals}: the same draws, through the
 * regressions that data go through.
 */
final class PlainEquationFinite implements Sampler {
  private final EquationTask.Group group;
  private final List<EquationTask> tasks;

  PlainEquationFinite(EquationTask.Group group, List<EquationTask> tasks) {
    this.group = group;
    this.tasks = tasks;
  }

  @Override
  public void sample(Block block, Sink sink) {
    UniformRandomProvider[] streams = EquationTask.streams(tasks, block);
    for (int left = block.size(); left > 0; left--) {
      double[][] series = new double[streams.length][];
      Arrays.setAll(series, i -> draw(streams[i], group.isStationary(i)));
      Panel walks = Panel.of(series);
      for (EquationTask task : tasks) {
        for (EquationTask.Output output : task.outputs()) {
          sink.accept(
              output.cell(), new double[] {statistic(task, output.statistic(), walks)}, 0, 1);
        }
      }
    }
  }

  private double[] draw(UniformRandomProvider stream, boolean stationary) {
    double[] values = new double[group.rows() + 1];
    new PlainNormals(stream).fill(values, 0, group.rows());
    for (int t = 1; t < values.length && !stationary; t++) {
      values[t] += values[t - 1];
    }
    return Arrays.copyOf(values, group.rows());
  }

  private double statistic(EquationTask task, EquationStatistic statistic, Panel walks) {
    if (!group.hasFirstStep()) {
      return task.regression().statistic(statistic, walks, group.lags());
    }
    int last = task.walks() - 1;
    double[] residuals =
        LeastSquares.of(
                walks,
                Regressor.level(last, 0),
                Regressor.join(
                    Regressor.polynomials(task.polynomials()), Regressor.levels(0, last, 0)))
            .errors();
    return group.form() == EquationTask.Form.CORRECTED
        ? Objects.requireNonNull(
            Bartlett.phillipsOuliaris(residuals, group.lags() - 1).get(statistic))
        : task.regression().statistic(statistic, Panel.of(residuals), group.lags());
  }
}
