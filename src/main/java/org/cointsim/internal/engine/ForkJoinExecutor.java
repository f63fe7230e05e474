package org.cointsim.internal.engine;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cointsim.internal.text.Complaints;

/**
 * Runs blocks on this machine. Each thread keeps one worker and one tally and takes the next free
 * block, so memory grows with the threads and not with the replications.
 *
 * @param threads the most threads to use
 */
public record ForkJoinExecutor(int threads) implements Engine {
  private static final int MAX_THREADS = 1024;

  public ForkJoinExecutor {
    Complaints.requireWithin("threads", threads, 1, MAX_THREADS);
  }

  /** An executor with a thread for each processor. */
  public static ForkJoinExecutor onAllProcessors() {
    return new ForkJoinExecutor(Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
  }

  /** Runs a whole job, and tells {@code progress} of each block from its own thread. */
  public <T extends Tally<T>> T run(Job<T> job, LongConsumer progress) {
    Accumulator<T> accumulator = new Accumulator<>(job, Shard.WHOLE);
    fill(accumulator, progress);
    return accumulator.total();
  }

  @Override
  public <T extends Tally<T>> void fill(Accumulator<T> accumulator, LongConsumer progress) {
    fill(accumulator, accumulator.missing(), progress, new AtomicBoolean());
  }

  /**
   * Takes blocks out of {@code missing} and runs them for an accumulator, until none is left or
   * {@code stopped} is set.
   */
  public <T extends Tally<T>> void fill(
      Accumulator<T> accumulator, BlockSet missing, LongConsumer progress, AtomicBoolean stopped) {
    Supplier<BlockSet> next =
        () -> {
          synchronized (missing) {
            return missing.take(stopped.get() ? 0 : 1);
          }
        };
    Runnable work =
        () -> {
          try {
            accumulator.work(next, progress);
          } finally {
            // After a failure, the other threads stop at the end of their block.
            stopped.set(true);
          }
        };
    int workers = (int) Math.max(1, Math.min(threads, missing.size()));
    ForkJoinPool pool = new ForkJoinPool(workers);
    try {
      Stream.generate(() -> pool.submit(work)).limit(workers).toList().forEach(ForkJoinTask::join);
    } finally {
      pool.shutdown();
    }
  }
}
