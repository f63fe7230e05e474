package org.cointsim.internal.simulate.finite;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.engine.internal.Block;
import org.cointsim.internal.regression.Bartlett;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Panel;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.simulate.Sampler;
import org.cointsim.internal.simulate.lanes.PlainNormals;
import org.cointsim.model.EquationStatistic;

/**
 * The plain twin of {@link LaneSystems} and {@link LaneResiduals}: the same draws, through the
 * regressions that data go through.
 */
final class PlainRegressions implements Sampler {
  private final WalkTask.Group group;
  private final List<WalkTask> tasks;

  PlainRegressions(WalkTask.Group group, List<WalkTask> tasks) {
    this.group = group;
    this.tasks = tasks;
  }

  @Override
  public void sample(Block block, Sink sink) {
    UniformRandomProvider[] streams = WalkTask.streams(tasks, block);
    for (int left = block.size(); left > 0; left--) {
      double[][] series = new double[streams.length][];
      Arrays.setAll(series, i -> draw(streams[i], group.isStationary(i)));
      Panel walks = Panel.of(series);
      for (WalkTask task : tasks) {
        for (WalkTask.Output output : task.outputs()) {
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

  private double statistic(WalkTask task, EquationStatistic statistic, Panel walks) {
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
    return group.form() == WalkTask.Form.CORRECTED
        ? Objects.requireNonNull(
            Bartlett.phillipsOuliaris(residuals, group.lags() - 1).get(statistic))
        : task.regression().statistic(statistic, Panel.of(residuals), group.lags());
  }
}
