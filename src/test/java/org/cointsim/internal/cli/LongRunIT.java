package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Stops real processes. The limit on time only ends a test that hangs. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class LongRunIT {
  private static final String OFTEN = "-Dcointsim.checkpoint.seconds=0.05";
  private static final String TABLE =
      "simulate johansen --case rconst --trends 8,12 --terms 400 --format csv";
  private static final String ENDLESS = TABLE + " --replications 1e11 --threads 1 --out out.h5";

  @TempDir Path folder;
  private Processes processes;
  private Path checkpoint;

  @BeforeEach
  void name() {
    processes = new Processes(folder);
    checkpoint = folder.resolve("out.h5.checkpoint");
  }

  @Test
  void aTableSurvivesRepeatedKills() {
    assertSurvivesKills(TABLE + " --replications 150001", 150_001);
  }

  @Test
  void aRunToAPrecisionResumesToTheSameFile() {
    String job = TABLE + " --levels 0.05 --precision 0.08%";
    try (Processes.Started run =
        processes.start(Processes.jar(OFTEN, job + " --threads 1 --out out.h5"))) {
      run.await(() -> LongRuns.saved(checkpoint) > 0);
      run.process().destroyForcibly();
      assertThat(run.finish().status()).isEqualTo(128 + 9);
    }
    long saved = LongRuns.saved(checkpoint);
    Run rest = processes.run(Processes.jar("", job + " --out out.h5"));
    Run whole = processes.run(Processes.jar("", job + " --out whole.h5"));

    assertThat(rest.output()).isEqualTo(whole.output());
    assertThat(folder.resolve("out.h5")).hasSameBinaryContentAs(folder.resolve("whole.h5"));
    assertThat(LongRuns.count(rest.err(), "simulated #"))
        .isEqualTo(LongRuns.count(whole.err(), "simulated #") - saved);
  }

  @Test
  void aStudySurvivesRepeatedKillsMeansIncluded() throws IOException {
    String job = "study " + LongRuns.fittedStudy(folder) + " --replications 2001 --format csv";
    assertThat(assertSurvivesKills(job, 2 * 2001)).contains(",mean,", ",rmse,");
  }

  private String assertSurvivesKills(String job, long replications) {
    Random random = new Random(1);
    long saved = 0;
    for (int kill = 0; kill < 3; kill++) {
      long before = saved;
      try (Processes.Started run =
          processes.start(Processes.jar(OFTEN, job + " --threads 1 --out out.h5"))) {
        run.await(() -> LongRuns.saved(checkpoint) > before);
        LockSupport.parkNanos(random.nextInt(200_000_000));
        run.process().destroyForcibly();
        Run killed = run.finish();
        assertThat(killed.status()).as(killed.err()).isEqualTo(128 + 9);
        assertThat(LongRuns.count(killed.err(), "resuming .*: # of")).isEqualTo(before);
      }
      saved = LongRuns.saved(checkpoint);
    }
    Run last = processes.run(Processes.jar(OFTEN, job + " --threads 3 --out out.h5"));
    assertThat(last.output())
        .isEqualTo(processes.run(Processes.jar("", job + " --out whole.h5")).output());
    assertThat(folder.resolve("out.h5")).hasSameBinaryContentAs(folder.resolve("whole.h5"));
    assertThat(LongRuns.count(last.err(), "simulated #")).isEqualTo(replications - saved);
    assertThat(folder.toFile().list())
        .noneMatch(name -> name.matches(".*\\.(checkpoint|lock|tmp)"));
    return last.out();
  }

  @Test
  void aSecondProcessIsRefusedAndSigtermSaves() {
    long saved = interrupt(OFTEN, 0);
    // With no save due for a day, only the signal can add to the file.
    assertThat(interrupt("-Dcointsim.checkpoint.seconds=86400", saved)).isGreaterThan(saved);
  }

  private long interrupt(String option, long before) {
    try (Processes.Started run = processes.start(Processes.jar(option, ENDLESS))) {
      if (before == 0) {
        run.await(() -> Files.exists(checkpoint));
      } else {
        run.awaitNotice("resuming");
      }
      processes
          .run(Processes.jar("", ENDLESS + " --force"))
          .assertRefused("another process is writing out.h5");
      run.process().destroy();
      Run stopped = run.finish();
      assertThat(stopped.status()).isEqualTo(128 + 15);
      assertThat(LongRuns.count(stopped.err(), "cointsim: # of .* are saved"))
          .isEqualTo(LongRuns.saved(checkpoint));
    }
    return LongRuns.saved(checkpoint);
  }

  @Test
  void aFullDiskLeavesTheEarlierFilesWhole() throws IOException {
    Files.copy(LongRuns.FIXTURES.resolve("table-v1.checkpoint"), checkpoint);
    Path out = Files.writeString(folder.resolve("out.h5"), "an earlier result");
    String job = LongRuns.TABLE + " --force --out out.h5";
    // A limit on the size of files, of 1 KB, fails a write in the middle just as a full disk does.
    Run run =
        processes.run(
            Stream.concat(
                    Stream.of("bash", "-c", "ulimit -f 1; exec \"$@\"", "-"),
                    Processes.jar("-XX:-UsePerfData", job).stream())
                .toList());
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains("could not be stored", "cannot save", "earlier files are whole")
        .doesNotContain("\tat ");
    assertThat(out).hasContent("an earlier result");
    assertThat(checkpoint).hasSameBinaryContentAs(LongRuns.FIXTURES.resolve("table-v1.checkpoint"));
    assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".tmp"));
    assertThat(processes.run(Processes.jar("", job)).output()).isEqualTo(run.out());
  }

  @Test
  void theSlurmExampleRunsItsShardsOnceAndTheyMerge() {
    String script = Path.of("scripts/shards.sbatch").toAbsolutePath().toString();
    String launcher = "COINTSIM=" + Path.of("scripts/cointsim").toAbsolutePath();
    List<Run> tasks =
        Stream.of(1, 0, 1)
            .map(
                task ->
                    processes.run(
                        Stream.concat(
                                Stream.of(
                                    "env",
                                    launcher,
                                    "SLURM_ARRAY_TASK_MIN=0",
                                    "SLURM_ARRAY_TASK_MAX=1",
                                    "SLURM_ARRAY_TASK_ID=" + task,
                                    "bash",
                                    script,
                                    "parts"),
                                Run.words(LongRuns.TABLE).stream())
                            .toList()))
            .toList();
    assertThat(tasks).allMatch(task -> task.status() == 0);
    assertThat(tasks.get(2).err()).contains("already");
    assertThat(processes.run(Processes.jar("", "merge parts/2.shard parts/1.shard")).output())
        .isEqualTo(Run.of(folder, LongRuns.TABLE).output());
  }

  @Test
  void theOrdinaryJarHasNoSpark() throws IOException {
    try (ZipFile jar = new ZipFile(Processes.JAR)) {
      assertThat(jar.stream().map(entry -> entry.getName()))
          .noneMatch(name -> name.contains("/spark/") || name.startsWith("scala/"));
    }
    processes
        .run(Processes.jar("-Dspark.master=local", LongRuns.TABLE + " --engine spark"))
        .assertRefused("-Pspark", "spark-submit");
  }
}
