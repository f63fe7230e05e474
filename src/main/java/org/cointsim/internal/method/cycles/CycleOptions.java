package org.cointsim.internal.method.cycles;

import java.util.List;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.internal.method.dynamics.NullSpace;
import org.cointsim.internal.method.vecm.Patterns;
import org.cointsim.internal.method.vecm.VecmOptions;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;

/** The options that the test and the fit of common cycles share. */
public final class CycleOptions {
  public static final Option<CommonCycles.Estimator> ESTIMATOR =
      Option.choice(
          "estimator",
          "estimator",
          List.of(CommonCycles.Estimator.values()),
          "where lr_det takes the determinants: two-stage, iterated or one-stage (default: at the maximum)");

  public static final Option<Double> TOLERANCE =
      Option.of(
          "tolerance",
          "X",
          "stop iterating when the gradient is this many standard errors (default 1e-6)",
          Values::number);
  public static final Option<Integer> MAX_ITERATIONS =
      Option.integer("max_iterations", "N", "fail after this many iterations (default 10000)");
  static final Option<Integer> CYCLES =
      Option.integer(
          "cycles", "S", "the number of common cycles, from the rank to one less than the series");

  private CycleOptions() {}

  /** The shared options, with some others after the rank. */
  static List<Option<?>> with(Option<?>... own) {
    return Option.all(
        List.of(VecmOptions.RANK),
        List.of(own),
        List.of(VecmOptions.BETA_SPAN, Patterns.BETA, TOLERANCE, MAX_ITERATIONS),
        VecmOptions.REGRESSORS);
  }

  /** The specification in some settings, where an option names the estimator. */
  public static CycleSpec spec(Settings settings, Option<CommonCycles.Estimator> estimator) {
    return new CycleSpec(
        VecmOptions.spec(settings),
        VecmOptions.spans(settings),
        settings.list(Patterns.BETA),
        new Maximiser(
            settings.get(estimator).orElse(null),
            settings.get(TOLERANCE).orElse(Maximiser.DEFAULT.tolerance()),
            settings.get(MAX_ITERATIONS).orElse(Maximiser.DEFAULT.maxIterations())),
        settings.list(NullSpace.NORMALISE_ON));
  }
}
