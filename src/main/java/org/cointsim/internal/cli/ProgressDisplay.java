package org.cointsim.internal.cli;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import me.tongfei.progressbar.ProgressState;

/** A progress bar with the time spent and the time left, wiped when the work ends. */
public final class ProgressDisplay {
  private static final int COLUMNS = 76;
  private static final int REFRESH_MILLIS = 250;

  /** Clears the line. */
  public static final String WIPE = "\r" + " ".repeat(COLUMNS) + "\r";

  /** The first seconds go to compiling the kernels, and say nothing of the speed to come. */
  private static final Duration WARM_UP = Duration.ofSeconds(3);

  private Duration warmAt = Duration.ZERO;
  private long doneWhenWarm;

  private ProgressDisplay() {}

  /** Runs some work under a bar. */
  public static <T> T around(Function<LongConsumer, T> work, long replications, PrintStream err) {
    ProgressBarBuilder builder =
        new ProgressBarBuilder()
            .setTaskName("")
            .setInitialMax(replications)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REFRESH_MILLIS)
            .continuousUpdate()
            .setEtaFunction(new ProgressDisplay()::timeLeft)
            .setConsumer(
                new DelegatingProgressBarConsumer(
                    line ->
                        err.print("\r" + line.replaceFirst("\\((\\S+) / (\\S+)\\)", "$1, $2 left")),
                    COLUMNS - 4));
    try (ProgressBar bar = builder.build()) {
      return work.apply(bar::stepBy);
    } finally {
      err.print(WIPE);
    }
  }

  private Optional<Duration> timeLeft(ProgressState state) {
    Duration elapsed = state.getElapsedAfterStart();
    if (warmAt.compareTo(WARM_UP) < 0) {
      warmAt = elapsed;
      doneWhenWarm = state.getCurrent();
    }
    long done = state.getCurrent() - doneWhenWarm;
    if (done <= 0) {
      return Optional.empty();
    }
    double millisEach = (double) elapsed.minus(warmAt).toMillis() / done;
    return Optional.of(
        Duration.ofMillis((long) (millisEach * (state.getMax() - state.getCurrent()))));
  }
}
