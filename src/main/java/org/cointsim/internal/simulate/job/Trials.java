package org.cointsim.internal.simulate.job;

import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;

/**
 * Forecasts a simulation's time from short trials. A kernel runs a thousand times slower until it
 * is compiled, so the trials go on while they get faster, or cost next to nothing beside the
 * forecast.
 */
final class Trials {
  /** The trials without a gain after which the code is taken to be compiled. */
  private static final int PATIENCE = 12;

  private static final double GAIN = 0.8;

  /** The least and the largest share of the forecast that the trials take. */
  private static final double LEAST_SHARE = 0.005;

  private static final double MOST_SHARE = 0.2;
  private static final double MOST_SECONDS = 4;

  private Trials() {}

  /**
   * The seconds that some replications will take.
   *
   * @param trial simulates a number of replications
   * @param clock reads the time in seconds
   */
  static double seconds(long replications, IntConsumer trial, DoubleSupplier clock) {
    int size = TableExperiment.BLOCK_SIZE / 2;
    double start = clock.getAsDouble();
    double forecast = Double.POSITIVE_INFINITY;
    int idle = 0;
    for (int done = 1; ; done++) {
      double before = clock.getAsDouble();
      trial.accept(size);
      double now = clock.getAsDouble();
      double latest = (now - before) / size * replications;
      idle = latest < GAIN * forecast ? 0 : idle + 1;
      forecast = Math.min(forecast, latest);
      double spent = now - start;
      boolean settled = idle >= PATIENCE && spent >= LEAST_SHARE * forecast;
      if (done >= 2 && (settled || spent >= Math.min(MOST_SECONDS, MOST_SHARE * forecast))) {
        return forecast;
      }
    }
  }
}
