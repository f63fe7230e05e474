package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest {
  private static final String JOB =
      """
      test = "johansen"
      title = "Größe"
      case = ["hamilton2", "RTREND"]
      trends = [1, 2]
      levels = [0.1, 5e-2]
      replications = 1_001
      seed = -3
      """;

  @TempDir Path folder;

  private Run run(byte[] config, Object... flags) throws IOException {
    return Run.of(
        folder,
        "simulate",
        Stream.concat(
                Stream.of(Files.write(folder.resolve("my job.toml"), config)), Stream.of(flags))
            .toArray());
  }

  private Run run(String config, Object... flags) throws IOException {
    return run(config.getBytes(StandardCharsets.UTF_8), flags);
  }

  @Test
  void keysMeanWhatFlagsDo() throws IOException {
    assertThat(run(JOB).output())
        .isEqualTo(
            Run.of(
                    folder,
                    "simulate johansen --title Größe --case const_nodrift,rtrend --trends=1..2 --levels 0.1,0.05 --replications 1001 --seed -3")
                .output());
  }

  @Test
  void flagsOverrideKeys() throws IOException {
    assertThat(run(JOB + "terms = 30", "--seed", 8, "--steps", 50).output())
        .contains("1,001 replications, seed 8, random walks of 50 steps");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void windowsEditorsChangeNothing(String charset, boolean mark) throws IOException {
    String saved = (mark ? Character.toString(0xFEFF) : "") + JOB.replace("\n", "\r\n");
    assertThat(run(saved.getBytes(Charset.forName(charset))).output()).isEqualTo(run(JOB).output());
  }

  @Test
  void mistakesAreNamedWithTheirLine() throws IOException {
    run(JOB + "replicatons = 5")
        .assertRefused("line 8", "unknown key 'replicatons'", "did you mean 'replications'");
    run(JOB + "[captions]\ntrase = 'x'").assertRefused("line 9", "[captions] key", "mean 'trace'");
    run(JOB + "[simulate]").assertRefused("line 8", "unknown key");
    run(JOB + "exogenous = 1..2").assertRefused("line 8", "not valid TOML");
    run(JOB + "exogenous = []").assertRefused("line 8", "one value or more");
    run(JOB + "force = 'yes'").assertRefused("line 8", "neither true nor false");
    run(JOB.replace("5e-2", "nan")).assertRefused("line 5", "not a number");
    run("").assertRefused("names no test");
    run(new byte[] {'P', 'K', 3, 4, 0, 0}).assertRefused("not a text file");
  }

  @Test
  void hamiltonsConfigPrintsHisTwoTables() {
    String text =
        Run.of(folder, "simulate configs/hamilton-b10-b11.toml --replications 2000").output();
    assertThat(text)
        .containsSubsequence(
            "Table B.10", "case 1", "case 2", "case 3", "Table B.11", "case 1", "case 2", "case 3");
    assertThat(text.lines().filter(line -> line.matches(" +[1-5]( +[0-9.]+ \\([0-9.]+\\)){6}")))
        .hasSize(30);
  }
}
