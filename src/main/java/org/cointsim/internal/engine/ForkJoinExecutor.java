package org.cointsim.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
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

  /** Runs every one of some blocks once, and tells {@code progress} of each from its own thread. */
  public <T extends Tally<T>> T run(
      Experiment<T> experiment, Blocks blocks, LongConsumer progress) {
    AtomicLong next = new AtomicLong();
    List<T> tallies = onThreads(blocks.count(), () -> drain(experiment, blocks, next, progress));
    T total = tallies.get(0);
    tallies.subList(1, tallies.size()).forEach(total::merge);
    return total;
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
    onThreads(
        missing.size(),
        () -> {
          try {
            accumulator.work(next, progress);
            return accumulator;
          } finally {
            // After a failure, the other threads stop at the end of their block.
            stopped.set(true);
          }
        });
  }

  /** Runs {@code work} on as many threads as some blocks can occupy, and returns what each made. */
  private <V> List<V> onThreads(long blocks, Callable<V> work) {
    int workers = (int) Math.max(1, Math.min(threads, blocks));
    ForkJoinPool pool = new ForkJoinPool(workers);
    try {
      List<ForkJoinTask<V>> tasks = new ArrayList<>();
      for (int i = 0; i < workers; i++) {
        tasks.add(pool.submit(work));
      }
      return tasks.stream().map(ForkJoinTask::join).toList();
    } finally {
      pool.shutdown();
    }
  }

  private static <T extends Tally<T>> T drain(
      Experiment<T> experiment, Blocks blocks, AtomicLong next, LongConsumer progress) {
    try {
      Experiment.Worker<T> worker = experiment.newWorker();
      T tally = experiment.newTally();
      for (long b = next.getAndIncrement(); b < blocks.count(); b = next.getAndIncrement()) {
        Block block = blocks.get(b);
        worker.run(block, tally);
        progress.accept(block.size());
      }
      return tally;
    } finally {
      // After a failure, the other threads stop at the end of their block.
      next.set(blocks.count());
    }
  }
}
