package org.cointsim.internal.simulate.finite;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.regression.Bartlett;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Sampler;

/**
 * The plain twin of {@link LaneSystems} and {@link LaneResiduals}: the same draws, through the
 * regressions that data go through.
 */
record PlainRegressions(WalkTask.Group group, List<WalkTask> tasks) implements Sampler {
  @Override
  public void sample(Block block, Sink sink) {
    UniformRandomProvider[] streams = Walks.streams(WalkTask.walks(tasks), block);
    for (int left = block.size(); left > 0; left--) {
      Variables walks =
          Variables.of("walk", Walks.next(streams, group.rows(), group::isStationary));
      for (WalkTask task : tasks) {
        for (WalkTask.Output output : task.outputs()) {
          sink.accept(
              output.cell(),
              new double[] {statistic(task.regression(), output.formula(), walks)},
              0,
              1);
        }
      }
    }
  }

  private double statistic(WalkRegression regression, Formula formula, Variables walks) {
    int last = regression.walks() - 1;
    Variables tested =
        group.form().hasFirstStep()
            ? Variables.of(
                "residual",
                LeastSquares.of(
                        walks,
                        Regressor.level(last, 0),
                        Regressor.join(
                            Regressor.polynomials(regression.polynomials()),
                            Regressor.levels(0, last, 0)))
                    .errors())
            : walks;
    return group.form() == WalkRegression.Form.CORRECTED
        ? Bartlett.corrected(tested.levels[0], List.of(), group.lags() - 1, new double[2])[
            formula == Formula.T_RATIO ? 0 : 1]
        : SolvedDesign.of(regression.design(), tested, LagOrder.fixed(group.lags())).value(formula);
  }
}
