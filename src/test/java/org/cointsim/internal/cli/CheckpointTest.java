package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.cointsim.internal.engine.parts.Description;
import org.cointsim.internal.engine.parts.Part;
import org.cointsim.internal.engine.parts.PartFile;
import org.cointsim.internal.io.OutputFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
  @TempDir Path folder;
  private Path out;
  private Path checkpoint;

  @BeforeEach
  void name() {
    out = folder.resolve("out.h5");
    checkpoint = folder.resolve("out.h5.checkpoint");
  }

  private void leave(String fixture) throws IOException {
    Files.copy(LongRuns.FIXTURES.resolve(fixture + "-v1.checkpoint"), checkpoint);
  }

  private void assertRefusedAndUntouched(String job, String... phrases) throws IOException {
    byte[] before = Files.readAllBytes(checkpoint);
    Run run = Run.of(folder, job + " --force --out", out);
    run.assertRefused(phrases);
    run.assertRefused(checkpoint.toString(), "left untouched");
    assertThat(checkpoint).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactly("out.h5.checkpoint");
  }

  @ParameterizedTest
  @CsvSource({"table, 512, 1000", "study, 160, 260"})
  void aCheckpointOfFormatOneResumesWithOtherThreadsAndLayout(String fixture, long done, long all)
      throws IOException {
    leave(fixture);
    Files.createFile(folder.resolve(".out.h5.checkpoint.0123abcd.tmp"));
    String job = (fixture.equals("table") ? LongRuns.TABLE : LongRuns.STUDY) + " --title New";
    Run run = Run.of(folder, job + " --threads 3 --out", out);
    assertThat(run.output()).isEqualTo(Run.of(folder, job).output());
    assertThat(run.err())
        .contains(
            "resuming from " + checkpoint + ": " + done + " of ",
            "simulated " + (all - done) + " ");
    assertThat(folder.toFile().list()).containsExactly("out.h5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1000 | 1000 --seed 2 | seed 1, not 2",
        "1000 | 2000 | replications 1000, not 2000",
        "rconst | none | other cells",
        "20 | 30 | terms 20, not 30",
        "1000 | 1000 --shard 1/2 | shard 1/1, not 1/2"
      })
  void anotherJobsCheckpointIsLeftAlone(String old, String edit, String difference)
      throws IOException {
    leave("table");
    assertRefusedAndUntouched(LongRuns.TABLE.replace(old, edit), "another job", difference);
  }

  @Test
  void anotherSamplersCheckpointIsLeftAlone() throws IOException {
    leave("table");
    Part part = PartFile.checkpoint(checkpoint).read();
    part.description().identity().put(Description.SAMPLER_VERSION, "0");
    PartFile.write(OutputFile.replacing(checkpoint), part);
    assertRefusedAndUntouched(LongRuns.TABLE, "makes other draws", "sampler version 0, not");
  }

  @Test
  void aDamagedCheckpointIsLeftAlone() throws IOException {
    leave("study");
    assertRefusedAndUntouched(LongRuns.TABLE, "command study, not simulate");
    Files.write(checkpoint, Arrays.copyOf(Files.readAllBytes(checkpoint), 300));
    assertRefusedAndUntouched(LongRuns.STUDY, "damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "study"})
  void aFailedOutFileLosesNeitherThePageNorTheWork(String fixture) throws IOException {
    leave(fixture);
    String job = fixture.equals("table") ? LongRuns.TABLE : LongRuns.STUDY;
    Path page = folder.resolve("page.html");
    // By the time the result is printed, a folder is in the way of the file.
    OutputStream obstructing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            Files.createDirectories(out);
          }
        };
    assertThat(run(obstructing, job + " --report " + page))
        .contains("could not be stored", "(100%) are saved");
    assertThat(page).isNotEmptyFile();

    Files.delete(out);
    Run again = Run.of(folder, job + " --out", out);
    assertThat(again.output()).isEqualTo(Run.of(folder, job).output());
    assertThat(again.err()).doesNotContain("simulated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "study"})
  void aBrokenPipeDoesNotLoseTheOutFile(String fixture) throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThat(run(closed, fixture.equals("table") ? LongRuns.TABLE : LongRuns.STUDY))
        .contains("could not be written");
    assertThat(out).isNotEmptyFile();
  }

  /** The notices of a run that must fail. */
  private String run(OutputStream printed, String job) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new PrintStream(printed, false, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false,
            Map.of());
    assertThat(new Program(terminal).run(Run.words(job + " --out", out))).isEqualTo(1);
    return err.toString(StandardCharsets.UTF_8);
  }
}
