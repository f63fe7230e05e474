package org.cointsim.internal.engine;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The finished blocks of a job and their tally, which always match. Safe for several threads.
 *
 * <p>A thread that simulates keeps an {@link Account}. When asked, it hands that in at the end of
 * its block and goes straight on: it never waits for another thread, a merge or the disk.
 *
 * @param <T> the job's tally
 */
public final class Accumulator<T extends Tally<T>> {
  private static final long POLL_NANOS = 2_000_000;

  private record Entry<T>(BlockSet blocks, T tally) {}

  private final Job<T> job;
  private final Shard shard;
  private final Set<Account> accounts = ConcurrentHashMap.newKeySet();
  private final Queue<Entry<T>> handedIn = new ConcurrentLinkedQueue<>();
  private final BlockSet done = new BlockSet();
  private @Nullable T total;

  private boolean torn;

  /** An accumulator of one shard of a job, with no block done. */
  public Accumulator(Job<T> job, Shard shard) {
    this.job = job;
    this.shard = shard;
  }

  /** Which part of the job is being run. */
  public Shard shard() {
    return shard;
  }

  /** What is being run. */
  public Job<T> job() {
    return job;
  }

  /** Enters new blocks with their tally, which the caller must not use again. */
  public synchronized void enter(BlockSet blocks, T tally) {
    requireWhole();
    torn = true;
    done.addAll(blocks);
    if (total == null) {
      total = tally;
    } else {
      total.merge(tally);
    }
    torn = false;
  }

  /**
   * Whether a merge was cut short, as by a lack of memory, and left a total that cannot be read.
   */
  public synchronized boolean torn() {
    return torn;
  }

  /** The shard's blocks that have not been entered or handed in. */
  public BlockSet missing() {
    return read((blocks, tally) -> job.blocks(shard).minus(blocks));
  }

  /** The tally of a shard that is finished. */
  public T total() {
    if (missing().size() > 0) {
      throw new IllegalStateException("blocks were never run: " + missing());
    }
    return read((blocks, tally) -> tally);
  }

  /**
   * What {@code reader} makes of the finished blocks and their tally. It must not change the tally.
   */
  public synchronized <V> V read(BiFunction<BlockSet, T, V> reader) {
    for (Entry<T> entry = handedIn.poll(); entry != null; entry = handedIn.poll()) {
      enter(entry.blocks, entry.tally);
    }
    requireWhole();
    BlockSet copy = new BlockSet();
    copy.addAll(done);
    return reader.apply(copy, total == null ? job.experiment().newTally() : total);
  }

  /** Asks every account to be handed in, and waits a while for those in the middle of a block. */
  public void callIn(Duration patience) {
    List<Account> asked = List.copyOf(accounts);
    asked.forEach(account -> account.wanted = true);
    long start = System.nanoTime();
    while (asked.stream().anyMatch(account -> account.wanted && accounts.contains(account))
        && System.nanoTime() - start < patience.toNanos()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /** Runs blocks on this thread until {@code source} gives an empty set. */
  void work(Supplier<BlockSet> source, LongConsumer progress) {
    Account account = new Account();
    accounts.add(account);
    try {
      for (BlockSet next = source.get(); next.size() > 0; next = source.get()) {
        next.forEach(account::run);
        progress.accept(job.replications(next));
      }
      // Not after a failure, which may have left half a block in the tally.
      account.handIn();
    } finally {
      accounts.remove(account);
    }
  }

  private void requireWhole() {
    if (torn) {
      throw new IllegalStateException("an earlier merge of tallies failed");
    }
  }

  /** One thread's worker, and the blocks that it has run since it last handed them in. */
  private final class Account {
    private final Experiment.Worker<T> worker = job.experiment().newWorker();

    private @Nullable Entry<T> open;
    private volatile boolean wanted;

    void run(long index) {
      if (open == null) {
        open = new Entry<>(new BlockSet(), job.experiment().newTally());
      }
      worker.run(job.block(index), open.tally);
      open.blocks.add(index, index + 1);
      if (wanted) {
        handIn();
      }
    }

    void handIn() {
      if (open != null) {
        handedIn.add(open);
      }
      open = null;
      wanted = false;
    }
  }
}
