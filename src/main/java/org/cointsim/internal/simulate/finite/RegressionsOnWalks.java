package org.cointsim.internal.simulate.finite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.table.TableKey;

/**
 * Finite-sample tables of a statistic that is read from one regression, on the lane kernels.
 *
 * @param regression a cell's regression
 * @param formula its statistic
 */
public record RegressionsOnWalks(
    Function<TableKey, WalkRegression> regression, Function<TableKey, Formula> formula)
    implements FiniteSamples {
  /** A normal draw costs about as much as this many products. */
  private static final int DRAW = 40;

  @Override
  public void require(TableKey key) {
    WalkRegression cell = regression.apply(key);
    FiniteSamples.require(
        key,
        cell.columns(),
        2,
        Math.max(key.lags(), Math.max(cell.design().width(), cell.polynomials() + cell.walks())));
  }

  @Override
  public boolean isStationary(TableKey key, int series) {
    return series > 0 && regression.apply(key).form() == WalkRegression.Form.STATIONARY;
  }

  @Override
  public double work(TableKey key) {
    WalkRegression cell = regression.apply(key);
    return key.sampleSize() * (Math.pow(cell.columns(), 2) / 2 + DRAW * cell.walks());
  }

  @Override
  public Sampler newSampler(List<TableKey> keys, boolean vector) {
    Map<WalkTask.Group, Map<WalkRegression, WalkTask>> groups = new LinkedHashMap<>();
    for (int cell = 0; cell < keys.size(); cell++) {
      TableKey key = keys.get(cell);
      WalkRegression own = regression.apply(key);
      groups
          .computeIfAbsent(
              new WalkTask.Group(own.form(), key.sampleSize(), key.lags()),
              unused -> new LinkedHashMap<>())
          .computeIfAbsent(own, unused -> new WalkTask(own, new ArrayList<>()))
          .outputs()
          .add(new WalkTask.Output(cell, formula.apply(key)));
    }
    return Sampler.all(
        groups.entrySet().stream()
            .map(group -> sampler(group.getKey(), List.copyOf(group.getValue().values()), vector))
            .toList());
  }

  private static Sampler sampler(WalkTask.Group group, List<WalkTask> tasks, boolean vector) {
    if (!vector) {
      return new PlainRegressions(group, tasks);
    }
    return group.form().hasFirstStep()
        ? new LaneResiduals(group, tasks)
        : new LaneSystems(group, tasks);
  }
}
