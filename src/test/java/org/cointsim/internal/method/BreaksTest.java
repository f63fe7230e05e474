package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.LongRunRegression;
import org.cointsim.estimate.Vecm;
import org.cointsim.inference.EquationTest;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.checks.Checks;
import org.cointsim.internal.cli.Run;
import org.cointsim.internal.regression.Variables;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.cointsim.model.Shift;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Known breaks, and finite-sample tables of the user's own regression. */
class BreaksTest {
  private static final String DENMARK = "examples/denmark.csv";

  @TempDir Path folder;

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static double[] values(List<Map<String, String>> rows) {
    return rows.stream().mapToDouble(row -> number(row, "value")).toArray();
  }

  private Path withColumn(String name, IntToDoubleFunction value) throws IOException {
    List<String> lines = Files.readAllLines(Path.of(DENMARK));
    return Files.write(
        folder.resolve(name + ".csv"),
        IntStream.range(0, lines.size())
            .mapToObj(i -> lines.get(i) + "," + (i == 0 ? name : value.applyAsDouble(i - 1)))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"1983Q2, 1983-04-01", "1983-07, 1983-07-01", "1983, 1983-01-01"})
  void aPeriodStandsForItsFirstDay(String period, String day) throws IOException {
    Path file = folder.resolve("days.csv");
    Files.writeString(
        file,
        Files.readString(Path.of(DENMARK))
            .replace("Q1", "-01-01")
            .replace("Q2", "-04-01")
            .replace("Q3", "-07-01")
            .replace("Q4", "-10-01"));
    String line = "fit vecm " + file + " --rank 1 --case rconst --breaks ";

    assertThat(Run.of(folder, line + period).output())
        .isEqualTo(Run.of(folder, line + day).output());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "test df-gls --lags 1",
        "test shin --leads-lags none",
        "analyse --replications 99"
      })
  void aCommandWithoutBreaksSendsAStepToAnotherTest(String command) throws IOException {
    assertThat(
            Run.of(folder, command, withColumn("step", t -> t < 36 ? 0 : 1), "--format=json")
                .output())
        .contains("choose a test that allows for known breaks")
        .doesNotContain("in its place");
  }

  /** Expected: pvars 1.1.1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      denmark | RCONST | 2 | 4 | 37 | 61.781542 25.86534 13.24501 3.767536
      denmark | RTREND | 2 | 4 | 37 | 87.961863 51.847365 20.602147 9.112457
      denmark | RCONST | 2 | 1 | 21 37 | 83.969355 43.838707 17.258325 5.346913
      denmark | RTREND | 1 | 1 | 37 | 91.885433 53.539833 26.493092 9.62937
      us-macro | RTREND | 3 | 1 | 61 101 | 50.544451 25.009269 11.184696
      denmark LRY IBO IDE | RCONST | 2 | 4 | 37 | 29.248399
      """)
  void theExamplesOfJohansenMosconiAndNielsen(
      String file, Case deterministic, int lags, int seasons, String rows, String traces) {
    String[] words = file.split(" ");
    Series data = Series.read(Path.of("examples/" + words[0] + ".csv"));
    String[] dates =
        Stream.of(rows.split(" "))
            .map(row -> data.label(Integer.parseInt(row) - 1))
            .toArray(String[]::new);
    Vecm.Eigenvalues found =
        Vecm.withDefaults()
            .with(deterministic)
            .with(Lags.inLevels(lags))
            .withSeasons(seasons)
            .withWeaklyExogenous(Arrays.copyOfRange(words, 1, words.length))
            .withBreaks(Shift.ALL, dates)
            .eigenvalues(data);
    double[] expected = Stream.of(traces.split(" ")).mapToDouble(Double::parseDouble).toArray();

    assertThat(
            IntStream.range(0, expected.length)
                .mapToDouble(
                    rank ->
                        found.values().stream()
                            .skip(rank)
                            .mapToDouble(
                                value -> -found.sample().observations() * Math.log1p(-value))
                            .sum())
                .toArray())
        .containsExactly(expected, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "adf --columns LRM --lags 2",
        "kpss --columns LRM",
        "horvath-watson --vectors 1,-1,0,0",
        "ardl-bounds"
      })
  void aBreakIsAStepWithImpulsesWhoseFiniteTableIsTheSameEitherWay(String test) throws IOException {
    Path file = withColumn("step", t -> t < 36 ? 0 : 1);
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    IntStream.range(0, lines.size())
        .forEach(
            i ->
                lines.set(
                    i,
                    lines.get(i)
                        + (i == 0
                            ? ",first,second"
                            : i == 37 ? ",1,0" : i == 38 ? ",0,1" : ",0,0")));
    Files.write(file, lines);
    String dummies = test.startsWith("kpss") ? "step" : "step,first,second";
    String line =
        "test "
            + test
            + (test.contains("--columns") ? "" : " --columns LRM,LRY,IBO,IDE")
            + " --method finite --replications 1000 --format csv";
    List<Map<String, String>> broken = Run.of(folder, line + " --breaks 1983Q1 " + DENMARK).rows();
    List<Map<String, String>> dummy = Run.of(folder, line + " --dummies " + dummies, file).rows();

    assertThat(values(broken)).containsExactly(values(dummy), within(1e-8));
    assertThat(number(broken.get(0), "cv5"))
        .isCloseTo(number(dummy.get(0), "cv5"), within(1e-6))
        .isNotEqualTo(number(Run.of(folder, line + " " + DENMARK).rows().get(0), "cv5"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "engle-granger",
        "phillips-ouliaris",
        "johansen --case rconst",
        "common-cycles --case rconst --rank 1"
      })
  void aTestStatesItsSegments(String test) {
    assertThat(
            Run.of(folder, "test " + test + " --breaks 1983Q1 --replications 1000 " + DENMARK)
                .output())
        .contains("to 1982Q4, 1983Q1 to");
  }

  /** Without that, the residuals' jump would make the tests reject too often. */
  @Test
  void theResidualTestsLeaveOutTheStepIntoANewSegment() {
    Series data = Samples.DENMARK.select("LRM", "LRY");
    double[] u = LongRunRegression.ols().withBreaks(Shift.ALL, "1983Q1").fit(data).residuals();
    ToDoubleFunction<IntToDoubleFunction> sum =
        term -> IntStream.range(1, u.length).filter(t -> t != 36).mapToDouble(term).sum();
    double z =
        54
            * sum.applyAsDouble(t -> u[t - 1] * (u[t] - u[t - 1]))
            / sum.applyAsDouble(t -> u[t - 1] * u[t - 1]);

    for (EquationTest test :
        List.of(EquationTest.engleGranger(), EquationTest.phillipsOuliaris())) {
      assertThat(
              test.with(Lags.inLevels(1))
                  .with(Method.WILD)
                  .withBreaks(Shift.ALL, "1983Q1")
                  .test(data)
                  .outcome("z")
                  .value())
          .isCloseTo(z, within(1e-9));
    }
  }

  @Test
  void aStepOrABrokenTrendAmongTheColumnsIsToldItsBreaks() throws IOException {
    assertThat(
            Run.of(
                    folder,
                    "test johansen --case rconst --weakly-exogenous step",
                    withColumn("step", t -> t < 36 ? 0 : 1))
                .output())
        .contains("a step", "--breaks 1983Q1");
    assertThat(
            Run.of(
                    folder,
                    "test adf --columns LRM --dummies ramp",
                    withColumn("ramp", t -> Math.max(0, t - 19) * 0.1))
                .output())
        .contains("a broken trend", "--breaks 1979Q1");
    assertThat(
            Run.of(
                    folder,
                    "test adf --columns LRM --dummies pulse",
                    withColumn("pulse", t -> t == 20 ? 1 : 0))
                .output())
        .doesNotContain("dummy '");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vecm --rank 1 --case rtrend",
        "vecm --rank 1 --case rconst --beta-span 1,-1,0,0;0,0,1,-1",
        "vecm --rank 2",
        "factors --rank 1 --case rconst",
        "cycles --rank 1 --cycles 2 --case rconst --beta-pattern 1,-1,a,b",
        "long-run --method ecm",
        "long-run --case trend"
      })
  void aFitStatesItsSegmentsAndMarksThem(String model) throws IOException {
    Path page = folder.resolve("page.html");

    assertThat(
            Run.of(folder, "fit " + model + " --breaks 1983:1 " + DENMARK, "--report", page)
                .output())
        .contains("to 1982Q4, 1983Q1 to", "const_1983Q1");
    assertThat(page).content(StandardCharsets.UTF_8).contains(">break<");
  }

  @Test
  void shiftsOfAProcessLeaveTheRankTestAsItIs() throws IOException {
    String study =
        "replications = 30\n[dgp]\nkind = 'random-walk'\nvariables = 2\nsample_size = 60\n%s\n[[test]]\nname = 'johansen'\ncase = 'rtrend'\nbreak_fractions = [0.3, 0.6]\nmethod = 'finite'\nreplications = 1000\n";
    Function<String, double[]> means =
        keys ->
            values(
                Run.of(folder, "study --measures mean --format csv", write(study.formatted(keys)))
                    .rows());

    assertThat(
            means.apply(
                "break_fractions = [0.3, 0.6]\nlevel_shift = [[5, -3], [2, 9]]\ntrend_shift = 0.4"))
        .containsExactly(means.apply(""), within(1e-7));
    assertThat(means.apply("break_fractions = 0.3\nslope_shift = 1")[0])
        .isNotCloseTo(means.apply("")[0], within(1e-3));
  }

  private Path write(String config) {
    try {
      return Files.writeString(folder.resolve("study.toml"), config);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      test johansen --case rconst --breaks 1999Q1               | runs from 1974Q1 to 1987Q3
      test johansen --case rconst --breaks 1980Q1,1980Q1        | twice
      test johansen --case rconst --breaks 1974Q1               | first row
      test johansen --case rtrend --breaks 1980Q1,1980Q4        | has 3 rows, and its lags and terms need at least 5
      test johansen --breaks 1980Q1                             | use rconst, const_nodrift, rtrend or trend_nodrift
      test adf --case const_drift --breaks 1980Q1               | use const, trend or quadratic
      test adf --lags 4 --breaks 1975Q1                         | at least 6
      test adf --shift level                                    | add the breaks
      test engle-granger --pairs --breaks 1980Q1                | one by one
      fit vecm --rank 1 --case none --breaks 1980Q1             | no term
      fit long-run --breaks 1983Q1 --dummies step               | repeats the break at 1983Q1
      """)
  void whatCannotBeDoneIsRefusedBeforeAnyWork(String line, String phrase) throws IOException {
    Run run =
        Run.of(
            folder,
            line,
            line.contains("step") ? withColumn("step", t -> t < 36 ? 0 : 2) : DENMARK);

    run.assertRefused(phrase);
    assertThat(run.err()).doesNotContain("simulating");
  }

  @Test
  void aTableWithBreaksComesBackFromItsFile() {
    Path file = folder.resolve("t.h5");
    String made =
        Run.of(
                folder,
                "simulate johansen --trends 2 --break-fractions 0.6,0.3 --shift level --sample-size 50 --seasons 4 --replications 1000 --format csv --out",
                file)
            .output();

    assertThat(made).contains(",0.3 0.6,level,4\n").doesNotContain(",const,");
    assertThat(Run.of(folder, "table --format csv --from", file).output()).isEqualTo(made);
  }

  @Test
  void onlyAChangingVarianceIsToldOfTheWildBootstrap() {
    Series walk = Samples.walks(1, 120, 3);
    double[] y = walk.column("y1");
    Series calming = Samples.with(walk, "y1", t -> t < 24 ? y[t] : y[24] + (y[t] - y[24]) / 5);

    assertThat(EquationTest.adf().test(calming).notices())
        .anyMatch(notice -> notice.contains("wild"));
    assertThat(EquationTest.adf().with(Method.WILD).test(calming).notices())
        .noneMatch(notice -> notice.contains("wild"));
    assertThat(
            LongStream.range(0, 200)
                .filter(
                    seed ->
                        new Checks(Variables.of("y", Samples.walks(1, 120, seed).column("y1")), 1)
                            .fails(Assumption.CONSTANT_VARIANCE)))
        .hasSizeLessThan(3);
  }
}
