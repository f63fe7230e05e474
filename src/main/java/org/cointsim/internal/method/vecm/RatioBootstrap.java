package org.cointsim.internal.method.vecm;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.VecmFit;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.inference.Hypothesis;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.text.Lists;

/**
 * The bootstrap of a VECM's likelihood-ratio tests.
 *
 * @param rank the rank
 * @param spans the restrictions
 * @param patterns likewise
 */
public record RatioBootstrap(int rank, Spans spans, Patterns patterns) implements Serializable {
  private static final List<Method> METHODS =
      List.of(Method.ASYMPTOTIC, Method.BOOTSTRAP, Method.WILD);

  /** Likelihood ratios that are as close as this are of one hypothesis. */
  private static final double SAME = 1e-6;

  /** The option that chooses the tests' method. */
  public static final Option<Method> METHOD =
      InferenceOptions.METHOD.meaning(
          "where the likelihood ratios' p-values come from: asymptotic (the default), bootstrap or wild");

  /** Where some settings take the null distributions from. */
  public static Inference inference(Settings settings, Context context) {
    return InferenceOptions.untabulated(settings, "a VECM's likelihood ratio", METHODS, context);
  }

  /** Each test of a fit by its name, beside its bootstrap distribution; none for another method. */
  public Map<String, TestOutcome> run(VecmFit fit, Inference inference, Consumer<String> notices) {
    Map<String, TestOutcome> outcomes = new LinkedHashMap<>();
    if (inference.resamples()) {
      fit.tests()
          .forEach(
              test ->
                  outcomes.put(
                      test.name(),
                      Bootstrap.run(
                              List.of(of(fit, test, outcomes.size())),
                              inference,
                              List.of(),
                              notices)
                          .get(0)
                          .get(0)));
    }
    return Collections.unmodifiableMap(outcomes);
  }

  /**
   * The p-value of each series' test, by the same method. One that repeats a test of the
   * restrictions takes that test's p-value.
   *
   * @param known the outcomes of {@link #run}
   */
  public Map<ChiSquaredTest, Double> ofSeries(
      FittedVecm fit,
      Map<String, TestOutcome> known,
      Inference inference,
      Consumer<String> notices) {
    Map<ChiSquaredTest, Double> pValues = new HashMap<>();
    VecmDesign design = VecmDesign.of(fit.sample());
    fit.seriesTests()
        .forEach(
            (series, tests) -> {
              for (ChiSquaredTest test : tests) {
                Hypothesis hypothesis =
                    SeriesTests.hypothesis(
                        design, rank, series, tests.indexOf(test), known.size() + pValues.size());
                TestOutcome outcome =
                    fit.tests().stream()
                        .filter(other -> other.degreesOfFreedom() == test.degreesOfFreedom())
                        .filter(
                            other ->
                                Math.abs(other.value() - test.value()) < SAME * (1 + test.value()))
                        .findFirst()
                        .map(other -> known.get(other.name()))
                        .orElseGet(
                            () ->
                                Bootstrap.run(List.of(hypothesis), inference, List.of(), notices)
                                    .get(0)
                                    .get(0));
                pValues.put(test, outcome.pValue());
              }
            });
    return pValues;
  }

  /** The hypothesis of one of a fit's tests. */
  Hypothesis of(VecmFit fit, ChiSquaredTest tested, int stream) {
    String name = tested.name();
    VecmDesign design = VecmDesign.of(fit.sample());
    VecmFit restricted = ((FittedVecm) fit).under(tested, spans);
    return VecmBootstrap.of(
        design.terms,
        "the null of " + name,
        stream,
        VecmBootstrap.process(
            VecmDesign.of(restricted.sample()).terms,
            restricted.alpha(),
            restricted.beta(),
            Lists.joined(
                List.of(restricted.deterministic(), restricted.exogenous()), restricted.gamma())),
        drawn ->
            FittedVecm.of(drawn, rank, spans, patterns).tests().stream()
                .filter(test -> test.name().equals(name))
                .mapToDouble(ChiSquaredTest::value)
                .toArray());
  }
}
