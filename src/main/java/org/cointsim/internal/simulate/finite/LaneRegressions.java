package org.cointsim.internal.simulate.finite;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.List;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Lanes;

/** The statistics of some tasks' regressions, on one sample in each lane. */
final class LaneRegressions implements Matrices.Entries {
  final LaneDesigns designs;
  private final int observations;
  private final List<WalkTask> tasks;
  private final double[] scratch;
  private final double[] results = new double[WIDTH];
  private double[] memory = {};

  /** Where the factor of the lane that is being read starts. */
  private int start;

  LaneRegressions(Arena arena, WalkTask.Group group, List<WalkTask> tasks) {
    this.tasks = tasks;
    observations = group.observations();
    designs =
        new LaneDesigns(
            arena,
            tasks.stream().map(task -> task.regression().design()).toList(),
            observations,
            group.presample());
    scratch =
        new double
            [tasks.stream()
                .mapToInt(task -> task.regression().design().width())
                .max()
                .orElseThrow()];
  }

  /** Sends a task's statistics in the first {@code count} lanes. */
  void emit(double[] m, int task, int count, Sampler.Sink sink) {
    memory = m;
    int factor = designs.factor(m, task);
    Design design = tasks.get(task).regression().design();
    for (WalkTask.Output output : tasks.get(task).outputs()) {
      for (int lane = 0; lane < count; lane++) {
        start = factor + lane;
        results[lane] = output.formula().of(design, this, observations, scratch);
      }
      sink.accept(output.cell(), results, 0, count);
    }
  }

  /** One lane's upper triangular factor, read from the packed lower one. */
  @Override
  public double at(int i, int j) {
    double entry = memory[start + Lanes.packed(j) + i * WIDTH];
    return i == j ? 1 / entry : entry;
  }
}
