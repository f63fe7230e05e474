package org.cointsim.internal.method.cycles;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmPlan;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.FitPlan;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.text.Numbers;

/**
 * {@code test common-cycles} in a study: each statistic, for each number of cycles.
 *
 * @param spec the model, and the estimator behind the determinants
 * @param rank the rank
 * @param question the numbers of cycles
 * @param inference where the p-values come from
 */
public record CycleTestProcedure(
    CycleSpec spec, int rank, CycleQuestion question, Inference inference) implements Procedure {
  @Override
  public int extraRows() {
    return spec.model().presample();
  }

  @Override
  public Prepared plan(CellFacts setting) {
    CommonCycles.Tests probe = CycleTests.of(CycleProcedure.probe(spec, setting, rank), question);
    List<Quantity> quantities = new ArrayList<>();
    CycleTests.byName(probe)
        .forEach(
            (name, tests) -> {
              boolean sequence = tests.size() == probe.sample().series().size() - rank;
              for (Integer cycles : tests.keySet()) {
                Quantity test =
                    Quantity.withPValue(name, cycles.toString(), Tail.UPPER)
                        .counting(count -> Numbers.counted(count, "cycle"));
                quantities.add(sequence ? test.inSequence() : test);
              }
            });
    int[] iterating =
        IntStream.range(0, quantities.size())
            .filter(i -> quantities.get(i).statistic().startsWith(CycleTests.BY_DETERMINANTS))
            .toArray();
    FitPlan.Fitters<VecmDesign> designs = VecmPlan.of(spec.model(), setting);

    Evaluation evaluation =
        new Evaluation(spec, rank, question, inference.resampling(setting.levels()));
    return new Prepared(
        quantities,
        () ->
            designs
                .create()
                .reporting((design, findings) -> evaluation.evaluate(design, findings, iterating)));
  }

  /** What a worker needs of the procedure. */
  private record Evaluation(
      CycleSpec spec, int rank, CycleQuestion question, Inference.Resampling resampling)
      implements Serializable {
    /** Where no statistic that needs iterations is wanted, there are none to fail. */
    void evaluate(VecmDesign design, Findings findings, int[] iterating) {
      CycleSpec needed =
          Arrays.stream(iterating).anyMatch(findings::isWanted)
              ? spec
              : spec.with(spec.search().by(CommonCycles.Estimator.TWO_STAGE));
      CycleModel model = CycleModel.of(needed, design, rank);
      CommonCycles.Tests all = CycleTests.of(model, question);
      IdentityHashMap<CommonCycles.Outcome, Double> resampled = new IdentityHashMap<>();
      if (resampling.applies()) {
        all.byCycles()
            .forEach(
                (cycles, tests) -> {
                  double[] p =
                      findings.pValues(
                          CycleBootstrap.of(model, cycles, question.extra()), resampling, 0);
                  IntStream.range(0, p.length).forEach(i -> resampled.put(tests.get(i), p[i]));
                });
      }
      int next = 0;
      for (Map<Integer, CommonCycles.Outcome> tests : CycleTests.byName(all).values()) {
        for (CommonCycles.Outcome test : tests.values()) {
          if (findings.isWanted(next)) {
            findings.test(
                next, test.value(), resampled.computeIfAbsent(test, CommonCycles.Outcome::pValue));
          }
          next++;
        }
      }
    }
  }
}
