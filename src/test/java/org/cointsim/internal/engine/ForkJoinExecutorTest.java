package org.cointsim.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForkJoinExecutorTest {
  record Uniforms() implements Experiment<Histogram> {
    @Override
    public int blockSize() {
      return 100;
    }

    @Override
    public Histogram newTally() {
      return new Histogram(10);
    }

    @Override
    public Worker<Histogram> newWorker() {
      return (block, tally) -> block.stream(0).doubles(block.size()).forEach(tally::add);
    }
  }

  private static final Job<Histogram> ALL = new Job<>(new Uniforms(), 5, 12_345);

  private static Histogram run(int threads, Job<Histogram> job) {
    return new ForkJoinExecutor(threads).run(job, done -> {});
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 200})
  void threadsChangeNothing(int threads) {
    assertThat(HistogramTest.summary(run(threads, ALL)))
        .isEqualTo(HistogramTest.summary(run(1, ALL)));
  }

  @Test
  void progressAndTallyCountEveryReplication() {
    AtomicLong done = new AtomicLong();
    assertThat(new ForkJoinExecutor(2).run(ALL, done::addAndGet).sample().size()).isEqualTo(12_345);
    assertThat(done).hasValue(12_345);
  }

  @Test
  void oneFailureStopsAnEndlessRun() {
    AtomicLong calls = new AtomicLong();
    LongConsumer failing =
        done -> {
          if (calls.incrementAndGet() == 10) {
            throw new IllegalStateException("broken");
          }
        };
    Job<Histogram> endless = new Job<>(new Uniforms(), 1, Long.MAX_VALUE);
    assertThatThrownBy(() -> new ForkJoinExecutor(3).run(endless, failing))
        .hasMessageContaining("broken");
  }
}
