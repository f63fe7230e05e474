package org.cointsim.internal.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;

/**
 * A run that can be stopped, split and sent elsewhere. Its blocks go through some sections of equal
 * length in turn, such as a study's cells, and the last block of each section may be short.
 *
 * @param experiment what to simulate
 * @param seed the run's seed
 * @param sections how many sections there are
 * @param replicationsEach the replications of each section
 * @param <T> the tally
 */
public record Job<T extends Tally<T>>(
    Experiment<T> experiment, long seed, int sections, long replicationsEach)
    implements Serializable {
  public Job {
    if (replicationsEach < 1) {
      throw new IllegalArgumentException("a job cannot have " + replicationsEach + " replications");
    }
  }

  /** A job of one section. */
  public Job(Experiment<T> experiment, long seed, long replications) {
    this(experiment, seed, 1, replications);
  }

  /** The block with an index. */
  public Block block(long index) {
    long left = replicationsEach - index % blocksEach() * experiment.blockSize();
    return new Block(seed, index, (int) Math.min(experiment.blockSize(), left));
  }

  /** How many blocks there are. */
  public long count() {
    return sections * blocksEach();
  }

  /** A shard's blocks: its share of every section, since sections may differ greatly in cost. */
  public BlockSet blocks(Shard shard) {
    long each = blocksEach();
    long least = each / shard.count();
    long extra = each % shard.count();
    BlockSet blocks = new BlockSet();
    for (int section = 0; section < sections; section++) {
      // The shards take turns at the blocks that are left over.
      long turn = Math.floorMod(shard.number() - 1 - section * extra, (long) shard.count());
      long from = section * each + turn * least + Math.min(turn, extra);
      blocks.add(from, from + least + (turn < extra ? 1 : 0));
    }
    return blocks;
  }

  /** The replications of all the sections. */
  public long replications() {
    return sections * replicationsEach;
  }

  /** The replications in some blocks. */
  public long replications(BlockSet blocks) {
    return blocks.sum(this::replicationsBefore);
  }

  /** The job as bytes for another process of the same jar. They are never stored. */
  public byte[] pack() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(this);
    } catch (IOException e) {
      throw new IllegalStateException("the job cannot be sent to executors: " + e, e);
    }
    return bytes.toByteArray();
  }

  /** The job that {@link #pack} made some bytes of. */
  public static Job<?> unpack(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (Job<?>) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(
          "the job cannot be read; do the driver and executors run the same jar?", e);
    }
  }

  private long replicationsBefore(long block) {
    return block / blocksEach() * replicationsEach + block % blocksEach() * experiment.blockSize();
  }

  private long blocksEach() {
    return (replicationsEach - 1) / experiment.blockSize() + 1;
  }
}
