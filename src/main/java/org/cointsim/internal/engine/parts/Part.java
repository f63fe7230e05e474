package org.cointsim.internal.engine.parts;

import java.util.function.Function;
import org.cointsim.internal.engine.Accumulator;
import org.cointsim.internal.engine.BlockSet;
import org.cointsim.internal.engine.Decoder;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.engine.Job;
import org.cointsim.internal.engine.Shard;
import org.cointsim.internal.engine.Tally;
import org.cointsim.internal.text.Numbers;

/**
 * The content of a checkpoint or a shard file. A shard file is a checkpoint with nothing left to
 * do.
 *
 * @param description the run
 * @param shard which part of the run this is
 * @param runBlocks the blocks of the whole run
 * @param done what is finished
 * @param left the rest of the shard
 * @param tally the tally of what is finished, in its stored form
 */
@SuppressWarnings("ArrayRecordComponent")
public record Part(
    Description description, Shard shard, long runBlocks, Extent done, Extent left, byte[] tally) {
  /** Some blocks, and the replications in them. */
  public record Extent(BlockSet blocks, long replications) {
    static Extent read(Decoder in) {
      return new Extent(BlockSet.read(in), in.whole());
    }

    void write(Encoder out) {
      blocks.write(out);
      out.whole(replications);
    }
  }

  /** What an accumulator holds now. */
  public static <T extends Tally<T>> Part of(Description description, Accumulator<T> accumulator) {
    Job<T> job = accumulator.job();
    Function<BlockSet, Extent> extent = blocks -> new Extent(blocks, job.replications(blocks));
    return accumulator.read(
        (done, tally) ->
            new Part(
                description,
                accumulator.shard(),
                job.count(),
                extent.apply(done),
                extent.apply(job.blocks(accumulator.shard()).minus(done)),
                Encoder.bytesOf(out -> job.experiment().codec().write(tally, out))));
  }

  static Part read(Decoder in) {
    return new Part(
        Description.read(in),
        new Shard(in.integer(), in.integer()),
        in.whole(),
        Extent.read(in),
        Extent.read(in),
        in.bytes());
  }

  void write(Encoder out) {
    description.write(out);
    out.whole(shard.number()).whole(shard.count()).whole(runBlocks);
    done.write(out);
    left.write(out);
    out.bytes(tally);
  }

  /** Whether all the shard's blocks are done. */
  boolean finished() {
    return left.blocks.size() == 0;
  }

  /** The part without its tally, which is most of its size. */
  Part heading() {
    return new Part(description, shard, runBlocks, done, left, new byte[0]);
  }

  /** How far it has come, such as {@code 2,560 of 10,000 replications (25%)}. */
  String progress() {
    long all = done.replications + left.replications;
    return Numbers.grouped(done.replications)
        + " of "
        + Numbers.counted(all, "replication")
        + " ("
        + (finished() ? 100 : (int) (100.0 * done.replications / all))
        + "%)";
  }
}
