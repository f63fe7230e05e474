package org.cointsim.internal.method.vecm;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.VecmFit;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.model.Case;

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
                      of(fit, test.name())
                          .run(outcomes.size(), inference, List.of(), notices)
                          .get(0)));
    }
    return Collections.unmodifiableMap(outcomes);
  }

  /**
   * The bootstrap of one test. The null of one span, or of a deterministic term, is estimated
   * without the other restrictions.
   */
  VecmBootstrap of(VecmFit fit, String name) {
    VecmDesign design = VecmDesign.of(fit.sample());
    VecmFit restricted = fit;
    if (name.startsWith("lr_no_")) {
      restricted =
          FittedVecm.of(
              design.with(
                  JohansenCases.unrestrictedTerms(design.terms.deterministic()) == 1
                      ? Case.RCONST
                      : Case.RTREND),
              rank,
              Spans.NONE);
    } else if (patterns.equals(Patterns.NONE)) {
      restricted =
          FittedVecm.of(
              design,
              rank,
              new Spans(
                  name.contains("beta") ? spans.beta() : List.of(),
                  name.contains("alpha") ? spans.alpha() : List.of()));
    }
    return new VecmBootstrap(
        design.terms,
        "the null of " + name,
        VecmBootstrap.process(
            VecmDesign.of(restricted.sample()).terms,
            restricted.alpha(),
            restricted.beta(),
            Stream.concat(
                    Stream.of(restricted.deterministic(), restricted.exogenous()),
                    restricted.gamma().stream())
                .toList()),
        drawn ->
            FittedVecm.of(drawn, rank, spans, patterns).tests().stream()
                .filter(test -> test.name().equals(name))
                .mapToDouble(ChiSquaredTest::value)
                .toArray());
  }
}
