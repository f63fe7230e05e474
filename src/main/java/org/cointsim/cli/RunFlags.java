package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import org.cointsim.engine.internal.ForkJoinExecutor;
import org.cointsim.inference.internal.Observer;
import org.cointsim.inference.internal.Simulator;
import org.cointsim.simulate.internal.Sampling;
import org.jspecify.annotations.Nullable;

/** The options that govern any simulation. */
final class RunFlags {
  private static final String SEED = "--seed";
  private static final String THREADS = "--threads";

  @Parameter(
      names = SEED,
      description = "N seed of what is simulated (default " + Sampling.DEFAULT_SEED + ")")
  @Nullable String seed;

  @Parameter(
      names = THREADS,
      description =
          "N threads that simulate (default: one for each processor); they never change a digit")
  @Nullable String threads;

  static long seed(Settings settings) {
    return settings.get(SEED, Values::whole).orElse(Sampling.DEFAULT_SEED);
  }

  static Simulator simulator(Settings settings, Observer observer) {
    return new Simulator(executor(settings), observer);
  }

  static ForkJoinExecutor executor(Settings settings) {
    return settings
        .get(THREADS, text -> new ForkJoinExecutor(Values.integer(text)))
        .orElseGet(ForkJoinExecutor::onAllProcessors);
  }
}
