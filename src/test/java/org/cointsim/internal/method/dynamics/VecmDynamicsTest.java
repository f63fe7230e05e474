package org.cointsim.internal.method.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.ReferenceFiles;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.Close;
import org.cointsim.estimate.Vecm;
import org.cointsim.estimate.VecmDynamics;
import org.cointsim.estimate.VecmFit;
import org.cointsim.inference.Method;
import org.cointsim.internal.cli.Run;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.text.Numbers;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.cointsim.model.Shift;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Expected values are from gretl 2022c and statsmodels 0.13.5, which agree; the generalised
 * responses are from their formula.
 */
class VecmDynamicsTest {
  private static final Vecm DANISH = Vecm.withDefaults().with(Case.RCONST).withSeasons(4);
  private static final Map<String, VecmDynamics> MODELS =
      Map.of(
          "A",
          plain(DANISH.fit(Samples.DENMARK, 1)),
          "B",
          plain(Vecm.withDefaults().fit(Samples.DENMARK, 2)));

  @TempDir Path folder;

  private static VecmDynamics plain(VecmFit fit) {
    return VecmDynamics.of(fit).with(Method.ASYMPTOTIC);
  }

  private static void assertReference(double[] actual, double... expected) {
    IntStream.range(0, expected.length)
        .forEach(k -> assertThat(actual[k]).isCloseTo(expected[k], withinPercentage(1e-5)));
  }

  @ParameterizedTest
  @CsvSource({
    "A,4,0,0,0.338165036,0.0211139133,0.0211139133",
    "A,4,2,1,0.143032841,0.00516257866,0.00542429297",
    "A,20,0,2,-6.36529362,-0.0400592471,-0.0441155443",
    "A,20,2,3,0.0919639371,0.000450484257,0.00124647335",
    "B,4,3,1,0.14853305,0.00374182303,0.00333170058",
    "B,20,1,2,-1.0748363,-0.00747693356,-0.00987755123"
  })
  void responses(
      String model,
      int horizon,
      int response,
      int shock,
      double unit,
      double cholesky,
      double generalised) {
    assertReference(
        Stream.of(
                VecmDynamics.Shock.UNIT,
                VecmDynamics.Shock.CHOLESKY,
                VecmDynamics.Shock.GENERALISED)
            .mapToDouble(
                kind -> MODELS.get(model).responses(20, kind).values()[horizon][response][shock])
            .toArray(),
        unit,
        cholesky,
        generalised);
  }

  private static int place(Map<String, String> row, String column) {
    return Samples.DENMARK.names().indexOf(row.get(column));
  }

  @Test
  void everyFigureOfTheReferenceFiles() throws IOException {
    for (Map<String, String> row : ReferenceFiles.rows("vecm_irf")) {
      Map.of(
              "unit",
              VecmDynamics.Shock.UNIT,
              "cholesky",
              VecmDynamics.Shock.CHOLESKY,
              "generalized",
              VecmDynamics.Shock.GENERALISED)
          .forEach(
              (column, kind) ->
                  ReferenceFiles.assertFigure(
                      MODELS
                          .get(row.get("model"))
                          .responses(20, kind)
                          .values()[Integer.parseInt(row.get("horizon"))][place(row, "response")][
                          place(row, "shock")],
                      row,
                      column));
    }
    for (Map<String, String> row : ReferenceFiles.rows("vecm_fevd")) {
      int steps = Integer.parseInt(row.get("steps"));
      double[] shares =
          MODELS.get(row.get("model")).varianceShares(steps)[steps - 1][place(row, "variable")];
      IntStream.range(0, shares.length)
          .forEach(
              i -> ReferenceFiles.assertFigure(shares[i], row, Samples.DENMARK.names().get(i)));
    }
    for (Map<String, String> row : ReferenceFiles.rows("vecm_forecast")) {
      int step = Integer.parseInt(row.get("step"));
      VecmDynamics.Forecast found = MODELS.get(row.get("model")).forecast(step);
      Map.of(
              "forecast",
              found.values(),
              "se",
              found.standardErrors(),
              "lower95",
              found.lower(),
              "upper95",
              found.upper())
          .forEach(
              (column, values) ->
                  ReferenceFiles.assertFigure(
                      values[step - 1][place(row, "variable")], row, column));
    }
  }

  @Test
  void varianceShares() {
    assertReference(
        MODELS.get("A").varianceShares(20)[3][0],
        0.655138457,
        0.00786201079,
        0.306874465,
        0.0301250676);
    assertReference(
        MODELS.get("B").varianceShares(20)[19][3],
        0.0092608625,
        0.434153311,
        0.424134431,
        0.132451395);
  }

