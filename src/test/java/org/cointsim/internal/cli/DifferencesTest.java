package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Differences in studies and in Java are those of {@code --differences}. */
class DifferencesTest {
  @TempDir Path folder;

  /** A study of one sample, with a procedure whose keys are spelled as flags. */
  private Path config(String kind, String name, String flags) throws IOException {
    return Files.writeString(
        folder.resolve("study.toml"),
        "replications = 1\n[dgp]\nkind = 'random-walk'\nvariables = 3\nsample_size = 60\n"
            + "[[%s]]\nname = '%s'\n".formatted(kind, name)
            + Pattern.compile("--(\\S+) (\\S+)")
                .matcher(flags)
                .results()
                .map(key -> key.group(1).replace('-', '_') + " = '" + key.group(2) + "'\n")
                .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "test | adf | --differences 1 --columns y2 --lags 2",
        "test | adf | --differences 2 --columns y2,y3 --dummies y3 --lags 2",
        "test | kpss | --differences 2 --columns y1 --breaks 30 --replications 1000",
        "test | gregory-hansen | --differences 1 --lags 2",
        "test | johansen | --differences 1 --lags 2",
        "fit | long-run | --differences 1 --method fmols",
        "fit | ardl | --differences 1 --orders 2,1,1"
      })
  void aStudyComputesWhatTheCommandDoes(String kind, String name, String flags) throws IOException {
    Path config = config(kind, name, flags);
    Path data = folder.resolve("sample.csv");
    Run.of(folder, "generate", config, "--out", data).output();
    String line = kind + " " + name + " --format csv " + flags.replace("y2,y3", "y2");
    double[] figures =
        Pattern.compile("-?\\d+\\.\\d+(e-\\d+)?")
            .matcher(Run.of(folder, line, data).output())
            .results()
            .mapToDouble(figure -> Double.parseDouble(figure.group()))
            .toArray();

    assertThat(Run.of(folder, "study --measures mean --format csv", config).rows())
        .filteredOn(row -> row.get("statistic").matches("tau|adf|eta|trace|.*y2.*"))
        .isNotEmpty()
        .extracting(DifferencesTest::mean)
        .allSatisfy(
            mean ->
                assertThat(Arrays.stream(figures))
                    .anySatisfy(figure -> assertThat(figure).isCloseTo(mean, within(1e-7))));
  }

  private static double mean(Map<String, String> row) {
    return Double.parseDouble(row.get("value"));
  }

  @Test
  void aBadOrderIsRefusedAtItsLine() throws IOException {
    Run.of(folder, "study", config("test", "adf", "--differences -1"))
        .assertRefused("line 8", "from 0 to 10");
  }

  @Test
  void seriesKeepTheirDatesAndTheOthersTheirLevels() {
    double[] y = Samples.DENMARK.column("LRM");
    Series steps = Samples.DENMARK.differences(2, "lrm");
    assertThat(steps.length()).isEqualTo(y.length - 2);
    assertThat(steps.label(0)).isEqualTo(Samples.DENMARK.label(2));
    assertThat(steps.column("LRM")[5]).isCloseTo(y[7] - 2 * y[6] + y[5], within(1e-12));
    assertThat(steps.column("IBO")[5]).isEqualTo(Samples.DENMARK.column("IBO")[7]);
    assertThat(Samples.DENMARK.differences(1).differences(1).column("LRM"))
        .containsExactly(steps.column("LRM"));
    assertThatThrownBy(() -> Samples.DENMARK.differences(1, "LRX")).hasMessageContaining("LRX");
  }
}
