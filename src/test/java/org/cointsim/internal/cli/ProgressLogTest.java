package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLogTest {
  @Test
  void aLogGetsALineAMinuteWithTheTimeLeft() {
    List<String> lines = new ArrayList<>();
    AtomicLong clock = new AtomicLong();
    ProgressLog log = new ProgressLog(1800, "replication", lines::add, clock::get);
    for (int second = 0; second < 180; second++) {
      clock.addAndGet(1_000_000_000);
      log.accept(10);
    }
    assertThat(lines)
        .containsExactly(
            "600 of 1,800 replications done, about 2 minutes left",
            "1,200 of 1,800 replications done, about 1 minute left");
  }
}
