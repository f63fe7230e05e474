package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a real master and two workers. Only {@code mvn -Pspark verify} runs it. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 1800, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SparkIT {
  private static final String TABLE =
      "simulate johansen --case rconst --trends 8,12 --terms 400 --replications 1000001 --format csv";

  /** Short tasks, none of which starts before both executors are there. */
  private static final String OPTIONS =
      "SPARK_OPTS=--driver-java-options -Dcointsim.checkpoint.seconds=0.5"
          + " --conf spark.cores.max=2 --conf spark.scheduler.minRegisteredResourcesRatio=1"
          + " --conf spark.scheduler.maxRegisteredResourcesWaitingTime=600s";

  /** 127.0.0.1 as Linux lists it, for IPv4 and for IPv6 sockets. */
  private static final String LOOPBACK = "(0{16}FFFF0000)?0100007F:\\w+";

  @TempDir Path folder;
  private Path checkpoint;

  @BeforeEach
  void name() {
    checkpoint = folder.resolve("out.h5.checkpoint");
  }

  private Processes.Started submit(String job) {
    String script = Path.of("scripts/spark-local").toAbsolutePath().toString();
    return new Processes(folder)
        .start(
            Stream.concat(
                    Stream.of("env", "WORKERS=2", "CORES=1", OPTIONS, script),
                    Run.words(job + " --engine spark --out out.h5").stream())
                .toList());
  }

  private Run forkJoin(String job) {
    String script = Path.of("scripts/cointsim").toAbsolutePath().toString();
    return new Processes(folder)
        .run(
            Stream.concat(Stream.of(script), Run.words(job + " --out whole.h5").stream()).toList());
  }

  @Test
  void aTableSurvivesAKilledExecutorAndAllListenOnLoopback() throws IOException {
    Run whole = forkJoin(TABLE);
    try (Processes.Started run = submit(TABLE)) {
      run.await(() -> LongRuns.saved(checkpoint) > 0);
      List<ProcessHandle> cluster = run.process().descendants().toList();
      assertThat(running(run, "deploy.master.Master")).hasSize(1);
      assertThat(running(run, "deploy.worker.Worker")).hasSize(2);
      assertThat(running(run, "-XX:-UseCountedLoopSafepoints")).isEqualTo(executors(run));
      assertThat(listeners(cluster))
          .hasSizeGreaterThanOrEqualTo(10)
          .allMatch(address -> address.matches(LOOPBACK));
      assertSurvivesAKilledExecutor(run, whole, 1_000_001);
      assertStopped(cluster);
    }
  }

  @Test
  void aFittedStudyNeedsNoFilesAndSurvivesAKilledExecutor() throws IOException {
    Path config = LongRuns.fittedStudy(folder);
    String job = "study " + config + " --replications 10001 --format csv";
    Run whole = forkJoin(job);
    try (Processes.Started run = submit(job)) {
      run.await(() -> !executors(run).isEmpty());
      Files.delete(config);
      Files.delete(folder.resolve("data.csv"));
      run.await(() -> LongRuns.saved(checkpoint) > 0);
      assertSurvivesAKilledExecutor(run, whole, 2 * 10_001);
    }
  }

  @Test
  void aTestInAFileHasTheDigitsOfOneMachine() {
    String job =
        "simulate "
            + Path.of("examples/ecm-t.test.toml").toAbsolutePath()
            + " --sample-size 50 --replications 20000 --format csv";
    try (Processes.Started run = submit(job)) {
      assertThat(run.finish().output()).isEqualTo(forkJoin(job).output());
    }
  }

  @Test
  void aRunToAPrecisionHasTheDigitsOfOneMachine() {
    String job = "simulate johansen --case const --trends 1..6 --precision 0.3% --format csv";
    try (Processes.Started run = submit(job)) {
      Run spark = run.finish();

      assertThat(spark.err()).contains("s on Spark");
      assertThat(spark.output()).isEqualTo(forkJoin(job).output());
      assertThat(folder.resolve("out.h5")).hasSameBinaryContentAs(folder.resolve("whole.h5"));
    }
  }

  @Test
  void sigtermStopsTheClusterAndForkJoinFinishesFromTheDriversCheckpoint() {
    try (Processes.Started run = submit(TABLE)) {
      run.await(() -> LongRuns.saved(checkpoint) > 0);
      List<ProcessHandle> cluster = run.process().descendants().toList();
      run.process().destroy();
      Run stopped = run.finish();
      assertThat(stopped.status()).isEqualTo(128 + 15);
      assertThat(stopped.err()).contains("are saved in").doesNotContain("cointsim: error");
      assertStopped(cluster);
    }
    long saved = LongRuns.saved(checkpoint);
    Run rest = Run.of(folder, TABLE + " --out", folder.resolve("out.h5"));
    assertThat(rest.output()).isEqualTo(forkJoin(TABLE).output());
    assertThat(LongRuns.count(rest.err(), "simulated #")).isEqualTo(1_000_001 - saved);
  }

  private void assertSurvivesAKilledExecutor(Processes.Started run, Run whole, long replications) {
    List<ProcessHandle> executors = executors(run);
    assertThat(executors).hasSize(2);
    executors.get(0).destroyForcibly();
    Run spark = run.finish();
    assertThat(spark.output()).isEqualTo(whole.output());
    assertThat(folder.resolve("out.h5")).hasSameBinaryContentAs(folder.resolve("whole.h5"));
    assertThat(spark.err())
        .contains("Lost executor", "an executor is using the vector kernel")
        .doesNotContain("much slower");
    assertThat(LongRuns.count(spark.err(), "simulated #")).isEqualTo(replications);
  }

  private static void assertStopped(List<ProcessHandle> cluster) {
    // A process that has ended has no command, even before its parent collects it.
    assertThat(cluster)
        .noneMatch(process -> process.isAlive() && process.info().command().isPresent());
  }

  private static List<ProcessHandle> executors(Processes.Started run) {
    return running(run, "CoarseGrainedExecutorBackend");
  }

  private static List<ProcessHandle> running(Processes.Started run, String argument) {
    return run.process()
        .descendants()
        .filter(
            process -> {
              try {
                return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"))
                    .contains(argument + "\0");
              } catch (IOException ended) {
                return false;
              }
            })
        .toList();
  }

  /** The addresses on which some processes listen. */
  private static List<String> listeners(List<ProcessHandle> processes) throws IOException {
    Set<String> open = new HashSet<>();
    for (ProcessHandle process : processes) {
      try (Stream<Path> files = Files.list(Path.of("/proc/" + process.pid() + "/fd"))) {
        files.map(SparkIT::target).forEach(open::add);
      }
    }
    List<String> sockets = new ArrayList<>();
    for (Path table : List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))) {
      sockets.addAll(Files.exists(table) ? Files.readAllLines(table) : List.of());
    }
    return sockets.stream()
        .map(line -> line.strip().split(" +"))
        .filter(fields -> fields[3].equals("0A") && open.contains("socket:[" + fields[9] + "]"))
        .map(fields -> fields[1])
        .toList();
  }

  private static String target(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString();
    } catch (IOException closed) {
      return "";
    }
  }
}
