package org.cointsim.internal.method.vecm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.cointsim.data.Series;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.OneSided;
import org.cointsim.internal.simulate.plan.Samples;
import org.cointsim.internal.simulate.plan.Solver;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Sample;

/**
 * Finds only what a study reports of a VECM with no restrictions, and leaves any sample whose
 * normalisation is doubtful to the estimator.
 */
final class UnrestrictedVecms {
  private final VecmPlan vecm;
  private final List<String> names;

  /** The regression of each sample of a batch. */
  private final ReducedRank[] regressions = new ReducedRank[Samples.MOST];

  /** The same with the highest power of time among the levels. */
  private final ReducedRank[] restricted = new ReducedRank[Samples.MOST];

  private final boolean[] onLanes = new boolean[Samples.MOST];
  private final double[] lanes;
  private final int trends;
  private final double[] values;
  private final double[] errors;

  /** Whether the estimates are followed by the test of that power. */
  private final boolean tests;

  /** Prepares to report some quantities of samples like a probe. */
  UnrestrictedVecms(VecmSpec spec, Series probe, int rank, int quantities) {
    vecm = new VecmPlan(spec, probe, UnrestrictedVecms::arranged);
    names = probe.names();
    Design shape = VecmDesign.of(spec, probe).terms.design;
    int series = shape.dependent().size();
    int levels = shape.tested().size();
    Arrays.setAll(regressions, b -> new ReducedRank(series, levels, rank));
    Arrays.setAll(restricted, b -> new ReducedRank(series, levels + 1, rank));
    lanes = new double[(series * (levels + 1) + 3) * Samples.MOST];
    trends = series - rank;
    values = new double[rank * (levels + trends)];
    errors = new double[values.length];
    tests = quantities > values.length;
  }

  /** A design with its powers of time next to the levels. One factor then serves both models. */
  private static Design arranged(Design design) {
    return new Design(
        design.given().stream()
            .sorted(Comparator.comparing(term -> term.kind() == Regressor.Kind.POLYNOMIAL))
            .toList(),
        design.tested(),
        design.dependent());
  }

  /** The evaluator, given what reports on a doubtful sample. */
  Procedure.Evaluator evaluator(BiConsumer<Series, Findings> careful) {
    Solver solver = new Solver(List.of(Solver.Part.named(vecm.plan, names)), true);
    return new Procedure.Evaluator() {
      /** The samples of the batch, until they are read. */
      private int unread;

      @Override
      public void preview(List<Sample> batch) {
        solver.start(Sample.all(batch));
        unread = batch.size();
      }

      @Override
      public void evaluate(Sample sample, Findings findings) {
        if (unread > 0) {
          readAll(solver, unread);
          unread = 0;
        }
        if (!onLanes[sample.place()]) {
          read(solver, sample.place());
        }
        if (!report(sample.place(), findings)) {
          careful.accept(sample.series(), findings);
        }
      }
    };
  }

  private void readAll(Solver solver, int count) {
    for (int b = 0; b < count; b++) {
      onLanes[b] = solver.isOnLanes(0, b);
      if (onLanes[b]) {
        read(solver, b);
      }
    }
    rotate(regressions);
    if (tests) {
      rotate(restricted);
    }
  }

  private void read(Solver solver, int place) {
    Solved factor = solver.run(0, place).get(vecm.fit);
    regressions[place].read(factor);
    if (tests) {
      restricted[place].read(factor);
    }
  }

  /** JDK 17 boxes the masks of vectors with two lanes. */
  private void rotate(ReducedRank[] batch) {
    if (Kernel.current().vector() && Lanes.WIDTH > 2) {
      double[][][] matrices = new double[batch.length][][];
      Arrays.setAll(matrices, b -> batch[b].whitened);
      OneSided.rotate(matrices, lanes);
    }
  }

  private boolean report(int place, Findings findings) {
    ReducedRank regression = regressions[place];
    regression.decompose();
    if (!regression.estimate(values, errors)) {
      return false;
    }
    for (int q = 0; q < values.length; q++) {
      findings.estimate(q, values[q], errors[q]);
    }
    if (tests && findings.isWanted(values.length)) {
      restricted[place].decompose();
      double value =
          Math.max(0, regression.observations * (restricted[place].trace() - regression.trace()));
      findings.test(
          values.length, value, ChiSquaredDistribution.of(trends).survivalProbability(value));
    }
    return true;
  }
}
