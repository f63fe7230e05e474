package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.cointsim.cli.Main;
import org.cointsim.internal.text.Version;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JarIT {
  private static final String JOB =
      "simulate johansen --case all --trends 1..5 --replications 20001 --format csv";

  @TempDir static Path folder;
  private static Processes processes;
  private static Run reference;

  @BeforeAll
  static void runOnOneThread() {
    processes = new Processes(folder);
    reference = processes.run(Processes.jar("", JOB + " --threads 1 --out reference.h5"));
  }

  @Test
  void plainJavaDashJarTakesTheVectorPathWithoutAWarning() {
    assertThat(reference.err()).contains("vector kernel").doesNotContain("WARNING", "SLF4J");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "-XX:MaxVectorSize=32, vector kernel",
    "-XX:MaxVectorSize=16, vector kernel (128-bit)",
    "-Xmx64m, vector kernel",
    "-XX:-UseFMA, fused multiply-add"
  })
  void threadsWidthsAndKernelsGiveTheSameOutputAndFile(String option, String kernel) {
    Run run = processes.run(Processes.jar(option, JOB + " --threads 3 --force --out other.h5"));
    assertThat(run.output()).isEqualTo(reference.output());
    assertThat(run.err()).contains(kernel);
    assertThat(folder.resolve("other.h5")).hasSameBinaryContentAs(folder.resolve("reference.h5"));
  }

  @Test
  void withoutTheModuleThePlainPathRunsAndSaysWhy() {
    Run run =
        processes.run(
            Stream.concat(
                    Stream.of(Processes.JAVA, "-cp", Processes.JAR, Main.class.getName()),
                    Run.words(JOB).stream())
                .toList());
    assertThat(run.output()).isEqualTo(reference.output());
    assertThat(run.err()).contains("plain kernel", "--add-modules jdk.incubator.vector");
  }

  @Tag("slow")
  @Test
  void twoProcessesShareTheCache() {
    List<String> command =
        Processes.jar(
            "", "table johansen --case none --trends 1 --exogenous 9 --replications 5000");
    CompletableFuture<Run> other = CompletableFuture.supplyAsync(() -> processes.run(command));
    assertThat(processes.run(command).output()).isEqualTo(other.join().output());
    assertThat(folder.resolve("cache").toFile().list()).hasSize(1);
    assertThat(processes.run(command).err()).isEmpty();
  }

  @Test
  void theLauncherWorksThroughALinkFromAnyFolderAndPassesTheStatusOn() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "the launcher needs bash");
    String link =
        Files.createSymbolicLink(
                folder.resolve("a link"), Path.of("scripts/cointsim").toAbsolutePath())
            .toString();
    assertThat(
            processes
                .run(
                    List.of(link, "table", "johansen", "--from", "reference.h5", "--format", "csv"))
                .output())
        .isEqualTo(reference.output());
    processes.run(List.of(link, "table", "johansen", "--case", "2")).assertRefused("ambiguous");
    Files.delete(Path.of(link));
  }

  @Test
  void theArchiveRunsAwayFromTheCheckout() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "the launcher needs bash");
    String name = "cointsim-" + Version.current();
    Path home = Files.createDirectory(folder.resolve("my programs"));
    String archive = Path.of("target", name + "-bin.tar.gz").toAbsolutePath().toString();
    processes.run(List.of("tar", "-xzf", archive, "-C", home.toString())).output();
    assertThat(home.resolve(name + "/bin/cointsim.cmd"))
        .content()
        .contains("cointsim.jar\" %*\r\n");
    String launcher = home.resolve(name + "/bin/cointsim").toString();
    Run run = processes.run(Stream.concat(Stream.of(launcher), Run.words(JOB).stream()).toList());
    assertThat(run.output()).isEqualTo(reference.output());
    assertThat(run.err()).contains("vector kernel").doesNotContainIgnoringCase("warning");
    assertThat(processes.run(List.of(launcher, "--version")).output())
        .contains(Version.current(), "vector kernel");
  }

  @Test
  void theLibrarysJarHoldsNoOtherLibrary() throws IOException {
    try (JarFile jar = new JarFile("target/cointsim-" + Version.current() + ".jar")) {
      assertThat(jar.stream().map(Object::toString).filter(entry -> entry.endsWith(".class")))
          .isNotEmpty()
          .allMatch(entry -> entry.startsWith("org/cointsim/"));
    }
  }

  @Test
  void dataComeFromStandardInputOrAWorkbook() {
    String data = Path.of("examples/denmark.csv").toAbsolutePath().toString();
    List<String> piped =
        Stream.concat(
                Stream.of("/bin/sh", "-c", "exec \"$@\" < \"$0\"", data),
                Processes.jar("", "test johansen -").stream())
            .toList();
    assertThat(processes.run(piped).output())
        .isEqualTo(processes.run(Processes.jar("", "test johansen", data)).output());
    assertThat(
            processes
                .run(
                    Processes.jar(
                        "",
                        "test johansen",
                        Path.of("src/test/resources/fixtures/ppp-head.xlsx").toAbsolutePath()))
                .output())
        .contains("T = 28");
  }

  /** Needs Debian's python3-h5py. It is skipped without it, except where .ci/run installs it. */
  @Test
  void h5pyReadsAWrittenFile() throws IOException {
    processes.assumeInstalled(Processes.PYTHON, "-c", "import h5py");
    Files.writeString(folder.resolve("reference.csv"), reference.output());
    String script = Path.of("src/test/python/check_table.py").toAbsolutePath().toString();
    assertThat(
            processes
                .run(List.of(Processes.PYTHON, script, "reference.h5", "reference.csv"))
                .output())
        .contains("210 values agree");
  }
}
