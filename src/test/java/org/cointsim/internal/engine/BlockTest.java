package org.cointsim.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BlockTest {
  /** Expected: NumPy 1.24's Philox(key=[1, 2], counter=[0, 0, 3, 0]) seeding a xoshiro256++. */
  @Test
  void streamsAreTheKnownOnes() {
    assertThat(new Block(1, 3, 256).stream(2).longs(3).toArray())
        .containsExactly(0x96acc664efa9a8b8L, 0x36d9124c624e4cf0L, 0xb63415bf3eb30eabL);
  }

  @Test
  void neighbouringSeedsCellsAndBlocksShareNoDraws() {
    Set<Long> draws = new HashSet<>();
    for (int i = 0; i < 1000; i++) {
      new Block(i / 100, i / 10 % 10, 1).stream(i % 10).longs(8).forEach(draws::add);
    }
    assertThat(draws).hasSize(8000);
  }

  @Property(seed = "1", tries = 200)
  void blocksHoldExactlyTheReplications(@ForAll @IntRange(min = 1, max = 5000) int replications) {
    Job<Histogram> blocks = new Job<>(new ForkJoinExecutorTest.Uniforms(), 1, replications);
    int[] sizes =
        LongStream.range(0, blocks.count()).mapToInt(b -> blocks.block(b).size()).toArray();
    assertThat(Arrays.stream(sizes).sum()).isEqualTo(replications);
    assertThat(Arrays.stream(sizes).min().orElseThrow()).isPositive();
  }
}
