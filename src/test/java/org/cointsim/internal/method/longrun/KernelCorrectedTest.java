package org.cointsim.internal.method.longrun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.LongRunRegression;
import org.cointsim.internal.cli.Run;
import org.cointsim.internal.regression.Taper;
import org.cointsim.model.EquationCase;
import org.cointsim.model.LagWindow;
import org.cointsim.model.Shift;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelCorrectedTest {
  private static LongRunRegression of(boolean canonical) {
    return canonical ? LongRunRegression.canonical() : LongRunRegression.fullyModifiedOls();
  }

  /** Expected: arch's first coefficient after the fixed terms, and its last. */
  @ParameterizedTest
  @CsvSource({
    "false, CONST, 1.28914163, 0.122830997, 1.00146179",
    "true, CONST, 1.28770451, 0.125994082, 1.01498308",
    "false, TREND, 1.25739, 0.19543127, 0.852516577",
    "true, TREND, 1.2320145, 0.206246738, 0.783792731"
  })
  void theEstimatesOfArch(
      boolean canonical, EquationCase deterministic, double income, double error, double rate) {
    Coefficients found =
        of(canonical).with(deterministic).withBandwidth(4).fit(Samples.DENMARK).coefficients();
    int place = found.rowNames().indexOf("LRY");
    assertThat(
            new double[] {
              found.values()[place][0],
              found.standardErrors()[place][0],
              found.values()[place + 2][0]
            })
        .containsExactly(new double[] {income, error, rate}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"false, QS", "true, PARZEN", "false, BARTLETT"})
  void theAutomaticBandwidthIgnoresUnitsAndOrder(boolean canonical, LagWindow kernel) {
    LongRunRegression estimator = of(canonical).with(kernel).withAutomaticBandwidth();
    Series other = Samples.scaled(Samples.DENMARK, "IBO", 1e9).select("LRM", "LRY", "IDE", "IBO");
    assertThat(estimator.fit(other).coefficients().values()[1][0])
        .isCloseTo(estimator.fit(Samples.DENMARK).coefficients().values()[1][0], within(1e-8));
  }

  /** Expected: -0.38 (0.89), from the plain differences of x. The truth is 0. */
  @Test
  void anImpulseIsNotTakenOutOfTheRegressors(@TempDir Path cache) {
    String line = "fit long-run src/test/resources/cases/fmols-impulse.csv --dummies d --method ";
    assertThat(Run.of(cache, line + "fmols").output()).containsPattern("d +-0\\.38\\d* +0\\.88");
    assertThat(Run.of(cache, line + "ccr").output())
        .containsPattern("\\n  d +-?0\\.\\d+ +0\\.[89]");
  }

  @ParameterizedTest
  @CsvSource({"false, CONST", "true, CONST", "false, TREND", "true, TREND", "true, CONST_DRIFT"})
  void theSlopesIgnoreTheSizeOfAShiftInAnySeries(boolean canonical, EquationCase deterministic) {
    Series data = Samples.vecm(new double[] {-0.3, 0.1, 0}, new double[] {1, -1, 0}, 120, 1);
    Series shifted = data;
    for (String name : data.names()) {
      double[] y = data.column(name);
      double size = 10 + 7 * data.names().indexOf(name);
      double slope = deterministic == EquationCase.TREND ? size / 10 : 0;
      shifted =
          Samples.with(
              shifted,
              name,
              t -> y[t] + (t >= 40 ? size : 0) + (t >= 80 ? slope * (t - 70) - size : 0));
    }
    LongRunRegression estimator =
        of(canonical)
            .with(deterministic)
            .withAutomaticBandwidth()
            .withBreaks(Shift.ALL, "41", "81");
    assertThat(lastSlope(estimator, shifted))
        .containsExactly(lastSlope(estimator, data), within(1e-8));
  }

  private static double[] lastSlope(LongRunRegression estimator, Series data) {
    Coefficients found = estimator.fit(data).coefficients();
    int last = found.rowNames().size() - 1;
    return new double[] {found.values()[last][0], found.standardErrors()[last][0]};
  }

  /** Dynamic OLS is efficient whether or not x drifts, and has the same limit. */
  @Test
  void aDriftIsTakenOutOfTheDifferences(@TempDir Path folder) throws IOException {
    Path config = folder.resolve("drift.toml");
    Files.writeString(
        config,
        Files.readString(Path.of("src/test/resources/cases/fmols-drift.toml"))
            .replace("method =", "case = \"const_drift\", method =")
            .replace("[0, 1]", "[1]"));
    List<Map<String, String>> rows =
        Run.of(folder, "study --measures rmse --replications 1000 --format csv", config).rows();
    Map<String, String> dols = rows.get(2);
    assertThat(rows.subList(0, 2))
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row.get("value")))
                    .isCloseTo(
                        Double.parseDouble(dols.get("value")),
                        within(3 * Math.sqrt(2) * Double.parseDouble(dols.get("se")))));
  }

  @Test
  void aDriftUnderCaseConstGetsANotice(@TempDir Path cache) {
    String line = "fit long-run examples/us-macro.csv --columns consumption,gdp --method fmols";
    assertThat(Run.of(cache, line).output()).contains("'gdp' seems to drift", "--case const_drift");
    assertThat(Run.of(cache, line + " --case const_drift").output())
        .doesNotContain("seems to drift");
    assertThat(Run.of(cache, "fit long-run examples/denmark.csv --method fmols").output())
        .doesNotContain("seems to drift");
  }

  /** Expected: the integrals of the kernels, which are 1, 3/4 and 5/4 (Andrews 1991). */
  @ParameterizedTest
  @CsvSource({"BARTLETT, 1", "PARZEN, 0.75", "QS, 1.25"})
  void theWeightsAddUpToTheKernelsIntegral(LagWindow kernel, double integral) {
    Taper taper = new Taper(kernel, 100);
    assertThat(IntStream.rangeClosed(0, taper.lags(100_000)).mapToDouble(taper::weight).sum() / 100)
        .isCloseTo(integral, within(1e-4));
  }
}
