package org.cointsim.internal.method.cycles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.estimate.CycleFit;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.inference.Hypothesis;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.method.vecm.VecmBootstrap;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/**
 * The bootstrap of the tests of the number of cycles. Each number is tested on samples of its own
 * estimates.
 */
public final class CycleBootstrap {
  /** The methods of those tests, with the default first. */
  static final List<Method> METHODS = List.of(Method.ASYMPTOTIC, Method.BOOTSTRAP, Method.WILD);

  private record Resampled(String name, TestOutcome outcome) implements CommonCycles.Outcome {
    @Override
    public double value() {
      return outcome.value();
    }

    @Override
    public double pValue() {
      return outcome.pValue();
    }

    @Override
    public double criticalValue(double level) {
      return outcome.distribution().criticalValue(level);
    }

    @Override
    public Optional<ChiSquaredTest> chiSquared() {
      return Optional.empty();
    }
  }

  private CycleBootstrap() {}

  /** Where some settings take the null distributions from. */
  public static Inference inference(Settings settings, Context context) {
    return InferenceOptions.untabulated(settings, "common-cycles", METHODS, context);
  }

  /** The tests of a model, by any method. A bootstrap must be able to answer for some levels. */
  public static CommonCycles.Tests tests(
      CycleModel model, CycleQuestion question, Inference inference, List<Double> levels) {
    CommonCycles.Tests tests = CycleTests.of(model, question);
    if (!inference.resamples()) {
      return tests;
    }
    List<String> notices = new ArrayList<>(tests.notices());
    SortedMap<Integer, List<CommonCycles.Outcome>> byCycles = new TreeMap<>();
    tests
        .byCycles()
        .forEach(
            (cycles, all) -> {
              List<TestOutcome> found =
                  Bootstrap.run(
                          List.of(of(model, cycles, question.extra())),
                          inference,
                          levels,
                          notices::add)
                      .get(0);
              byCycles.put(
                  cycles,
                  IntStream.range(0, all.size())
                      .<CommonCycles.Outcome>mapToObj(
                          i -> new Resampled(all.get(i).name(), found.get(i)))
                      .toList());
            });
    return new CommonCycles.Tests(
        tests.sample(),
        tests.rank(),
        tests.eigenvalues(),
        Collections.unmodifiableSortedMap(byCycles),
        List.copyOf(notices));
  }

  /**
   * The bootstrap of one number of cycles, whose statistics come as in {@link
   * CommonCycles.Tests#byCycles}.
   */
  static Hypothesis of(CycleModel model, int cycles, int extra) {
    CycleFit fit = model.fit(cycles);
    int more = Math.min(extra, model.series() - cycles);
    int count = more < extra ? CycleTests.AGAINST_ALL : Integer.MAX_VALUE;
    return VecmBootstrap.of(
        model.design.terms,
        Numbers.counted(cycles, "cycle"),
        cycles,
        VecmBootstrap.process(
            model.design.terms,
            fit.alpha(),
            fit.beta(),
            Lists.joined(List.of(fit.deterministic(), fit.exogenous()), fit.gamma())),
        design ->
            CycleTests.of(
                    CycleModel.of(model.spec, design, model.rank), new CycleQuestion(cycles, more))
                .byCycles()
                .values()
                .stream()
                .flatMap(List::stream)
                .limit(count)
                .mapToDouble(CommonCycles.Outcome::value)
                .toArray());
  }
}
