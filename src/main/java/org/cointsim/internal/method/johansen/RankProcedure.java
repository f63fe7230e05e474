package org.cointsim.internal.method.johansen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.internal.inference.Hypothesis;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmPlan;
import org.cointsim.internal.method.vecm.VecmProcedure;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.simulate.plan.Roots;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.FitPlan;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.table.Distribution;
import org.cointsim.model.Statistic;
import org.cointsim.table.NullDistribution;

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
  public Prepared plan(CellFacts setting) {
    VecmDesign probe = VecmDesign.of(spec, setting.probe(extraRows()));

    int n = probe.terms.series().size();
    List<Integer> ranks = RankStatistics.ranks(chosen, n);
    List<Quantity> quantities = new ArrayList<>();
    Map<Integer, NullDistribution> tables = new HashMap<>();
    Inference.Resampling resampling = inference.resampling(setting.levels());
    if (resampling.applies()) {
      RankStatistics.ALL.forEach(
          statistic ->
              ranks.forEach(
                  rank ->
                      quantities.add(
                          Quantity.withPValue(statistic.toString(), rank.toString(), Tail.UPPER))));
    } else {
      for (Distribution row :
          RankStatistics.tables(probe.terms, ranks, inference.inStudy(), setting.countedLevels())) {
        tables.put(quantities.size(), row);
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
    int[] tested = ranks.stream().mapToInt(Integer::intValue).toArray();
    Evaluators evaluators = evaluators(spec, tested, resampling, setting);
    return VecmProcedure.withLags(new Prepared(quantities, evaluators, tables), spec, probe);
  }

  private static Evaluators evaluators(
      VecmSpec model, int[] tested, Inference.Resampling resampling, CellFacts setting) {
    if (resampling.applies()) {
      return () ->
          (sample, findings) ->
              bootstrap(VecmDesign.of(model, sample.series()), tested, resampling, findings);
    }
    List<String> names = List.copyOf(setting.names());
    int rows = setting.sampleSize() + model.presample();
    return () -> {
      VecmPlan vecm = new VecmPlan(model, CellFacts.probe(names, rows));
      Slot<Roots> roots = vecm.roots();
      return new FitPlan.Fitter<>(vecm.plan, names, (run, sample) -> run.get(roots).increments())
          .reporting((increments, findings) -> report(increments, tested, findings));
    };
  }

  private static void report(double[] increments, int[] ranks, Findings findings) {
    for (int i = 0; i < ranks.length; i++) {
      findings.value(i, RankStatistics.value(Statistic.TRACE, increments, ranks[i]));
      findings.value(ranks.length + i, increments[ranks[i]]);
    }
  }

  private static void bootstrap(
      VecmDesign design, int[] ranks, Inference.Resampling how, Findings findings) {
    double[] increments = RankStatistics.increments(design);
    for (int i = 0; i < ranks.length; i++) {
      Hypothesis hypothesis = RankStatistics.hypothesis(design, increments, ranks[i]);
      double[] p = findings.pValues(hypothesis, how, 0);
      for (int s = 0; s < p.length; s++) {
        findings.test(s * ranks.length + i, hypothesis.observed()[s], p[s]);
      }
    }
  }
}
