package org.cointsim.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.cointsim.internal.engine.parts.PartFile;

/** Jobs and files for the tests of checkpoints, shards and Spark. */
final class LongRuns {
  static final Path FIXTURES = Path.of("src/test/resources/fixtures/parts");

  /** The jobs that the fixtures are parts of. */
  static final String TABLE =
      "simulate johansen --case rconst --trends 2 --terms 20 --replications 1000";

  static final String STUDY = "study " + FIXTURES.resolve("study.toml");

  private LongRuns() {}

  /** Writes a study of a process fitted to a copy of a data file, with every kind of tally. */
  static Path fittedStudy(Path folder) throws IOException {
    Files.copy(Path.of("examples/ppp.csv"), folder.resolve("data.csv"));
    return Files.writeString(
        folder.resolve("fitted.toml"),
        """
        title = "Fitted"
        [dgp]
        kind = "fitted"
        data = "data.csv"
        rank = 1
        lags = 2
        [grid]
        sample_size = [40, 60]
        [[test]]
        name = "johansen"
        lags = 2
        [[test]]
        name = "johansen"
        label = "bootstrap"
        lags = 2
        method = "bootstrap"
        replications = 99
        rank = 1
        [[fit]]
        name = "vecm"
        lags = 2
        rank = 1
        """);
  }

  /** The replications that a notice counts, where {@code #} stands in its words; 0 without it. */
  static long count(String notices, String words) {
    return Pattern.compile(words.replace("#", "([\\d,]+)"))
        .matcher(notices)
        .results()
        .mapToLong(match -> Long.parseLong(match.group(1).replace(",", "")))
        .sum();
  }

  /** The replications in a checkpoint, or 0 if there is none. */
  static long saved(Path checkpoint) {
    return Files.exists(checkpoint)
        ? PartFile.checkpoint(checkpoint).read().done().replications()
        : 0;
  }
}
