package org.cointsim.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class JobTest {
  /** Fills every part of a ledger, with values of both signs and of many sizes. */
  record Mixed() implements Experiment<Ledgers> {
    @Override
    public int blockSize() {
      return 10;
    }

    @Override
    public Ledgers newTally() {
      return new Ledgers();
    }

    @Override
    public Worker<Ledgers> newWorker() {
      return (block, tally) -> {
        Ledger ledger = tally.get((int) (block.index() % 3), () -> new Ledger(new int[] {4}, 1, 2));
        UniformRandomProvider random = block.stream(0);
        for (int i = 0; i < block.size(); i++) {
          double value = Math.scalb(random.nextDouble() - 0.5, random.nextInt(-100, 100));
          ledger.histogram(0).add(value);
          ledger.sum(0).add(value);
          ledger.increment(value < 0 ? 0 : 1);
        }
        ledger.fail(block.index(), "reason " + block.index());
      };
    }
  }

  private static final Codec<Ledgers> CODEC = new Ledgers.Stored();

  private static Job<Ledgers> job(int sections, long each) {
    return new Job<>(new Mixed(), 7, sections, each);
  }

  private static byte[] bytes(Ledgers tally) {
    return Encoder.bytesOf(out -> CODEC.write(tally, out));
  }

  private static byte[] whole(Job<Ledgers> job) {
    return bytes(new ForkJoinExecutor(1).run(job, done -> {}));
  }

  @Property(seed = "1", tries = 200)
  void shardsHoldEachBlockOnceAndAreEvenInEverySection(
      @ForAll @IntRange(min = 1, max = 6) int sections,
      @ForAll @IntRange(min = 1, max = 200) int each,
      @ForAll @IntRange(min = 1, max = 25) int count) {
    Job<Ledgers> job = job(sections, each);
    int inSection = (each + 9) / 10;
    BlockSet all = new BlockSet();
    long replications = 0;
    for (int number = 1; number <= count; number++) {
      BlockSet blocks = job.blocks(new Shard(number, count));
      all.addAll(blocks);
      replications += job.replications(blocks);
      assertThat(blocks.size() - sections * inSection / count).isBetween(0L, 1L);
      assertThat(
              BlockSetTest.indices(blocks).stream().filter(index -> index < inSection).count()
                  - inSection / count)
          .isBetween(0L, 1L);
    }
    assertThat(all.isSameAs(BlockSet.of(0, job.count()))).isTrue();
    assertThat(replications).isEqualTo((long) sections * each);
  }

  @Property(seed = "1", tries = 20)
  void storedShardsMergeToTheWholeInAnyOrder(
      @ForAll @IntRange(min = 1, max = 9) int count, @ForAll Random random) {
    Job<Ledgers> job = job(1, 555);
    List<byte[]> stored = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      Accumulator<Ledgers> accumulator = new Accumulator<>(job, new Shard(number, count));
      new ForkJoinExecutor(2).fill(accumulator, done -> {});
      stored.add(bytes(accumulator.total()));
    }
    Collections.shuffle(stored, random);
    Ledgers total = new Ledgers();
    stored.forEach(bytes -> total.merge(Decoder.read(bytes, CODEC::read)));
    assertThat(bytes(total)).isEqualTo(whole(job));
  }

  @Test
  void aSnapshotTakenWhileThreadsRunResumesToTheWholeAndRepeatsNothing() {
    Job<Ledgers> job = job(1, 20_005);
    Accumulator<Ledgers> running = new Accumulator<>(job, Shard.WHOLE);
    Map<Long, Accumulator<Ledgers>> snapshots = new ConcurrentHashMap<>();
    AtomicLong blocks = new AtomicLong();
    new ForkJoinExecutor(3)
        .fill(
            running,
            done -> {
              if (blocks.incrementAndGet() % 300 == 0) {
                running.callIn(Duration.ZERO);
                running.read(
                    (finished, tally) -> {
                      Accumulator<Ledgers> copy = new Accumulator<>(job, Shard.WHOLE);
                      copy.enter(finished, Decoder.read(bytes(tally), CODEC::read));
                      return snapshots.put(job.replications(finished), copy);
                    });
              }
            });
    byte[] whole = whole(job);
    assertThat(bytes(running.total())).isEqualTo(whole);
    assertThat(snapshots).hasSizeGreaterThan(1);
    snapshots.forEach(
        (before, copy) -> {
          AtomicLong after = new AtomicLong();
          new ForkJoinExecutor(2).fill(copy, after::addAndGet);
          assertThat(before + after.get()).isEqualTo(20_005);
          assertThat(bytes(copy.total())).isEqualTo(whole);
        });
  }

  @Test
  void aBlockThatFailsLeavesNothingOfItselfAndStopsTheRun() {
    Accumulator<Ledgers> accumulator = new Accumulator<>(job(1, 1L << 50), Shard.WHOLE);
    assertThatThrownBy(
            () ->
                new ForkJoinExecutor(1)
                    .fill(
                        accumulator,
                        done -> {
                          throw new IllegalStateException("broken");
                        }))
        .hasMessageContaining("broken");
    assertThat(accumulator.<byte[]>read((blocks, tally) -> bytes(tally)))
        .isEqualTo(bytes(new Ledgers()));
    assertThatThrownBy(accumulator::total).hasMessageContaining("never run");
  }

  @Property(seed = "1", tries = 200)
  void aStoredSumKeepsEveryBit(@ForAll @Size(max = 6) List<Long> patterns) {
    List<Double> values =
        patterns.stream().map(Double::longBitsToDouble).filter(Double::isFinite).toList();
    ExactSum sum = new ExactSum();
    values.forEach(sum::add);
    ExactSum copy = Decoder.read(Encoder.bytesOf(sum::write), ExactSum::read);
    values.forEach(value -> copy.add(-value));
    assertThat(copy.value()).isZero();
  }
}
