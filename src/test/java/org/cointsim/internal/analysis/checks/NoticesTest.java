package org.cointsim.internal.analysis.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.cli.Run;
import org.cointsim.internal.regression.Variables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data that break an assumption get a notice, whose remedy runs and has the right size. */
class NoticesTest {
  private static final String CASES = "src/test/resources/cases/";
  private static final int SAMPLES = 600;
  private static final double TOLERANCE = 3.5 * Math.sqrt(0.05 * 0.95 / SAMPLES);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          test adf @known-break.csv --columns y0 --case const_drift | no clear drift | seems to drift
          test gregory-hansen @variance-break.csv --lags 1 | --method wild | --method finite
          test causality @variance-walks.csv | --method wild | are autocorrelated
          fit vecm @variance-walks.csv --case rconst --rank 1 | --method wild | are autocorrelated
          test causality examples/us-macro.csv --start 1970Q1 --end 2000Q4 --method wild --replications 99 | even this bootstrap | --method wild
          test phillips-ouliaris @ma.csv | negative moving average | df-gls
          fit long-run @spurious.csv --method ecm | no clear sign of cointegration | variance
          fit long-run @spurious.csv --method dgls | no clear sign of cointegration | variance
          test adf @bubble.csv | explosive | drift
          test adf @seasonal-roots.csv --seasons 4 | seasonal unit roots of period 4 | add --seasons
          test johansen @exogenous.csv --columns y,x --dummies z | stationary regressor | a break
          test johansen @variance-walks.csv --lags 8 --method wild --replications 99 | so many fixed lags | --method finite
          test johansen examples/denmark.csv | add --seasons 4 | seasonal unit roots
          test lee-strazicich examples/denmark.csv --columns LRM --lags 1 --replications 1000 | no place for seasonal dummies | --seasons
          """)
  void aNoticeNamesTheCause(String line, String said, String unsaid) {
    assertThat(notices(line)).contains(said).doesNotContain(unsaid);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          test gregory-hansen @variance-break.csv --lags 1 | --method wild | --replications 99
          test causality @variance-walks.csv | --method wild | --replications 99
          fit vecm @variance-walks.csv --columns a,b --rank 1 | --method wild | --replications 99
          test johansen @exogenous.csv --columns y,x --dummies z | --method bootstrap | --replications 99
          test adf examples/denmark.csv --columns IBO | --method bootstrap | --replications 99
          test johansen examples/denmark.csv | --seasons 4 | --lags 2
          """)
  void aRemedyRunsAndEndsItsNotice(String line, String remedy, String more) {
    assertThat(notices(line)).contains(remedy);
    assertThat(notices(line + " " + remedy + " " + more)).doesNotContain(remedy);
  }

  @Test
  void aStepBecomesABreakInACaseThatTakesOne() {
    String test = "test johansen @exogenous.csv --columns y,x ";

    assertThat(notices(test + "--dummies d")).contains("--breaks 1995Q1 and --case rtrend");
    assertThat(notices(test + "--breaks 1995Q1 --case rtrend --replications 1000"))
        .doesNotContain("a step");
    assertThat(notices(test + "--dummies d --case rconst")).doesNotContain("and --case");
  }

  @Test
  void everyModelOfASystemTellsOfASecondUnitRoot() throws IOException {
    Series walks = Samples.walks(2, 200, 1);
    double[] sums = walks.column("y1");
    IntStream.range(1, sums.length).forEach(t -> sums[t] += sums[t - 1]);
    Path file = write(Samples.with(walks, "y1", t -> sums[t]));

    for (String command : List.of("test johansen #", "fit vecm # --rank 1", "test ardl-bounds #")) {
      assertThat(notices(command.replace("#", file.toString()))).contains("'y1' seems to be I(2)");
    }
    assertThat(notices("test causality " + file)).contains("give --extra-lags 2");
    assertThat(notices("test causality " + file + " --extra-lags 2")).doesNotContain("I(2)");
  }

  @Test
  void aShortSampleIsToldWhatTheChecksWouldMiss() throws IOException {
    Path few = write(Samples.walks(2, 40, 1));

    assertThat(notices("test johansen " + few))
        .contains("too short for the checks", "--method wild", "negative moving average");
    assertThat(notices("test johansen " + few + " --method wild --replications 99"))
        .contains("too short for the checks")
        .doesNotContain("if the variance changes");
    assertThat(notices("test kpss " + few)).contains("if the variance changes, no method");
    assertThat(notices("test common-cycles " + few + " --rank 1")).contains("too short for the");
    assertThat(notices("fit vecm " + few + " --rank 1")).doesNotContain("too short for the");
    assertThat(notices("test johansen " + write(Samples.walks(2, 50, 1))))
        .doesNotContain("too short for the");
  }

  @Test
  void johansensTestTellsOfAnOutlierThatOneDummyLeavesInTheLags() throws IOException {
    Series walks = Samples.walks(2, 100, 1);
    double[] y = walks.column("y1");
    double[] x = walks.column("y2");
    Path file =
        Files.writeString(
            folder.resolve("outlier.csv"),
            IntStream.range(0, 100)
                .mapToObj(
                    t ->
                        "%s,%s,%d,%d\n"
                            .formatted(
                                y[t] + (t == 50 ? 12 : 0), x[t], t == 50 ? 1 : 0, t == 51 ? 1 : 0))
                .collect(Collectors.joining("", "y,x,a,b\n", "")));
    String test = "test johansen " + file + " --columns y,x --lags 1 --dummies a";

    assertThat(notices(test)).contains("like an outlier", "to the next row");
    assertThat(notices(test + ",b")).doesNotContain("outlier");
  }

  @Test
  void aScreenChecksTheDataOfItsDiscoveries() throws IOException {
    String screen = "test engle-granger --pairs --method asymptotic ";

    assertThat(notices(screen + write(pair(5)))).contains("1 of the 1 found", "the variance of");
    assertThat(notices(screen + write(pair(1)))).doesNotContain("may be false");
  }

  /** A cointegrated pair whose first 80 shocks are some times as large as the rest. */
  private static Series pair(double factor) {
    Series walks = Samples.walks(2, 251, 1);
    double[] y = walks.column("y1");
    double[] x = walks.column("y2");
    IntStream.range(0, 80).forEach(t -> x[t] = x[80] + factor * (x[t] - x[80]));
    return Samples.with(
        Samples.with(walks.slice(0, 250), "y2", t -> x[t]), "y1", t -> x[t] + y[t + 1] - y[t]);
  }

  @Test
  void aSeasonalWalkIsCheckedByItsYearlySums() throws IOException {
    Series walks = Samples.walks(2, 202, 1);
    double[] walk = walks.column("y1");
    for (double size : new double[] {0, 0.5}) {
      double[] y = new double[200];
      for (int t = 4; t < y.length; t++) {
        y[t] = y[t - 4] + walk[t + 2] - walk[t + 1] - size * (walk[t + 1] - walk[t]);
      }
      Path file = write(Samples.with(walks.slice(0, 200), "y1", t -> y[t]));
      String said = notices("test hegy " + file + " --columns y1 --lags 1 --replications 1000");

      assertThat(said.contains("negative moving average")).isEqualTo(size > 0);
      assertThat(said).doesNotContain("variance");
    }
  }

  @Test
  void aRegressorThatAdjustsIsNamed() throws IOException {
    double[] beta = {1, -1};
    Path feedback = write(Samples.vecm(new double[] {0, 0.4}, beta, 200, 1));
    Path none = write(Samples.vecm(new double[] {-0.4, 0}, beta, 200, 1));

    for (String command :
        List.of("fit ardl #", "fit long-run # --method ecm", "test ardl-bounds #")) {
      assertThat(notices(command.replace("#", feedback.toString()))).contains("adjusts to the");
      assertThat(notices(command.replace("#", none.toString()))).doesNotContain("adjusts to the");
    }
  }

  @Test
  void aVecmsBootstrapGivesAHypothesisOnePValue() {
    String fit =
        "fit vecm examples/ppp.csv --rank 1 --alpha-span 1,0,0;0,0,1 --format csv --replications 99";
    Map<String, String> drawn = pValues(fit + " --method bootstrap");

    assertThat(drawn.get("lr_weak_exogeneity s")).isEqualTo(drawn.get("lr_alpha "));
    for (String test : List.of("lr_exclusion p", "lr_weak_exogeneity p", "lr_stationarity s")) {
      double draws = 100 * Double.parseDouble(drawn.get(test));
      assertThat(draws).isCloseTo(Math.rint(draws), within(1e-9)).isPositive();
    }
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.8", "0.9, 0.6"})
  void theNoticeOfAMovingAverageDoesNotFade(double size, double least) {
    LongFunction<Series> draw =
        seed -> {
          Series walk = Samples.walks(1, 101, seed);
          double[] y = walk.column("y1");
          return Samples.with(walk.slice(0, 100), "y1", t -> y[t + 1] - size * y[t]);
        };

    assertThat(
            LongStream.range(0, 200)
                .mapToObj(seed -> EquationTest.phillipsPerron().test(draw.apply(seed)).notices())
                .filter(notices -> notices.toString().contains("negatively"))
                .count())
        .isGreaterThan((long) (200 * least));
  }

  /** No method assumes more than this, so none has these notices more often. */
  @Test
  void cleanDataRarelyGetANotice() {
    List<Assumption> common = List.of(Assumption.NO_DRIFT, Assumption.NO_FEEDBACK);

    assertThat(
            noticed(
                seed -> Samples.walks(3, 200, seed), List.of(Assumption.MILD_CORRELATION), common))
        .isLessThan(0.2);
    assertThat(
            noticed(
                seed -> Samples.relation(2, 0.5, 200, seed),
                List.of(Assumption.COINTEGRATION),
                common))
        .isLessThan(0.2);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name = "gregory-hansen", lags = 1, method = "wild" | 2 | 60 | 0.111
          name = "causality", lags = 4, method = "wild" | 2 | 100 | 0.111
          name = "johansen", case = "rconst", rank = 0, lags = "aic", method = "wild" | 2 | 100 | 0.111
          name = "ardl-bounds", orders = "aic", max_lags = 3, method = "bootstrap" | 4 | 30 | 1
          name = "ardl-bounds", orders = [3, 0, 1, 0], method = "bootstrap" | 4 | 30 | 1
          """)
  void aBootstrapHasTheRightSize(String test, int series, int rows, double ratio)
      throws IOException {
    assertThat(rates(test, series, rows, ratio))
        .isNotEmpty()
        .allSatisfy(rate -> assertThat(rate).isCloseTo(0.05, within(TOLERANCE)));
  }

  /**
   * Chosen lags give the draws different degrees of freedom, which would drive apart two forms that
   * were compared raw. Both reject about 8% here, as a notice says.
   */
  @Tag("slow")
  @Test
  void causalitysFormsAgreeUnderABootstrapWithChosenLags() throws IOException {
    String test =
        "name = 'causality', causing = ['y2'], lags = 'aic', max_lags = 8, method = 'wild'";
    List<Double> rates = rates(test, 3, 80, 0.0625);

    assertThat(rates.get(0)).isCloseTo(rates.get(1), within(TOLERANCE));
  }

  private List<Double> rates(String test, int series, int rows, double ratio) throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("size.toml"),
            """
            replications = %d
            measures = ["rejection_rate"]
            test = [{ %s, replications = 99 }]
            [dgp]
            kind = "random-walk"
            variables = %d
            sample_size = %d
            innovations = "variance-break"
            break_at = 0.25
            break_ratio = %s
            """
                .formatted(SAMPLES, test, series, rows, ratio));

    return Run.of(folder, "study --format csv", config).rows().stream()
        .map(row -> Double.parseDouble(row.get("value")))
        .toList();
  }

  private static double noticed(
      LongFunction<Series> draw, List<Assumption> own, List<Assumption> common) {
    return LongStream.range(0, 100)
            .mapToObj(seed -> Variables.of(draw.apply(seed), 1, List.of(), List.of()))
            .map(data -> new Checks(data, 1).assume(Checks.USUAL).assume(Checks.OF_UNIT_ROOTS))
            .filter(checks -> !checks.assume(own).assume(common).notices().isEmpty())
            .count()
        / 100.0;
  }

  private String notices(String line) {
    Run run = Run.of(folder, line.replace("@", CASES));
    assertThat(run.status()).as(run.err()).isZero();
    return run.err() + run.out().lines().filter(each -> each.startsWith("Note:")).toList();
  }

  private Map<String, String> pValues(String line) {
    return Run.of(folder, line).rows().stream()
        .filter(row -> row.get("column").equals("p_value"))
        .collect(
            Collectors.toMap(
                row -> row.get("parameter") + " " + row.get("row"), row -> row.get("value")));
  }

  private Path write(Series data) throws IOException {
    double[] y = data.column(data.names().get(0));
    double[] x = data.column(data.names().get(1));
    return Files.writeString(
        Files.createTempFile(folder, "data", ".csv"),
        IntStream.range(0, y.length)
            .mapToObj(t -> y[t] + "," + x[t])
            .collect(Collectors.joining("\n", "y1,y2\n", "\n")));
  }
}
