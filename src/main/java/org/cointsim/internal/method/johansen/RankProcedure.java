package org.cointsim.internal.method.johansen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.InvalidInputException;
import org.cointsim.engine.internal.Block;
import org.cointsim.inference.Method;
import org.cointsim.internal.inference.Resampler;
import org.cointsim.internal.inference.TableSource;
import org.cointsim.internal.method.johansen.sampler.RankRegression;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.study.CellRunner;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.study.procedure.Sample;
import org.cointsim.model.Statistic;
import org.cointsim.model.internal.Tail;
import org.cointsim.table.internal.Distribution;

/**
 * Johansen's tests in a study. Where the regression is the same for every sample but for the
 * series, a batch of samples is solved at once; otherwise each goes through the estimator.
 *
 * @param spec the regressors
 * @param method the null distributions and the ranks
 * @param tables where tables come from
 */
public record RankProcedure(VecmSpec spec, RankMethod method, TableSource tables)
    implements Procedure {
  @Override
  public int extraRows() {
    return spec.presample();
  }

  @Override
  public Plan plan(CellFacts setting) {
    VecmDesign probe = VecmDesign.of(spec, setting.probe(extraRows()));
    boolean chosenLags = spec.lags().criterion().isPresent();
    if (chosenLags && method.method() == Method.FINITE) {
      throw new InvalidInputException(
          "a finite-sample table needs a number of lags, not a criterion; give one, or use the bootstrap");
    }
    int n = probe.terms().series().size();
    List<Integer> ranks = method.ranks(n);
    List<Quantity> quantities = new ArrayList<>();
    if (method.resamples()) {
      setting.levels().forEach(method::requireLevel);
      RankMethod.STATISTICS.forEach(
          statistic ->
              ranks.forEach(
                  rank ->
                      quantities.add(
                          Quantity.withPValue(statistic.toString(), rank.toString(), Tail.UPPER))));
    } else {
      for (Distribution row : method.lookUp(probe.terms(), tables, setting.countedLevels())) {
        quantities.add(
            Quantity.tabulated(
                row.key().statistic().toString(),
                Integer.toString(n - row.key().trends()),
                Tail.UPPER,
                row::criticalValue,
                setting));
      }
    }
    if (ranks.size() == n) {
      quantities.replaceAll(Quantity::inSequence);
    }
    VecmSpec model = spec;
    RankMethod how = method;
    int[] tested = ranks.stream().mapToInt(Integer::intValue).toArray();
    if (method.resamples()) {
      return new Plan(quantities, () -> new Bootstraps(model, how, tested));
    }
    if (chosenLags || n < setting.names().size()) {
      return new Plan(
          quantities,
          () ->
              (sample, findings) ->
                  report(
                      RankMethod.increments(VecmDesign.of(model, sample.series())),
                      tested,
                      findings));
    }
    RankRegression regression = RankRegression.of(probe);
    return new Plan(quantities, () -> new Batches(regression, tested));
  }

  private static void report(double[] increments, int[] ranks, Findings findings) {
    for (int i = 0; i < ranks.length; i++) {
      findings.value(i, RankMethod.value(Statistic.TRACE, increments, ranks[i]));
      findings.value(ranks.length + i, increments[ranks[i]]);
    }
  }

  private static final class Batches implements Evaluator {
    private final RankRegression.Solver solver;
    private final int[] ranks;
    private final double[][][] samples = new double[CellRunner.BATCH][][];
    private final double[][] increments;

    Batches(RankRegression regression, int[] ranks) {
      solver = regression.newSolver();
      this.ranks = ranks;
      increments = new double[CellRunner.BATCH][regression.series()];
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

  private static final class Bootstraps implements Evaluator {
    private final VecmSpec spec;
    private final RankMethod method;
    private final int[] ranks;

    /** A solver for each order of lags, where nothing else differs between samples. */
    private final Map<Integer, RankRegression.Solver> solvers = new HashMap<>();

    Bootstraps(VecmSpec spec, RankMethod method, int[] ranks) {
      this.spec = spec;
      this.method = method;
      this.ranks = ranks;
    }

    @Override
    public void evaluate(Sample sample, Findings findings) {
      VecmDesign design = VecmDesign.of(spec, sample.series());
      double[] increments = RankMethod.increments(design);
      if (!spec.dummies().isEmpty() || !spec.weaklyExogenous().isEmpty()) {
        solvers.clear();
      }
      RankRegression.Solver solver =
          solvers.computeIfAbsent(
              design.terms().lags(), unused -> RankRegression.of(design).newSolver());
      for (int i = 0; i < ranks.length; i++) {
        double[] p =
            new Resampler(design, ranks[i], method.method() == Method.WILD)
                .pValues(increments, solver, new Block(sample.seed(), 0, method.draws()));
        findings.test(i, RankMethod.value(Statistic.TRACE, increments, ranks[i]), p[0]);
        findings.test(ranks.length + i, increments[ranks[i]], p[1]);
      }
    }
  }
}
