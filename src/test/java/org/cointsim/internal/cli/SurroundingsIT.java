package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What only a real process shows: its redirections, its locale, its signals and Slurm's variables.
 */
class SurroundingsIT {
  private static final String LAUNCHER = Path.of("scripts/cointsim").toAbsolutePath().toString();

  @TempDir Path folder;

  private Run shell(String line) {
    return new Processes(folder)
        .run(
            List.of(
                "bash",
                "-c",
                line.replace("cointsim ", Processes.JAVA + " -jar " + Processes.JAR + " ")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- --residuals data.csv --force < data.csv",
        "examples.csv --residuals data.csv --force >> data.csv",
        "data.csv >> data.csv"
      })
  void aRedirectedFileIsNotWrittenOver(String rest) throws IOException {
    Path source = Path.of("examples/ppp.csv");
    Files.copy(source, folder.resolve("examples.csv"));
    Path data = Files.copy(source, folder.resolve("data.csv"));

    shell("cointsim fit vecm --rank 1 " + rest).assertRefused("would write over");
    assertThat(data).hasSameBinaryContentAs(source);
  }

  @Test
  void aTitleSurvivesTheCLocaleOrGetsANotice() {
    String title = " table adf --title \"$(printf '\\316\\261')\"";

    assertThat(
            new Processes(folder)
                .run(List.of("bash", "-c", "LC_ALL=C " + LAUNCHER + title))
                .output())
        .startsWith("α\n");
    Run bare = shell("LC_ALL=C cointsim " + title);
    assertThat(bare.out().startsWith("α\n") || bare.err().contains("UTF-8 locale")).isTrue();
  }

  @Test
  void aStoppedWriterLeavesNoTemporaryFile() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("long.toml"),
            "[dgp]\nkind = 'random-walk'\nvariables = 5\nsample_size = 500000");
    Path outputs = Files.createDirectory(folder.resolve("outputs"));

    try (Processes.Started writer =
        new Processes(folder)
            .start(Processes.jar("", "generate", config, "--out", outputs.resolve("x.csv")))) {
      // The check that the folder can be written leaves its file for an instant; the real one
      // stays.
      int[] sightings = {0};
      writer.await(() -> outputs.toFile().list().length > 0 && ++sightings[0] > 10);
    }
    assertThat(outputs).isEmptyDirectory();
  }

  @Tag("slow")
  @Test
  void oneSlurmTaskCanBeSubmittedAgainFromTheInstalledArchive() throws IOException {
    Path script =
        Files.copy(
            Path.of("scripts/shards.sbatch"),
            Files.createDirectories(folder.resolve("spool/job")).resolve("slurm_script"));
    Files.createSymbolicLink(
        Files.createDirectory(folder.resolve("bin")).resolve("cointsim"), Path.of(LAUNCHER));
    String task =
        "SLURM_ARRAY_TASK_MIN=%d SLURM_ARRAY_TASK_MAX=%d SLURM_ARRAY_TASK_ID=%d bash "
            + script
            + " parts "
            + LongRuns.TABLE;

    shell(task.formatted(2, 2, 2)).assertRefused("COINTSIM_ARRAY");
    shell(task.formatted(1, 2, 1)).output();
    assertThat(shell(task.formatted(2, 2, 2)).err()).contains("shard 2/2");
    shell(task.formatted(3, 3, 3)).assertRefused("tasks 1-2");
    Files.delete(folder.resolve("parts/array"));
    shell(task.formatted(2, 3, 3)).assertRefused("COINTSIM_ARRAY");
    assertThat(shell("cointsim merge parts/*.shard").output())
        .isEqualTo(Run.of(folder, LongRuns.TABLE).output());
  }
}
