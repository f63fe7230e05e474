package org.cointsim.internal.simulate.plan;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.function.IntSupplier;
import org.cointsim.internal.regression.Lagged;
import org.cointsim.internal.simulate.lanes.Rows;

/** A series' products with its own lags in each lane. They are found four at a time, when read. */
final class LaneLags implements Lagged {
  private final LaneRun run;
  private final int from;
  private final int length;
  private final int sums;
  private final IntSupplier count;
  private int known;

  /** Takes the offset and the number of the series' elements, and how many of them a lane has. */
  LaneLags(LaneRun run, int from, int length, IntSupplier count) {
    this.run = run;
    this.from = from;
    this.length = length;
    this.count = count;
    sums = run.memory.scratch(length + 4);
    run.memory.work.add(() -> known = 0);
  }

  @Override
  public int count() {
    return count.getAsInt();
  }

  @Override
  public double product(int lag) {
    for (; known <= lag; known += 4) {
      Rows.laggedProducts(
          run.memory.m, sums + known * WIDTH, from, from + known * WIDTH, length - known);
    }
    return run.memory.m[sums + lag * WIDTH + run.lane];
  }

  @Override
  public double earlierSquares() {
    double last = run.memory.m[from + (length - 1) * WIDTH + run.lane];
    return product(0) - last * last;
  }
}
