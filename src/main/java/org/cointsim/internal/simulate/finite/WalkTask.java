package org.cointsim.internal.simulate.finite;

import java.util.List;
import org.cointsim.internal.regression.Formula;

/**
 * One regression of a finite-sample table.
 *
 * @param regression the regression
 * @param outputs the cells that want its statistics
 */
record WalkTask(WalkRegression regression, List<Output> outputs) {
  /** A cell's number and its statistic. */
  record Output(int cell, Formula formula) {}

  /** What some tasks share. A sample is {@link #rows} steps from zero. */
  record Group(WalkRegression.Form form, int observations, int lags) {
    int presample() {
      return form == WalkRegression.Form.CORRECTED ? 1 : lags;
    }

    int rows() {
      return observations + presample();
    }

    /** Whether a series is its walk's steps. */
    boolean isStationary(int walk) {
      return form == WalkRegression.Form.STATIONARY && walk > 0;
    }
  }

  /** The walks that some tasks use. */
  static int walks(List<WalkTask> tasks) {
    return tasks.stream().mapToInt(task -> task.regression.walks()).max().orElseThrow();
  }
}