  @ParameterizedTest
  @CsvSource({
    "A,3,1988Q2,0,12.0305381,0.0451780215,11.9419908",
    "A,8,1989Q3,2,0.112228736,0.0339072448,0.0457717575",
    "B,3,1988Q2,1,6.05464018,0.0442984352,5.96781684",
    "B,8,1989Q3,3,0.0712299368,0.0146672156,0.0424827224"
  })
  void forecasts(
      String model, int step, String date, int i, double value, double error, double lower) {
    VecmDynamics.Forecast forecast = MODELS.get(model).forecast(8);
    assertThat(forecast.dates().get(step - 1)).isEqualTo(date);
    assertReference(
        Stream.of(forecast.values(), forecast.standardErrors(), forecast.lower())
            .mapToDouble(rows -> rows[step - 1][i])
            .toArray(),
        value,
        error,
        lower);
  }

  /**
   * Rows that equal their forecasts have no residuals, so adding them leaves the estimates as they
   * were.
   */
  @ParameterizedTest
  @EnumSource(Case.class)
  void everyTermCarriesOn(Case deterministic) {
    Series all = Samples.with(Samples.DENMARK, "pulse", t -> t == 20 || t == 51 ? 1 : 0);
    Vecm model = DANISH.with(deterministic).withDummies("pulse").withWeaklyExogenous("IDE");
    model = deterministic == Case.NONE ? model : model.withBreaks(Shift.ALL, "30");
    double[][] forecast =
        plain(model.fit(all.slice(0, 50), 1)).forecast(all.slice(50, 55)).values();
    for (int i = 0; i < 3; i++) {
      double[] column = all.column(all.names().get(i));
      int series = i;
      all =
          Samples.with(all, all.names().get(i), t -> t < 50 ? column[t] : forecast[t - 50][series]);
    }
    Close.assertZero(Matrices.rows(Matrices.ofRows(model.fit(all, 1).residuals()), 48, 53), 1e-9);
  }

  @Test
  void bandsIgnoreThreadsAndFollowScales() {
    BiFunction<Series, Integer, VecmDynamics> dynamics =
        (data, threads) ->
            VecmDynamics.of(DANISH.fit(data, 1)).withReplications(99).withThreads(threads);
    VecmDynamics one = dynamics.apply(Samples.DENMARK, 1);
    VecmDynamics three = dynamics.apply(Samples.DENMARK, 3);
    VecmDynamics scaled = dynamics.apply(Samples.scaled(Samples.DENMARK, "IBO", 1e9), 2);
    double[][][] lower = one.responses(4, VecmDynamics.Shock.CHOLESKY).lower();
    double[][] upper = one.forecast(4).upper();
    assertThat(three.responses(4, VecmDynamics.Shock.CHOLESKY).lower()).isDeepEqualTo(lower);
    assertThat(three.forecast(4).upper()).isDeepEqualTo(upper);
    assertThat(scaled.responses(4, VecmDynamics.Shock.CHOLESKY).lower()[4][2][0])
        .isCloseTo(1e9 * lower[4][2][0], withinPercentage(1e-5));
    assertThat(scaled.forecast(4).upper()[3][2])
        .isCloseTo(1e9 * upper[3][2], withinPercentage(1e-5));
    assertThat(one.withSeed(2).forecast(4).upper()[3][2]).isNotEqualTo(upper[3][2]);
  }

  @ParameterizedTest
  @CsvSource({"400, 0.3, false", "200, 0.02, true", "50, 0.3, true"})
  void bandsThatMayBeTooNarrowGetANotice(int rows, double speed, boolean warned) {
    VecmFit fit =
        Vecm.withDefaults()
            .with(Case.RCONST)
            .fit(Samples.vecm(new double[] {-speed, 0}, new double[] {1, -1}, rows, 1), 1);
    assertThat(
            VecmDynamics.of(fit)
                .withReplications(99)
                .responses(1, VecmDynamics.Shock.UNIT)
                .notices()
                .stream()
                .anyMatch(notice -> notice.contains("too narrow")))
        .isEqualTo(warned);
  }

  @Test
  void generalisedResponsesIgnoreTheOrder() {
    VecmDynamics reversed =
        plain(DANISH.fit(Samples.DENMARK.select("IDE", "IBO", "LRY", "LRM"), 1));
    assertReference(
        new double[] {reversed.responses(20, VecmDynamics.Shock.GENERALISED).values()[20][3][1]},
        -0.0441155443);
  }

