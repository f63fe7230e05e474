package org.cointsim.internal.method.johansen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.Method;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.method.vecm.ReducedRank;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmSamples;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.study.procedure.Sample;
import org.cointsim.internal.table.Distribution;
import org.cointsim.model.Statistic;

/**
 * Johansen's tests in a study. A batch of samples is solved at once.
 *
 * @param spec the regressors
 * @param chosen the ranks to test; none means all
 * @param inference the null distributions
 */
public record RankProcedure(VecmSpec spec, List<Integer> chosen, Inference inference)
    implements Procedure {
  @Override
  public int extraRows() {
    return spec.presample();
  }

  @Override
  public Plan plan(CellFacts setting) {
    VecmDesign probe = VecmDesign.of(spec, setting.probe(extraRows()));
    inference.requireFixedLags(probe.terms);
    int n = probe.terms.series().size();
    List<Integer> ranks = RankStatistics.ranks(chosen, n);
    List<Quantity> quantities = new ArrayList<>();
    if (inference.resamples()) {
      setting.levels().forEach(inference::requireLevel);
      RankStatistics.ALL.forEach(
          statistic ->
              ranks.forEach(
                  rank ->
                      quantities.add(
                          Quantity.withPValue(statistic.toString(), rank.toString(), Tail.UPPER))));
    } else {
      for (Distribution row :
          RankStatistics.tables(probe.terms, ranks, inference.inStudy(), setting.countedLevels())) {
        quantities.add(
            Quantity.tabulated(
                row.key().statistic().name(),
                Integer.toString(n - row.key().get(TabulatedJohansen.TRENDS)),
                row.tail(),
                row::criticalValue,
                setting));
      }
    }
    quantities.replaceAll(test -> test.counting(rank -> "rank " + rank));
    if (ranks.size() == n) {
      quantities.replaceAll(Quantity::inSequence);
    }
    VecmSpec model = spec;
    Method method = inference.method();
    int draws = inference.draws();
    int[] tested = ranks.stream().mapToInt(Integer::intValue).toArray();
    if (inference.resamples()) {
      return new Plan(quantities, () -> new Bootstraps(model, method, draws, tested));
    }
    if (spec.lags().criterion().isPresent() || n < setting.names().size()) {
      List<String> names = List.copyOf(setting.names());
      int rows = probe.terms.variables.rows;
      Design shape = probe.terms.design;
      return new Plan(
          quantities, () -> new Searches(new VecmSamples(model, names, rows), shape, tested));
    }
    RankRegression regression = RankRegression.of(probe.terms);
    return new Plan(quantities, () -> new Batches(regression, tested));
  }

  private static void report(double[] increments, int[] ranks, Findings findings) {
    for (int i = 0; i < ranks.length; i++) {
      findings.value(i, RankStatistics.value(Statistic.TRACE, increments, ranks[i]));
      findings.value(ranks.length + i, increments[ranks[i]]);
    }
  }

  private static final class Batches implements Evaluator {
    private final Bootstrap.Solver solver;
    private final int[] ranks;
    private final double[][][] samples = new double[Procedure.BATCH][][];
    private final double[][] increments;

    Batches(RankRegression regression, int[] ranks) {
      solver = regression.newSolver();
      this.ranks = ranks;
      increments = new double[Procedure.BATCH][regression.design().dependent().size()];
    }

    @Override
    public void preview(List<Sample> batch) {
      for (int b = 0; b < batch.size(); b++) {
        samples[b] = batch.get(b).columns();
      }
      solver.solve(samples, batch.size(), increments);
    }

    @Override
    public void evaluate(Sample sample, Findings findings) {
      if (Double.isNaN(increments[sample.place()][0])) {
        throw new InvalidInputException(
            "the series are collinear or not finite, counting lags; check the process");
      }
      report(increments[sample.place()], ranks, findings);
    }
  }

  /** For regressions that differ between samples in more than the modelled series. */
  private static final class Searches implements Evaluator {
    private final VecmSamples samples;
    private final ReducedRank regression;
    private final int[] ranks;
    private final double[][] increments;
    private final boolean[] solved = new boolean[BATCH];

    Searches(VecmSamples samples, Design shape, int[] ranks) {
      this.samples = samples;
      this.ranks = ranks;
      regression = new ReducedRank(shape.dependent().size(), shape.tested().size(), 0);
      increments = new double[BATCH][shape.dependent().size()];
    }

    @Override
    public void preview(List<Sample> batch) {
      Arrays.fill(solved, false);
      samples.solve(
          batch,
          (place, factor) -> {
            regression.increments(factor, increments[place]);
            solved[place] = true;
          });
    }

    @Override
    public void evaluate(Sample sample, Findings findings) {
      report(
          solved[sample.place()]
              ? increments[sample.place()]
              : RankStatistics.increments(samples.fit(sample)),
          ranks,
          findings);
    }
  }

  private static final class Bootstraps implements Evaluator {
    private final VecmSpec spec;
    private final Method method;
    private final int draws;
    private final int[] ranks;

    /** A solver for each order of lags, where nothing else differs between samples. */
    private final Map<Integer, Bootstrap.Solver> solvers = new HashMap<>();

    Bootstraps(VecmSpec spec, Method method, int draws, int[] ranks) {
      this.draws = draws;
      this.spec = spec;
      this.method = method;
      this.ranks = ranks;
    }

    @Override
    public void evaluate(Sample sample, Findings findings) {
      VecmDesign design = VecmDesign.of(spec, sample.series());
      double[] increments = RankStatistics.increments(design);
      if (!spec.dummies().isEmpty() || !spec.weaklyExogenous().isEmpty()) {
        solvers.clear();
      }
      Bootstrap.Solver solver =
          solvers.computeIfAbsent(
              design.terms.lags(), unused -> RankRegression.of(design.terms).newSolver());
      for (int i = 0; i < ranks.length; i++) {
        double[] p =
            RankStatistics.hypothesis(RankStatistics.process(design, ranks[i]), ranks[i], method)
                .pValues(increments, solver, new Block(findings.seed(), 0, draws));
        findings.test(i, RankStatistics.value(Statistic.TRACE, increments, ranks[i]), p[0]);
        findings.test(ranks.length + i, increments[ranks[i]], p[1]);
      }
    }
  }
}
