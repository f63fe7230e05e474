package org.cointsim.internal.cli;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.cointsim.internal.text.Numbers;

/** Progress for a log: a line a minute, and so nothing at all from a short run. */
public final class ProgressLog implements LongConsumer {
  private static final long PERIOD_NANOS = Duration.ofMinutes(1).toNanos();

  private final long replications;
  private final String item;
  private final Consumer<String> notices;
  private final LongSupplier nanoClock;
  private long done;
  private long doneAtLastLine;
  private long lastLine;

  public ProgressLog(
      long replications, String item, Consumer<String> notices, LongSupplier nanoClock) {
    this.item = item;
    this.replications = replications;
    this.notices = notices;
    this.nanoClock = nanoClock;
    lastLine = nanoClock.getAsLong();
  }

  @Override
  public synchronized void accept(long more) {
    done += more;
    long now = nanoClock.getAsLong();
    if (now - lastLine < PERIOD_NANOS || done >= replications) {
      return;
    }
    double minutesEach = (double) (now - lastLine) / PERIOD_NANOS / (done - doneAtLastLine);
    notices.accept(
        Numbers.grouped(done)
            + " of "
            + Numbers.counted(replications, item)
            + " done, about "
            + Numbers.counted((long) Math.ceil(minutesEach * (replications - done)), "minute")
            + " left");
    lastLine = now;
    doneAtLastLine = done;
  }
}
