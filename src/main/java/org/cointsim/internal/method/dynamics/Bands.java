package org.cointsim.internal.method.dynamics;

import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.inference.Simulator;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.text.Numbers;

/**
 * How the intervals of forecasts and responses are made.
 *
 * @param method asymptotic, or one of the bootstraps
 * @param coverage the share that an interval should hold
 * @param draws the bootstrap's samples
 * @param seed its seed
 * @param simulator what runs it
 */
public record Bands(Method method, double coverage, int draws, long seed, Simulator simulator) {
  public static final Option<Method> METHOD =
      Option.choice(
          "bands",
          "method",
          List.of(Method.BOOTSTRAP, Method.WILD, Method.ASYMPTOTIC),
          "bootstrap (the default); wild, for changing volatility; or asymptotic, for normal intervals of forecasts and none of responses");
  public static final Option<Double> COVERAGE =
      Option.of(
          "coverage", "P", "the share that a band should hold (default 0.95)", Values::number);

  /** The options that set them. */
  public static final List<Option<?>> OPTIONS =
      List.of(
          METHOD,
          COVERAGE,
          InferenceOptions.DRAWS,
          InferenceOptions.SEED,
          InferenceOptions.THREADS);

  public Bands {
    if (method == Method.FINITE) {
      throw new InvalidInputException(
          "bands have no finite method; use bootstrap, wild or asymptotic");
    }
    if (!(coverage >= 0.5 && coverage <= 0.999)) {
      throw new InvalidInputException(
          "the coverage must be from 0.5 to 0.999, such as 0.95, not " + Numbers.exact(coverage));
    }
  }

  /** Those that some settings ask for. */
  public static Bands of(Settings settings, Context context) {
    return new Bands(
        settings.get(METHOD).orElse(Method.BOOTSTRAP),
        settings.get(COVERAGE).orElse(0.95),
        settings
            .get(InferenceOptions.REPLICATIONS, Inference::requireDraws)
            .orElse(Inference.USUAL_DRAWS),
        InferenceOptions.seed(settings),
        InferenceOptions.simulator(settings, context.observer()));
  }

  /** Whether they come from a bootstrap. */
  public boolean resamples() {
    return Inference.resamples(method);
  }

  /** Where they come from, for a reader. */
  public String source() {
    return resamples()
        ? "from "
            + Numbers.grouped(draws)
            + " draws of a "
            + Inference.bootstrapName(method)
            + " with seed "
            + seed
        : "from the normal distribution, as if the parameters were known";
  }
}
