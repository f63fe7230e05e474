package org.cointsim.internal.method.johansen.sampler;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.engine.internal.Block;
import org.cointsim.internal.simulate.Sampler;
import org.cointsim.internal.simulate.finite.Walks;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The plain twin of {@link LaneFinite}, from the same draws. */
final class PlainFinite implements Sampler {
  private final Walks walks;
  private final List<FiniteTask> tasks;
  private final List<PlainReducedRank> regressions;

  PlainFinite(Walks walks, List<FiniteTask> tasks) {
    this.walks = walks;
    this.tasks = tasks;
    regressions = tasks.stream().map(task -> new PlainReducedRank(task.columns())).toList();
  }

  @Override
  public void sample(Block block, Sink sink) {
    UniformRandomProvider[] streams = walks.streams(block);
    for (int r = 0; r < block.size(); r++) {
      DMatrixRMaj all = walks.next(streams);
      for (int i = 0; i < tasks.size(); i++) {
        FiniteTask task = tasks.get(i);
        int[] indices = task.columns().indices;
        DMatrixRMaj rows = new DMatrixRMaj(indices.length, all.numCols);
        for (int j = 0; j < indices.length; j++) {
          CommonOps_DDRM.extract(all, indices[j], indices[j] + 1, 0, all.numCols, rows, j, 0);
        }
        double[] statistics = new double[task.columns().z0];
        regressions.get(i).solve(rows, statistics);
        if (task.trace() >= 0) {
          sink.accept(task.trace(), new double[] {Arrays.stream(statistics).sum()}, 0, 1);
        }
        if (task.maxeig() >= 0) {
          sink.accept(task.maxeig(), statistics, 0, 1);
        }
      }
    }
  }
}
