package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dates that cannot be read, but that run newest first, are never tested backwards. */
class BackwardsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"ddMMyyyy", "MMyyyy", "yyMMdd"})
  void numbersThatCountDownAreRefused(String pattern) throws IOException {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("kausi,y\n");
    for (int t = 0; t < 48; t++) {
      csv.append(
              LocalDate.of(2015, 12, 1)
                  .minusMonths(t)
                  .format(DateTimeFormatter.ofPattern(pattern, Locale.ROOT)))
          .append(',')
          .append(random.nextGaussian())
          .append('\n');
    }
    String line = "test adf " + Files.writeString(folder.resolve("data.csv"), csv) + " --columns y";
    Run.of(folder, line).assertRefused("newest first", "--date-column none");
    assertThat(Run.of(folder, line + " --date-column none").output()).contains("tau");
  }
}
