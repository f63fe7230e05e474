package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardTest {
  @TempDir Path folder;

  private Path shard(String job, String shard, String name) {
    Path file = folder.resolve(name);
    Run run = Run.of(folder, job + " --shard " + shard + " --out", file);
    assertThat(run.output()).isEmpty();
    assertThat(run.err()).contains("shard " + shard, "seed ");
    return file;
  }

  private Run merge(String options, Path... files) {
    return Run.of(folder, "merge " + options, (Object[]) files);
  }

  private void assertMergesToTheWhole(String job, int count) {
    List<Path> files = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      files.add(
          shard(job + " --threads " + (1 + number % 2), number + "/" + count, "part-" + number));
    }
    Collections.shuffle(files, new Random(count));
    Path[] shards = files.toArray(Path[]::new);
    Path whole = folder.resolve("whole.h5");
    Path merged = folder.resolve("merged.h5");
    assertThat(merge("--format csv --out " + merged, shards).output())
        .isEqualTo(Run.of(folder, job + " --format csv --out", whole).output());
    assertThat(merged).hasSameBinaryContentAs(whole);
    assertThat(merge("", shards).output()).isEqualTo(Run.of(folder, job).output());
    assertThat(folder.toFile().list())
        .noneMatch(name -> name.matches(".*\\.(checkpoint|lock|tmp)"));
  }

  @ParameterizedTest
  @CsvSource({
    "johansen --trends 1..3 --replications 3001 --levels 0.2 --title Mine, 3",
    "johansen --trends 2 --case const --sample-size 30 --lags 2 --replications 1000, 7",
    "johansen --trends 2 --steps 20 --replications 1000 --seed -5, 1",
    "configs/hamilton-b10-b11.toml --replications 1000, 2"
  })
  void aTablesShardsMergeToTheWholeRun(String job, int count) {
    assertMergesToTheWhole("simulate " + job, count);
  }

  @Test
  void aStudysShardsMergeToTheWholeRun() throws IOException {
    assertMergesToTheWhole("study " + LongRuns.fittedStudy(folder) + " --replications 101", 4);
  }

  @Test
  void aMergedPageIsTheWholeRunsAndNeedsNoConfig() throws IOException {
    Path config = Files.copy(LongRuns.FIXTURES.resolve("study.toml"), folder.resolve("s.toml"));
    String job = "study " + config;
    Path page = folder.resolve("page.html");
    Run.of(folder, job + " --report", page).output();
    String whole = Files.readString(page);
    Path[] shards = {shard(job, "1/2", "a"), shard(job, "2/2", "b")};
    Files.delete(config);
    Files.delete(page);
    merge("--report " + page, shards).output();
    assertThat(page).content(StandardCharsets.UTF_8).isEqualTo(whole);
  }

  @Test
  void missingRepeatedAndForeignShardsAreNamed() throws IOException {
    Path first = shard(LongRuns.TABLE, "1/3", "first");
    Path second = shard(LongRuns.TABLE, "2/3", "second");
    Path third = shard(LongRuns.TABLE, "3/3", "third");
    merge("", second).assertRefused("shards 1/3, 3/3 are missing");
    merge("", first, second, third, Files.copy(second, folder.resolve("copy")))
        .assertRefused("shard 2/3 is repeated", "second", "copy");
    merge("", shard(LongRuns.TABLE + " --seed 2", "3/3", "seeded"), first, second)
        .assertRefused("seeded is from another run", "seed 2, not 1");
    merge("", first, second, shard(LongRuns.TABLE, "3/4", "quarter"))
        .assertRefused("quarter is from another run", "one of 4 shards, not of 3");
    merge("", first, second, shard(LongRuns.STUDY, "3/3", "alien"))
        .assertRefused("alien is from another run", "command study, not simulate");
    merge("", first, second, Path.of("examples/ppp.csv"))
        .assertRefused("ppp.csv is not a cointsim shard");
    merge("", first, second, folder.resolve("absent")).assertRefused("absent", "no such file");
    merge("", LongRuns.FIXTURES.resolve("table-v1.checkpoint"))
        .assertRefused("unfinished checkpoint");
    merge("--force --out " + first, first, second, third).assertRefused("both read and written");
    Run.of(folder, "table johansen --from", first)
        .assertRefused("not a cointsim table", "cointsim merge --out");
    merge("").assertRefused("name the shard files");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fitted.toml | rank = 1\\nlags | rank = 2\\nlags | processes or data",
        "fitted.toml | replications = 99 | replications = 199 | tests or estimators",
        "fitted.toml | 40, 60 | 40, 61 | cells",
        "data.csv | \\n.*\\n$ | '' | processes or data"
      })
  void aStudyThatWasEditedBetweenShardsIsForeign(
      String name, String pattern, String edit, String difference) throws IOException {
    String job = "study " + LongRuns.fittedStudy(folder) + " --replications 10";
    Path first = shard(job, "1/2", "first");
    Path file = folder.resolve(name);
    Files.writeString(
        file, Files.readString(file).replaceFirst(pattern, edit.replace("\\n", "\n")));
    merge("", first, shard(job, "2/2", "second"))
        .assertRefused("second is from another run", "other " + difference);
  }

  @ParameterizedTest
  @CsvSource({
    "--shard 0/3, I runs from 1 to N",
    "--shard 4/3, I runs from 1 to N",
    "--shard 3, like 3/10",
    "--shard 1/3, add --out",
    "--engine sprak, spark",
    "--engine spark, spark-submit --master spark://HOST:7077 target/cointsim-spark.jar s"
  })
  void badOptionsAreRefused(String options, String phrase) {
    Run.of(folder, LongRuns.TABLE + " " + options).assertRefused(phrase);
    Run.of(folder, LongRuns.STUDY + " " + options).assertRefused(phrase);
  }

  @Test
  void shardsOfFormatOneStillMerge() {
    Path[] table = {
      LongRuns.FIXTURES.resolve("table-v1-2.shard"), LongRuns.FIXTURES.resolve("table-v1-1.shard")
    };
    assertThat(merge("--format csv --levels 0.05", table).output())
        .contains("rconst,2,0,,,trace,0.05,20.14296875,", "rconst,2,0,,,maxeig,0.05,16.172656");
    Path[] study = {
      LongRuns.FIXTURES.resolve("study-v1-2.shard"), LongRuns.FIXTURES.resolve("study-v1-1.shard")
    };
    assertThat(merge("--format csv", study).output())
        .contains(
            "30,vecm,\"beta[2,1]\",,bias,,0.0178642857481",
            "60,vecm,\"beta[2,1]\",,coverage,0.05,0.9307692");
    merge("--levels 0.1", study).assertRefused("their own levels");
  }
}
