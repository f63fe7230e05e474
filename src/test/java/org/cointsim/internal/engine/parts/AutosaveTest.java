package org.cointsim.internal.engine.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutosaveTest {
  @ParameterizedTest
  @CsvSource({"0, 10000", "200, 10000", "300, 15000", "4000, 200000"})
  void slowSavesComeLessOften(long cost, long pause) {
    assertThat(Autosave.pause(Duration.ofSeconds(10), Duration.ofMillis(cost))).hasMillis(pause);
  }
}
