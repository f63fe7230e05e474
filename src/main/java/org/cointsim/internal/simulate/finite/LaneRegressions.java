package org.cointsim.internal.simulate.finite;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.List;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.simulate.Sampler;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Cholesky;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Rows;
import org.cointsim.internal.simulate.limit.RandomWalk;
import org.cointsim.linalg.internal.Matrices;

/** The regressions of some tasks on one sample in each lane. They share their sums of products. */
final class LaneRegressions {
  private final WalkTask.Group group;
  private final List<WalkTask> tasks;
  private final Regressor[] columns;

  /** For each task, the places of its columns. */
  private final int[][] places;

  private final LaneGram gram;
  private final int steps;
  private final int factor;
  private final double[] scratch;
  private final double[] results = new double[WIDTH];
  private final Lane lane = new Lane();

  /** One lane's upper triangular factor, read from the packed lower one. */
  private final class Lane implements Matrices.Entries {
    double[] m = {};
    int index;

    @Override
    public double at(int i, int j) {
      double entry = m[factor + Lanes.packed(j) + i * WIDTH + index];
      return i == j ? 1 / entry : entry;
    }
  }

  /** Reserves room. Call {@link #start} once the arena is allocated. */
  LaneRegressions(Arena arena, WalkTask.Group group, List<WalkTask> tasks) {
    this.group = group;
    this.tasks = tasks;
    List<Regressor> all =
        tasks.stream().flatMap(task -> task.regression().columns().stream()).distinct().toList();
    columns = all.toArray(Regressor[]::new);
    places =
        tasks.stream()
            .map(task -> task.regression().columns().stream().mapToInt(all::indexOf).toArray())
            .toArray(int[][]::new);
    gram = new LaneGram(arena, columns.length, group.observations());
    steps = arena.reserve(group.rows());
    factor = arena.reserve(columns.length * (columns.length + 1) / 2);
    scratch = new double[columns.length];
  }

  /** Writes the polynomials. */
  void start(double[] m) {
    lane.m = m;
    for (int c = 0; c < columns.length; c++) {
      if (!columns[c].isStochastic()) {
        gram.fix(m, c, new RandomWalk(group.observations()).polynomial(columns[c].index()));
      }
    }
  }

  /** Fills the columns of a series from its levels in every row. */
  void load(double[] m, int series, int levels) {
    Rows.differences(m, steps + WIDTH, levels, group.rows() - 1);
    for (int c = 0; c < columns.length; c++) {
      Regressor column = columns[c];
      if (column.isStochastic() && column.index() == series) {
        gram.copy(
            m,
            c,
            (column.kind() == Regressor.Kind.LEVEL ? levels : steps)
                + (group.presample() - column.lag()) * WIDTH);
      }
    }
  }

  /** Computes the sums of products, once every series is loaded. */
  void multiply(double[] m) {
    gram.multiply(m);
  }

  /** Sends a task's statistics in the first {@code count} lanes. */
  void emit(double[] m, int task, int count, Sampler.Sink sink) {
    gram.select(m, factor, places[task]);
    Cholesky.factor(m, factor, places[task].length);
    Design regression = tasks.get(task).regression();
    for (WalkTask.Output output : tasks.get(task).outputs()) {
      for (lane.index = 0; lane.index < count; lane.index++) {
        results[lane.index] =
            regression.statistic(output.statistic(), lane, group.observations(), scratch);
      }
      sink.accept(output.cell(), results, 0, count);
    }
  }
}
