package org.cointsim.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cointsim.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells of one name and T share their shocks, so plain walks show the shocks of any process. */
class ProcessesTest {
  private static final String WALKS = "kind = 'random-walk'; variables = 2; ";

  @TempDir Path folder;

  private Run generate(String keys, int rows) throws IOException {
    String config = "[dgp]\nsample_size = " + rows + "\n" + keys.replace("; ", "\n");
    return Run.of(folder, "generate", Files.writeString(folder.resolve("dgp.toml"), config));
  }

  private double[] series(String keys, String name, int rows) throws IOException {
    return generate(keys, rows).rows().stream()
        .mapToDouble(row -> Double.parseDouble(row.get(name)))
        .toArray();
  }

  private static double[] filtered(double[] y, double root, int lag) {
    return IntStream.range(0, y.length)
        .mapToDouble(t -> y[t] - (t < lag ? 0 : root * y[t - lag]))
        .toArray();
  }

  private double[] shocks(String keys, String name, int rows) throws IOException {
    return filtered(series(WALKS + keys, name, rows), 1, 1);
  }

  @ParameterizedTest
  @CsvSource({"seasons = 4, 1, 4", "seasons = 12; root = 0.5, 0.5, 12"})
  void aSeasonalWalkSumsEachSeasonsShocks(String keys, double root, int lag) throws IOException {
    double[] y = series("kind = 'seasonal-walk'; variables = 2; " + keys, "y2", 40);
    assertThat(filtered(y, root, lag)).containsExactly(shocks("", "y2", 40), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void aBubbleHasItsRootOnlyBetweenItsDates(boolean collapse) throws IOException {
    String keys =
        "kind = 'bubble'; root = [1.1, 1]; bubble_start = [0.25, 0.75]; bubble_end = [0.5, 1]; collapse = "
            + collapse;
    double[] y = series(keys, "y1", 40);
    double[] u = shocks("", "y1", 40);
    for (int t = 1; t < 40; t++) {
      double root = (t >= 10 && t < 20) || t >= 30 ? 1.1 : 1;
      assertThat(y[t]).isCloseTo(root * y[collapse && t == 20 ? 9 : t - 1] + u[t], within(1e-12));
    }
    assertThat(series(keys, "y2", 40)).containsExactly(series(WALKS, "y2", 40), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"1", "0.8"})
  void theErrorsOfATriangularSystemMayHaveARoot(double root) throws IOException {
    String keys = "kind = 'triangular'; coefficients = 2; error_root = " + root;
    double[] y = series(keys, "y1", 30);
    double[] x = series(keys, "y2", 30);
    Arrays.setAll(y, t -> y[t] - 2 * x[t]);
    assertThat(filtered(y, root, 1)).containsExactly(shocks("", "y1", 30), within(1e-12));
  }

  @Test
  void aVarianceBreakStaysInItsOwnSeries() throws IOException {
    String mixed = "covariance = [[1, 0.8], [0.8, 1]]; ";
    String keys =
        mixed
            + "innovations = 'variance-break'; break_at = [0.25, 0.5]; break_ratio = [[9, 1], [4, 1]]";
    double[] plain = shocks(mixed, "y1", 40);
    Arrays.setAll(plain, t -> plain[t] * (t < 10 ? 1 : t < 20 ? 3 : 6));
    assertThat(shocks(keys, "y1", 40)).containsExactly(plain, within(1e-12));
    assertThat(shocks(keys, "y2", 40)).containsExactly(shocks(mixed, "y2", 40), within(1e-12));
  }

  @Test
  void garchTakesStudentShocks() throws IOException {
    double[] z = shocks("innovations = 'student-t'; df = 5", "y1", 30);
    double[] e =
        shocks(
            "innovations = ['garch', 'student-t']; df = 5; garch_alpha = 0.2; garch_beta = 0.7",
            "y1",
            30);
    double variance = 1;
    for (int t = 0; t < 30; t++) {
      assertThat(e[t]).isCloseTo(Math.sqrt(variance) * z[t], within(1e-12));
      variance = 0.1 + 0.2 * e[t] * e[t] + 0.7 * variance;
    }
  }

  /** The log of a squared normal has the mean −1.2704 and the variance π² / 2. */
  @Test
  void stochasticVolatilityHasItsMoments() throws IOException {
    int rows = 10_000;
    double[] logs =
        Arrays.stream(
                shocks(
                    "innovations = 'stochastic-volatility'; volatility_root = 0.6; volatility_sd = 1.2",
                    "y2",
                    rows))
            .map(e -> Math.log(e * e))
            .toArray();
    double variance = 1.44 / (1 - 0.36);
    double mean = Arrays.stream(logs).average().orElseThrow();
    double error = Math.sqrt((Math.PI * Math.PI / 2 + variance * 1.6 / 0.4) / rows);
    assertThat(mean).isCloseTo(-1.2704 - variance / 2, within(4 * error));
    // Bartlett's formula gives this autocovariance a standard error of 0.085.
    assertThat(
            IntStream.range(1, rows).mapToDouble(t -> (logs[t] - mean) * (logs[t - 1] - mean)).sum()
                / rows)
        .isCloseTo(0.6 * variance, within(4 * 0.085));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          kind = 'near-unit-root'; root = [1.02] | kind = "bubble"
          kind = 'bubble'; root = [2] | make the root smaller
          kind = 'bubble'; root = [1.1]; bubble_start = 0.6; bubble_end = 0.4 | line 6: bubble_end
          kind = 'bubble'; root = [1.1]; bubble_start = [0.1, 0.3]; bubble_end = [0.4, 0.5] | in order
          kind = 'seasonal-walk'; variables = 1 | needs the key seasons
          kind = 'triangular'; coefficients = 1; error_root = 1.1 | explosive
          """)
  void aBadProcessIsRefused(String keys, String words) throws IOException {
    generate(keys, 100).assertRefused(words);
  }
}
