package org.cointsim.internal.engine.parts;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.cointsim.internal.engine.Accumulator;

/**
 * Saves a checkpoint at intervals on a thread of its own, when the process is told to stop, and
 * when a long run fails.
 */
public final class Autosave implements AutoCloseable {
  /** The pause is at least this many times the last save, so saving takes under 2% of the time. */
  private static final int PAUSE_IN_SAVES = 50;

  /** How long a save waits for the blocks under way. Slower ones go into the next save. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private final Checkpoint<?> checkpoint;
  private final Accumulator<?> accumulator;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook;

  private Autosave(Checkpoint<?> checkpoint, OutputLock lock) {
    this.checkpoint = checkpoint;
    accumulator = checkpoint.accumulator();
    hook =
        new Thread(
            () -> {
              try (lock) {
                accumulator.callIn(PATIENCE);
                checkpoint.close(true);
              }
            },
            "cointsim-last-checkpoint");
  }

  /** Starts saving. If the process is told to stop, the lock is released after the last save. */
  public static Autosave start(Checkpoint<?> checkpoint, OutputLock lock, Duration interval) {
    Autosave autosave = new Autosave(checkpoint, lock);
    Runtime.getRuntime().addShutdownHook(autosave.hook);
    Thread saver = new Thread(() -> autosave.repeat(interval), "cointsim-checkpoints");
    saver.setDaemon(true);
    saver.start();
    return autosave;
  }

  /** The time to the next save, after one that took {@code cost}. */
  static Duration pause(Duration interval, Duration cost) {
    return Collections.max(List.of(interval, cost.multipliedBy(PAUSE_IN_SAVES)));
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The process is stopping. Any failure is only an effect of that, and the hook needs the
      // lock.
      while (true) {
        LockSupport.park();
      }
    }
    // A short run that fails leaves nothing, which would stand in the way of the corrected command.
    checkpoint.close(false);
  }

  private void repeat(Duration interval) {
    try {
      Duration cost = Duration.ZERO;
      while (!closed.await(pause(interval, cost).toNanos(), TimeUnit.NANOSECONDS)) {
        accumulator.callIn(PATIENCE);
        long start = System.nanoTime();
        checkpoint.save();
        cost = Duration.ofNanos(System.nanoTime() - start);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
