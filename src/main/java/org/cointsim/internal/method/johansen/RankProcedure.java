package org.cointsim.internal.method.johansen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.data.Series;
import org.cointsim.internal.inference.Hypothesis;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmPlan;
import org.cointsim.internal.method.vecm.VecmProcedure;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.simulate.plan.Roots;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.FitPlan;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.table.Distribution;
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
    List<String> names = List.copyOf(setting.names());
    int rows = setting.sampleSize() + model.presample();
    return () -> {
      Series like = CellFacts.probe(names, rows);
      VecmPlan vecm = new VecmPlan(model, like);
      Slot<Roots> roots = vecm.roots();
      VecmDesign probe = VecmDesign.of(model, like);
      List<Hypothesis> usual =
          Arrays.stream(tested)
              .filter(rank -> resampling.applies())
              .mapToObj(
                  rank -> RankStatistics.hypothesis(probe, RankStatistics.increments(probe), rank))
              .toList();
      boolean chosen = model.lags().criterion().isPresent();
      return new FitPlan.Fitter<>(vecm.plan, names, (run, sample) -> run)
          .reporting(
              (run, findings) -> {
                for (int i = 0; i < tested.length; i++) {
                  double[] values = RankStatistics.values(run.get(roots).increments(), tested[i]);
                  findings.value(i, values[0]);
                  findings.value(tested.length + i, values[1]);
                  if (!usual.isEmpty()) {
                    NullProcess fit = RankStatistics.process(vecm, run, tested[i], chosen);
                    findings.tests(
                        i,
                        tested.length,
                        usual.get(i).of(fit, run.variables(), values),
                        resampling,
                        0);
                  }
                }
              });
    };
  }
}