  /** With no adjustment and one lag, IDE is a random walk in every draw. */
  @Test
  void theBootstrapKeepsThePatterns() {
    VecmFit fit =
        DANISH
            .with(Lags.inLevels(1))
            .withBetaPattern("1,-1,a,-a")
            .withAlphaPattern("*,*,*,0")
            .fit(Samples.DENMARK, 1);
    VecmDynamics.Responses responses =
        VecmDynamics.of(fit)
            .with(Method.WILD)
            .withReplications(99)
            .responses(3, VecmDynamics.Shock.UNIT);
    assertThat(responses.lower()[3][3]).containsExactly(new double[] {0, 0, 0, 1}, within(1e-12));
    assertThat(responses.upper()[3][0][2]).isGreaterThan(responses.lower()[3][0][2]);
  }

  @ParameterizedTest
  @CsvSource({
    "1999Q3 1999Q4, 2000Q1 2000Q2",
    "1999-10 1999-11, 1999-12 2000-01",
    "1999m8 1999m9, 1999m10 1999m11",
    "1998 1999, 2000 2001",
    "1999-09-30 1999-12-31, 2000-03-31 2000-06-30",
    "01.11.1999 01.12.1999, 01.01.2000 01.02.2000",
    "2024-01-05 2024-01-08 2024-01-09 2024-01-10 2024-01-11, 2024-01-12 2024-01-15",
    "2024-01-05 2024-01-12, 2024-01-19 2024-01-26",
    "2024-01-05T00:00:00Z 2024-01-06T00:00:00Z, 2024-01-07T00:00:00Z 2024-01-08T00:00:00Z",
    "2024-01-05T16:00+00:00 2024-01-12T16:00+00:00, 2024-01-19T16:00+00:00 2024-01-26T16:00+00:00",
    "2024-03-07T00:00:00-05:00 2024-03-08T00:00:00-05:00 2024-03-11T00:00:00-04:00, 2024-03-12 2024-03-13",
    "2024-01-31T00:00:00+01:00 2024-02-29T00:00:00+01:00, 2024-03-31 2024-04-30",
    "2024-01-05T10:00 2024-01-05T11:00, +1 +2"
  })
  void datesCarryOn(String dates, String next) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("dates.csv"), "date,y\n" + dates.replace(" ", ",1.5\n") + ",2.5\n");
    assertThat(FutureDates.after(Series.read(file), 2)).containsExactly(next.split(" "));
  }

  @Test
  void futureValuesComeFromTheFile() throws IOException {
    String line =
        "fit vecm --rank 1 --case rtrend --weakly-exogenous IDE --log --bands asymptotic --format csv --forecast ";
    Path file =
        Files.writeString(
            folder.resolve("future.csv"),
            Files.readString(Path.of("examples/denmark.csv"))
                .replaceAll("(?m)^(1987Q[23]),.*,", "$1,,,,"));
    List<Map<String, String>> rows = Run.of(folder, line + 2, file).rows();
    Series logs = Samples.DENMARK.log();
    double expected =
        plain(
                Vecm.withDefaults()
                    .with(Case.RTREND)
                    .withWeaklyExogenous("IDE")
                    .fit(logs.slice(0, 53), 1))
            .forecast(logs.slice(53, 55))
            .values()[1][2];
    assertThat(rows)
        .filteredOn(row -> "forecast".equals(row.get("parameter")))
        .last()
        .satisfies(
            row ->
                assertThat(row)
                    .containsEntry("row", "1987Q3")
                    .containsEntry("value", Numbers.exact(expected)));
    assertThat(Run.of(folder, line + "2 examples/denmark.csv --end 1987Q1").rows()).isEqualTo(rows);
    Run.of(folder, line + 3, file)
        .assertRefused("future values of IDE", "only 2 after 1987Q1", "end of the file");
    assertThatThrownBy(() -> plain(DANISH.withWeaklyExogenous("IDE").fit(logs, 1)).forecast(2))
        .hasMessageContaining("pass a row");
  }

  @ParameterizedTest
  @CsvSource({
    "--forecast 0, from 1 to 1000",
    "--shock unit, without --responses",
    "--forecast 2 --coverage 95, such as 0.95",
    "--forecast 2 --coverage 0.999 --replications 99, 1999 replications",
    "--responses 900 --replications 9999, --bands asymptotic"
  })
  void badOptionsAreRefused(String options, String phrase) {
    Run.of(folder, "fit vecm examples/denmark.csv --rank 1 " + options).assertRefused(phrase);
  }
}
