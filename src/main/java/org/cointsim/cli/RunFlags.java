package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import org.cointsim.engine.internal.ForkJoinExecutor;
import org.cointsim.internal.inference.Observer;
import org.cointsim.internal.inference.Simulator;
import org.cointsim.internal.simulate.Sampling;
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

  /** For a command that uses one thread, so that a script can give the option to all. */
  static final class OneThread {
    @Parameter(
        names = THREADS,
        description = "N the most threads to use; this command needs only one")
    @Nullable String threads;

    /** These flags, unless some others have the option already. */
    static List<Object> beside(List<Object> flags) {
      return Option.declaredBy(flags).stream().anyMatch(option -> option.flag().equals(THREADS))
          ? List.of()
          : List.of(new OneThread());
    }
  }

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
