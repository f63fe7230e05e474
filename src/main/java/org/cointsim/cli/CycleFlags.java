package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import java.util.Optional;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.internal.Spelling;
import org.cointsim.internal.method.cycles.CycleSpec;
import org.cointsim.internal.method.cycles.Maximiser;
import org.cointsim.internal.method.vecm.Spans;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.jspecify.annotations.Nullable;

/** The options that {@code test common-cycles} and {@code fit cycles} share. */
final class CycleFlags {
  static final String CYCLES = "--cycles";
  static final String METHOD = "--method";
  private static final String BETA_PATTERN = "--beta-pattern";
  private static final String TOLERANCE = "--tolerance";
  private static final String MAX_ITERATIONS = "--max-iterations";

  @Parameter(
      names = BETA_PATTERN,
      description =
          "VECTORS identify beta by numbers and named free parameters, such as \"1,0,a;0,1,-a\"")
  @Nullable String betaPattern;

  @Parameter(
      names = TOLERANCE,
      description =
          "X stop iterating when the gradient is this many standard errors (default 1e-6)")
  @Nullable String tolerance;

  @Parameter(
      names = MAX_ITERATIONS,
      description = "N fail after this many iterations (default 10000)")
  @Nullable String maxIterations;

  /** The estimator that an option names, if it is given. */
  static Optional<CommonCycles.Estimator> estimator(Settings settings, String flag) {
    List<CommonCycles.Estimator> all = List.of(CommonCycles.Estimator.values());
    List<String> names = all.stream().map(Object::toString).toList();
    return settings.get(
        flag, text -> all.get(names.indexOf(Spelling.oneOf("estimator", text, names))));
  }

  static CycleSpec spec(
      Settings settings, VecmSpec model, Optional<CommonCycles.Estimator> estimator) {
    return new CycleSpec(
        model,
        new Spans(RankFlags.betaSpan(settings), List.of()),
        settings.get(BETA_PATTERN, text -> List.of(text.split(";", -1))).orElse(List.of()),
        new Maximiser(
            estimator.orElse(null),
            settings.get(TOLERANCE, Values::number).orElse(Maximiser.DEFAULT.tolerance()),
            settings
                .get(MAX_ITERATIONS, Values::integer)
                .orElse(Maximiser.DEFAULT.maxIterations())),
        RankFlags.names(settings, FactorsAnalysis.NORMALISE_ON));
  }
}
