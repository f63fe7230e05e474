package org.cointsim.internal.spark;

import java.io.Serializable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.engine.Accumulator;
import org.cointsim.internal.engine.BlockSet;
import org.cointsim.internal.engine.Decoder;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.engine.Job;
import org.cointsim.internal.engine.Shard;
import org.cointsim.internal.engine.Tally;
import org.cointsim.internal.simulate.lanes.Kernel;
import scala.Function1;
import scala.collection.Iterator;

/**
 * What an executor does with a set of blocks: it runs them until its time is up, and answers with a
 * {@link Reply}. Only bytes cross the network, so Spark's choice of serialiser does not matter.
 *
 * @param job the job, with all its data and critical values, which each executor fetches once
 * @param nanos the time after which it starts no more blocks
 */
record Task(Broadcast<byte[]> job, long nanos)
    implements Function1<Iterator<byte[]>, byte[]>, Serializable {

  @Override
  public byte[] apply(Iterator<byte[]> partition) {
    BlockSet blocks = Decoder.read(partition.next(), BlockSet::read);
    Reply reply;
    try {
      reply = run(Job.unpack(job.value()), blocks);
    } catch (InvalidInputException e) {
      // Trying again on another executor would not help.
      reply =
          new Reply(
              String.valueOf(e.getMessage()),
              Kernel.current(),
              new BlockSet(),
              blocks,
              new byte[0]);
    }
    return Encoder.bytesOf(reply::write);
  }

  @SuppressWarnings("deprecation") // The successor of cpus() is missing from earlier Sparks.
  private <T extends Tally<T>> Reply run(Job<T> work, BlockSet blocks) {
    TaskContext context = TaskContext.get();
    long start = System.nanoTime();
    AtomicBoolean enough = new AtomicBoolean();
    Accumulator<T> accumulator = new Accumulator<>(work, Shard.WHOLE);
    new ForkJoinExecutor(Math.max(1, context.cpus()))
        .fill(
            accumulator,
            blocks,
            done -> {
              if (System.nanoTime() - start >= nanos || context.isInterrupted()) {
                enough.set(true);
              }
            },
            enough);
    return accumulator.read(
        (done, tally) ->
            new Reply(
                "",
                Kernel.current(),
                done,
                blocks,
                Encoder.bytesOf(out -> work.experiment().codec().write(tally, out))));
  }
}
