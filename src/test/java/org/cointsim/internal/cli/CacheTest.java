package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  private static final String TABLE =
      "table johansen --case none --exogenous 9 --replications 2000 --format csv --trends";

  @TempDir Path folder;

  @Test
  void aCellThatIsNotShippedIsSimulatedOnce() {
    Run first = Run.of(folder, TABLE, 2);
    assertThat(first.err()).contains("not shipped", "simulating", folder.toString());
    Run second = Run.of(folder, TABLE, 2);
    assertThat(second.output()).isEqualTo(first.output());
    assertThat(second.err()).doesNotContain("simulating");
    assertThat(Run.of(folder, TABLE, 2, "--seed", 2).output()).isNotEqualTo(first.out());
  }

  @Test
  void digitsDoNotDependOnWhatWasAskedBefore() {
    Run.of(folder.resolve("a"), TABLE, "1..4").output();
    assertThat(Run.of(folder.resolve("a"), TABLE, 2).output())
        .isEqualTo(Run.of(folder.resolve("b"), TABLE, 2).output());
  }

  @Test
  void aDamagedEntryIsMadeAgain() throws IOException {
    String expected = Run.of(folder, TABLE, 2).output();
    Files.writeString(folder.toFile().listFiles()[0].toPath(), "damaged");
    Run again = Run.of(folder, TABLE, 2);
    assertThat(again.output()).isEqualTo(expected);
    assertThat(again.err()).contains("cannot be read");
    assertThat(Run.of(folder, TABLE, 2).err()).doesNotContain("simulating");
  }

  /** The fixture is what release 0.2.0 cached for this command, under this name. */
  @Test
  void anEntryWithTooSmallAnAllowanceForTheGridIsMadeAgain() throws IOException {
    String table =
        "table gregory-hansen --trends 4 --model level --trim 0.2 --statistic z --levels 0.05"
            + " --replications 2000 --format csv";
    Files.copy(
        Path.of("src/test/resources/fixtures/gregory-hansen-cached.h5"),
        folder.resolve(
            "gregory-hansen-const-g4-k0-t0-p0-"
                + "6c666fe410861d6f47ba7b4f10812c089786ea4097fab029be9397b547d9b85d"
                + "-extrapolated400-n2000-seed1-v1.h5"));
    // That release gave the same value, with an error of 0.680122: its allowance was 0.5%, not
    // 0.75%.
    assertThat(Run.of(folder, table).output()).contains(",-52.84453125,0.741507");
    assertThat(Run.of(folder, table).err()).doesNotContain("simulating");
  }

  @Test
  void anUnwritableCacheIsOnlyANotice() throws IOException {
    Run run = Run.of(Files.createFile(folder.resolve("file")).resolve("cache"), TABLE, 2);
    assertThat(run.output()).isEqualTo(Run.of(folder, TABLE, 2).output());
    assertThat(run.err()).contains("cannot write to the cache folder", "COINTSIM_CACHE");
  }

  @Test
  void shippedCellsLeaveTheCacheAlone() {
    assertThat(Run.of(folder, "table johansen --trends 12..13").output())
        .contains("Trends 12, exogenous 0: from", "Trends 13, exogenous 0: from");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void statisticsByNameHaveAFileOfTheirOwn() {
    String line = "test ardl-bounds examples/denmark.csv --method finite --replications 1000";
    assertThat(Run.of(folder, line).err()).contains("simulating");
    assertThat(Run.of(folder, line).err()).doesNotContain("simulating");
  }

  @Test
  void anAutomaticBandwidthIsNoPartOfTheKey() {
    String line =
        "test phillips-perron examples/denmark.csv --bandwidth auto --method finite --replications 1000 --columns ";
    Run first = Run.of(folder, line + "LRM");
    Run second = Run.of(folder, line + "IDE");
    assertThat(first.err()).contains("simulating");
    assertThat(second.err()).doesNotContain("simulating");
    assertThat(second.output().lines().filter(text -> text.startsWith("Bandwidth")))
        .isNotEmpty()
        .noneMatch(first.output()::contains);
  }
}
