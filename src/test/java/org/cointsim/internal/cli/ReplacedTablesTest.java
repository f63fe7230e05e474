package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What rests on the tables that were replaced after release 0.2.0, which made the fixtures. */
class ReplacedTablesTest {
  private static final String STUDY = "study " + fixture(".toml") + " --format csv";

  @TempDir Path folder;

  private static Path fixture(String ending) {
    return LongRuns.FIXTURES.resolve("replaced-tables" + ending);
  }

  private static void assertReleased(Run run) throws IOException {
    assertThat(run.output()).isEqualToNormalizingNewlines(Files.readString(fixture(".csv")));
  }

  private Run mergeWith(Path second) {
    return Run.of(folder, "merge --format csv", fixture("-1.shard"), second);
  }

  @Test
  void itsShardsMerge() throws IOException {
    assertReleased(mergeWith(fixture("-2.shard")));
  }

  @Test
  void aMissingShardMustBeMadeWithItsTables() throws IOException {
    Path second = folder.resolve("2.shard");
    Run.of(folder, STUDY + " --shard 2/2 --out", second).output();
    mergeWith(second).assertRefused("critical values", "--tables");

    Run.of(folder, STUDY + " --tables 0.2.0 --shard 2/2 --force --out", second).output();
    assertReleased(mergeWith(second));
  }

  @Test
  void itsCheckpointGoesOnWithItsTablesAndSaysSo() throws IOException {
    Files.copy(fixture(".checkpoint"), folder.resolve("out.h5.checkpoint"));
    Run.of(folder, STUDY + " --seed 2 --out", folder.resolve("out.h5"))
        .assertRefused("another job");

    Run run = Run.of(folder, STUDY + " --out", folder.resolve("out.h5"));
    assertReleased(run);
    assertThat(run.err()).contains("critical values of cointsim 0.2.0", "simulated 560 ");
  }

  /** Expected: the 5% points that release 0.2.0 prints. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "zivot-andrews | test zivot-andrews examples/denmark.csv --columns LRM | -4.849765249399039",
        "gregory-hansen | test gregory-hansen examples/denmark.csv --columns LRM,LRY | -4.512192007211539",
        "shin-large | table shin --case const --trends 7 --levels 0.05 | 0.0791271845499674"
      })
  void itsFilesGiveItsDigits(String file, String line, String point) {
    assertThat(Run.of(folder, line + " --format csv --from tables/0.2.0/" + file + ".h5").output())
        .contains(point);
    assertThat(Run.of(folder, line + " --format csv").output()).doesNotContain(point);
  }
}
