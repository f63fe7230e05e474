package org.cointsim.internal.spark;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.engine.Accumulator;
import org.cointsim.internal.engine.BlockSet;
import org.cointsim.internal.engine.Decoder;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.engine.Tally;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.internal.text.Numbers;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Keeps a cluster busy with an accumulator's missing blocks, and enters each reply as it comes.
 *
 * <p>Tasks go out in waves of one for each slot, and a second wave always waits behind the first,
 * so no slot idles for a straggler. A task is limited by time and not by its blocks, whose cost is
 * unknown and may vary a thousandfold within a study; it gives back those that it did not reach.
 * Spark runs a lost task again, and delivers one reply for each.
 *
 * @param <T> the job's tally
 */
final class Dispatcher<T extends Tally<T>> {
  /**
   * Tasks lengthen with the cluster, so that merging takes at most a quarter of a driver's core.
   */
  private static final int TIME_IN_MERGES = 4;

  private final JavaSparkContext spark;
  private final Accumulator<T> accumulator;
  private final Duration usualTime;
  private final Consumer<String> notices;
  private final BlockSet unsent;

  /** Each gives a task's reply, or throws its wave's failure. */
  private final BlockingQueue<Supplier<byte[]>> replies = new LinkedBlockingQueue<>();

  private final Set<Kernel> kernels = new HashSet<>();
  private long blocksLeft;
  private int tasksOut;
  private long tasksBack;
  private long bytesBack;
  private long mergeNanos;

  Dispatcher(
      JavaSparkContext spark,
      Accumulator<T> accumulator,
      Duration usualTime,
      Consumer<String> notices) {
    this.spark = spark;
    this.accumulator = accumulator;
    this.usualTime = usualTime;
    this.notices = notices;
    unsent = accumulator.missing();
    blocksLeft = unsent.size();
  }

  void run(LongConsumer progress) {
    byte[] packed = accumulator.job().pack();
    Broadcast<byte[]> job = spark.broadcast(packed);
    double coresEach = spark.sc().conf().getDouble("spark.task.cpus", 1);
    while (blocksLeft > 0) {
      // Executors come and go.
      int slots = (int) Math.max(1, spark.defaultParallelism() / coresEach);
      if (tasksOut <= slots && unsent.size() > 0) {
        sendWave(job, slots);
      } else {
        receive(progress);
      }
    }
    notices.accept(
        "Spark ran "
            + Numbers.counted(tasksBack, "task")
            + "; the job took "
            + Numbers.grouped(packed.length)
            + " bytes to each executor, and a task's reply "
            + Numbers.grouped(bytesBack / tasksBack)
            + " bytes and "
            + Numbers.fixed(mergeNanos / 1e6 / tasksBack, 1)
            + " ms to merge, on average");
  }

  private void sendWave(Broadcast<byte[]> job, int slots) {
    long share = (blocksLeft - 1) / (2L * slots) + 1;
    List<byte[]> wave = new ArrayList<>();
    while (wave.size() < slots && unsent.size() > 0) {
      wave.add(Encoder.bytesOf(unsent.take(share)::write));
    }
    long nanos =
        Math.max(usualTime.toNanos(), mergeNanos / Math.max(1, tasksBack) * slots * TIME_IN_MERGES);
    List<Object> partitions = IntStream.range(0, wave.size()).<Object>mapToObj(i -> i).toList();
    try {
      spark
          .sc()
          .submitJob(
              spark.parallelize(wave, wave.size()).rdd(),
              new Task(job, nanos),
              CollectionConverters.asScala(partitions).toSeq(),
              (index, reply) -> deliver(() -> reply),
              () -> BoxedUnit.UNIT)
          .onComplete(
              outcome ->
                  outcome.isSuccess()
                      ? BoxedUnit.UNIT
                      : deliver(
                          () -> {
                            throw stopped(outcome.failed().get());
                          }),
              ExecutionContext.global());
    } catch (IllegalStateException e) {
      throw stopped(e);
    }
    tasksOut += wave.size();
  }

  private BoxedUnit deliver(Supplier<byte[]> reply) {
    replies.add(reply);
    return BoxedUnit.UNIT;
  }

  private void receive(LongConsumer progress) {
    byte[] bytes = next();
    long start = System.nanoTime();
    Reply reply = Decoder.read(bytes, Reply::read);
    if (!reply.refusal().isEmpty()) {
      throw new InvalidInputException(reply.refusal());
    }
    accumulator.enter(
        reply.done(), Decoder.read(reply.tally(), accumulator.job().experiment().codec()::read));
    unsent.addAll(reply.rest());
    blocksLeft -= reply.done().size();
    tasksOut--;
    tasksBack++;
    bytesBack += bytes.length;
    mergeNanos += System.nanoTime() - start;
    if (kernels.add(reply.kernel())) {
      notices.accept(
          "an executor is using the "
              + (reply.kernel().vector() ? "" : "much slower ")
              + reply.kernel());
    }
    progress.accept(accumulator.job().replications(reply.done()));
  }

  private byte[] next() {
    try {
      return replies.take().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw stopped(e);
    }
  }

  private static UncheckedIOException stopped(Throwable cause) {
    return SparkEngine.failure("Spark stopped the run", cause);
  }
}
