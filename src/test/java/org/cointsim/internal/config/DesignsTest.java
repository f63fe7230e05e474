package org.cointsim.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cointsim.internal.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parameters, choices, draws and warp speed. In a config here, a semicolon ends a line. */
class DesignsTest {
  private static final String WALK =
      "sample_size = 50; [dgp]; kind = 'random-walk'; variables = 1; ";
  private static final String ADF = "[[test]]; name = 'adf'; ";

  @TempDir Path folder;

  private Path config(String text) throws IOException {
    return Files.writeString(folder.resolve("study.toml"), text.replace("; ", "\n"));
  }

  private Run study(String text, String flags) throws IOException {
    return Run.of(folder, "study --format csv " + flags, config(text));
  }

  private List<Map<String, String>> draws(String text, String flags) throws IOException {
    Path file = folder.resolve("draws.csv");
    assertThat(study(text, flags + " --force --draws " + file).rows()).isNotEmpty();
    List<String> lines = Files.readAllLines(file);
    List<String> header = List.of(lines.get(0).split(",", -1));
    return lines.stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(
            fields ->
                header.stream()
                    .collect(Collectors.toMap(name -> name, name -> fields[header.indexOf(name)])))
        .toList();
  }

  private static double[] column(List<Map<String, String>> rows, String name) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(name))).toArray();
  }

  @Test
  void arithmeticGivesTheProcessOfItsValue() throws IOException {
    String start = "[dgp]; sample_size = 40; kind = 'vecm'; beta = [1, -1]; ";
    String formulas =
        "c = 10; 'σ' = 2; speed = 'c / T'; alpha = ['-speed', 0]; covariance = [['σ^2', 'σ / 4'], ['σ / 4', 1]]";
    String numbers = "alpha = [-0.25, 0]; covariance = [[4, 0.5], [0.5, 1]]";
    assertThat(Run.of(folder, "generate", config(start + formulas)).rows())
        .isEqualTo(Run.of(folder, "generate", config(start + numbers)).rows());
  }

  @Test
  void optionsFollowTheAxes() throws IOException {
    String axes = "trend = 0.1; [grid]; p = [1, 3, 'bic']; k = ['const', 'trend']; ";
    List<Map<String, String>> rows =
        study(
                WALK + axes + ADF + "lags = 'p'; case = 'k'; statistics = ['tau', 'lags']",
                "--replications 40 --measures mean")
            .rows();
    assertThat(
            rows.stream()
                .filter(row -> row.get("statistic").equals("lags"))
                .map(row -> row.get("value"))
                .limit(4))
        .containsExactly("1", "1", "3", "3");

    // A cell is that of a study whose options are written out.
    String one =
        "trend = 0.1; [grid]; p = [3]; k = ['trend']; "
            + ADF
            + "statistics = ['tau']; case = 'trend'; lags = 3; ";
    String others = "[[test]]; name = 'df-gls'; lags = 'p'; case = 'k'";
    assertThat(study(WALK + one + others, "--replications 40 --measures mean").rows().get(0))
        .isEqualTo(rows.get(6));
  }

  @Test
  void aBandwidthMayGrowWithTheSample() throws IOException {
    String config =
        "[dgp]; kind = 'random-walk'; variables = 1; [grid]; sample_size = [30, 100]; [[test]]; name = 'kpss'; bandwidth = 'floor(12 * (T / 100)^0.25)'; statistics = ['bandwidth']";
    assertThat(
            column(
                study(config, "--replications 20 --measures quantile --quantiles 0.5").rows(),
                "value"))
        .containsExactly(8, 12);
  }

  @Test
  void theDateOfALargeBreakIsFound() throws IOException {
    String config =
        "[dgp]; sample_size = 60; kind = 'near-unit-root'; root = [0]; break_fractions = 'f'; level_shift = 30; [grid]; f = [0.3, 0.5]; [[test]]; name = 'zivot-andrews'; lags = 1; statistics = ['break_date']";
    assertThat(column(study(config, "--replications 12 --measures mean").rows(), "value"))
        .containsExactly(19, 31);
  }

  @Test
  void aDrawIsWhatTheTestOfItsSampleGives() throws IOException {
    String config = WALK + ADF + "lags = 'aic'; max_lags = 4; statistics = ['tau', 'diff_lags']";
    List<Map<String, String>> draws = draws(config, "--replications 90 --threads 1");
    assertThat(draws).hasSize(180).isEqualTo(draws(config, "--replications 90 --threads 3"));
    assertThat(study(config, "--replications 90 --force --draws " + folder.resolve("d.csv")).rows())
        .isEqualTo(study(config, "--replications 90").rows());

    int last = draws.size() - 1;
    while (draws.get(last).get("value").equals("0") || last % 2 == 0) {
      last--;
    }
    Path sample = folder.resolve("sample.csv");
    Run.of(
        folder,
        "generate --out " + sample + " --replication " + draws.get(last).get("replication"),
        config(config));
    Map<String, String> test =
        Run.of(folder, "test adf --format csv --diff-lags " + draws.get(last).get("value"), sample)
            .rows()
            .get(0);
    for (String name : List.of("value", "p_value")) {
      assertThat(column(draws.subList(last - 1, last), name))
          .containsExactly(column(List.of(test), name), within(1e-9));
    }
  }

  @Test
  void hdfDrawsAreThoseOfTheCsv() throws IOException {
    String config = WALK + "[grid]; p = [1, 2]; " + ADF + "lags = 'p'; label = 'τ test'";
    List<Map<String, String>> draws = draws(config, "--replications 1030");
    Path file = folder.resolve("draws.h5");
    study(config, "--replications 1030 --draws " + file);
    try (HdfFile hdf = new HdfFile(file)) {
      for (String name : List.of("p", "value", "p_value")) {
        assertThat((double[]) hdf.getDatasetByPath("draws/" + name).getData())
            .isEqualTo(column(draws, name));
      }
      assertThat((long[]) hdf.getDatasetByPath("draws/replication").getData())
          .endsWith(1029, 1030, 1030);
      for (String name : List.of("procedure", "statistic")) {
        assertThat((String[]) hdf.getDatasetByPath("draws/" + name).getData())
            .isEqualTo(draws.stream().map(row -> row.get(name)).toArray(String[]::new));
      }
    }
  }

  @Test
  void theSpreadAndTheMedianBiasAreThoseOfTheDraws() throws IOException {
    String config =
        "[dgp]; sample_size = 30; kind = 'triangular'; coefficients = 'b'; b = 2; [[fit]]; name = 'long-run'; method = 'ols'; statistics = ['y2']; truth = { y2 = 'b - 0.5' }";
    String flags = "--replications 401 --measures standard_deviation,median_bias";
    double[] values = Arrays.stream(column(draws(config, flags), "value")).sorted().toArray();
    double mean = Arrays.stream(values).average().orElseThrow();
    double second = Arrays.stream(values).map(x -> Math.pow(x - mean, 2)).sum() / 400;
    double fourth = Arrays.stream(values).map(x -> Math.pow(x - mean, 4)).sum() / 401;
    List<Map<String, String>> rows = study(config, flags).rows();
    assertThat(column(rows, "value")[0]).isCloseTo(values[200] - 1.5, within(0.005));
    assertThat(column(rows, "value")[1]).isCloseTo(Math.sqrt(second), within(1e-12));
    double error = Math.sqrt((fourth - second * second) / 401 / (4 * second));
    assertThat(column(rows, "se")[1]).isCloseTo(error, within(0.02 * error));
    assertThat(study(config, "--replications 20").out())
        .doesNotContain("median_bias", "standard_deviation", "lags");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name = 'adf'; columns = [1]; method = 'bootstrap'
          name = 'johansen'; rank = 0; method = 'wild'
          """)
  void warpSpeedAgreesWithTheFullBootstrap(String test) throws IOException {
    String config =
        "[dgp]; sample_size = 60; kind = 'vecm'; beta = [1, 0]; alpha = ['-a', 0]; [grid]; a = [0, 0.2]; [[test]]; lags = 2; "
            + test;
    List<Map<String, String>> full =
        study(config + "; replications = 199", "--replications 3000 --measures rejection_rate")
            .rows();
    List<Map<String, String>> warp =
        study(config + "; warp = true", "--replications 20000 --measures rejection_rate").rows();
    for (int i = 0; i < full.size(); i++) {
      assertThat(column(warp, "value")[i])
          .isCloseTo(
              column(full, "value")[i],
              within(3.5 * Math.hypot(column(warp, "se")[i], column(full, "se")[i])));
    }
  }

  /** The binomial error alone is about half of this one. */
  @Tag("slow")
  @Test
  void theErrorAtWarpSpeedIsTheSpreadOfIndependentCells() throws IOException {
    List<Integer> copies = new ArrayList<>();
    while (copies.size() < 120) {
      copies.add(copies.size());
    }
    String config =
        "[dgp]; sample_size = 40; kind = 'near-unit-root'; c = ['10 + 0 * copy']; [grid]; copy = "
            + copies
            + "; "
            + ADF
            + "lags = 1; method = 'bootstrap'; warp = true; statistics = ['tau']";
    List<Map<String, String>> rows =
        study(config, "--replications 1000 --measures rejection_rate").rows();
    double[] rates = column(rows, "value");
    double mean = Arrays.stream(rates).average().orElseThrow();
    double spread = Math.sqrt(Arrays.stream(rates).map(x -> (x - mean) * (x - mean)).sum() / 119);
    assertThat(Arrays.stream(column(rows, "se")).average().orElseThrow())
        .isCloseTo(spread, within(3 * spread / Math.sqrt(2 * 119)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          drift = 'a'; a = 'b + 1'; b = '2 * a' | lags = 1 | defined by itself
          drift = '1 / (T - 50)' | lags = 1 | not a finite number
          drift = '2 * pi'; pi = 1 | lags = 1 | rename the parameter
          drift = '2 * b' | lags = 1 | the parameter 'b'
          [grid]; lags = [1, 2] | case = 'const' | lags = "lags"
          [grid]; p = [1, 2] | lags = 'p / 2' | line 9: lags
          drift = 0 | warp = true | add method
          drift = 0 | warp = true; method = 'wild'; replications = 99 | leave out the test's own
          """)
  void aBadDesignIsRefused(String keys, String options, String words) throws IOException {
    study(WALK + keys + "; " + ADF + options, "").assertRefused(words);
  }

  @Test
  void drawsNeedAKnownFormatAndAWholeRun() throws IOException {
    study(WALK + ADF, "--draws " + folder.resolve("d.txt")).assertRefused(".csv or .h5");
    study(
            WALK + ADF,
            "--shard 1/2 --out " + folder.resolve("p") + " --draws " + folder.resolve("d.csv"))
        .assertRefused("whole study");
  }
}
