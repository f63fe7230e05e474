package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests of each pair or series in its own rows, and the spread. */
class ScreenTest {
  private static final String CASES = "src/test/resources/cases/";

  @TempDir Path folder;

  private List<Map<String, String>> rows(String line, Object... more) {
    return Run.of(folder, line + " --format csv", more).rows();
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  /** Daily walks that start late, end early and halt at random, and an impulse dummy. */
  private Path ragged(int series, long seed) throws IOException {
    Random random = new Random(seed);
    double[] levels = new double[series];
    int[] starts = random.ints(series, 0, 40).toArray();
    StringBuilder text =
        new StringBuilder(
            IntStream.range(0, series)
                .mapToObj(i -> ",s" + i)
                .collect(Collectors.joining("", "date,pulse", "\n")));
    for (int t = 0; t < 120; t++) {
      text.append(LocalDate.of(2020, 1, 1).plusDays(t)).append(t % 30 == 0 ? ",1" : ",0");
      for (int i = 0; i < series; i++) {
        levels[i] += random.nextGaussian();
        text.append(',')
            .append(
                t < starts[i] || t > 120 - 3 * (i % 3) || random.nextInt(100) == 0
                    ? ""
                    : 50 + levels[i]);
      }
      text.append('\n');
    }
    return Files.writeString(folder.resolve("ragged.csv"), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--case const", "--case none --lags 2", "--case quadratic --log --dummies pulse"})
  void aPairAndASeriesHaveTheResultsOfTheirOwnTests(String options) throws IOException {
    Path file = ragged(4, options.length());
    List<Map<String, String>> pairs =
        rows(
            "test engle-granger --columns s0,s1,s2,s3 --pairs --top all --method asymptotic "
                + options,
            file);
    assertThat(pairs).hasSize(6);
    for (Map<String, String> pair : pairs) {
      String alone =
          " --columns " + pair.get("dependent") + "," + pair.get("regressor") + " " + options;
      assertThat(number(pair, "value"))
          .isCloseTo(
              number(rows("test engle-granger" + alone, file).get(0), "value"), within(1e-9));
      List<Map<String, String>> fit = rows("fit long-run --method ols" + alone, file);
      assertThat(number(pair, "intercept"))
          .isCloseTo(
              fit.stream()
                  .filter(row -> row.get("row").equals("const"))
                  .mapToDouble(row -> number(row, "value"))
                  .findFirst()
                  .orElse(0),
              within(1e-8));
    }
    assertThat(rows("test adf --columns s0,s1,s2 " + options, file))
        .isEqualTo(
            Stream.of("s0", "s1", "s2")
                .flatMap(name -> rows("test adf --columns " + name + " " + options, file).stream())
                .toList());
  }

  @Test
  void aCommonSampleIsThatOfTheShortestSeries() {
    String file = CASES + "late-listing.csv --diff-lags 0";
    assertThat(rows("test engle-granger --pairs --method asymptotic " + file))
        .extracting(row -> row.get("observations"))
        .containsExactly("499", "29", "29");
    assertThat(rows("test engle-granger --pairs --method asymptotic --sample common " + file))
        .filteredOn(row -> row.get("regressor").equals("B"))
        .singleElement()
        .satisfies(row -> assertThat(number(row, "value")).isCloseTo(-2.37, within(0.005)));
    assertThat(rows("test adf --sample common " + file))
        .extracting(row -> row.get("observations"))
        .containsOnly("29");
  }

  @Test
  void theBestPairsKeepTheirRatesAndMarkStationarySeries() {
    String line =
        "test engle-granger --pairs --method asymptotic " + CASES + "stationary-first.csv";
    List<Map<String, String>> all = rows(line);
    List<Map<String, String>> best = rows(line + " --top 4");
    assertThat(best)
        .extracting(row -> row.get("stationary"))
        .containsExactly("dependent", "dependent", "dependent", "neither");
    assertThat(best.get(3)).containsAllEntriesOf(all.get(3));
    assertThat(all.get(3)).doesNotContainKey("half_life");
    assertThat(Run.of(folder, line).output())
        .contains("S*", "3 of the 3 discoveries")
        .doesNotContain("A*");
  }

  @Test
  void theSpreadHasItsDatesAndTheScreensHalfLife() throws IOException {
    String data = CASES + "holiday.csv --force --residuals " + folder.resolve("spread.csv");
    Map<String, String> pair =
        rows("test engle-granger --pairs --method asymptotic --top 1 " + CASES + "holiday.csv")
            .get(0);
    Series prices = Series.read(Path.of(CASES + "holiday.csv"));
    double[] expected =
        IntStream.range(0, 58)
            .mapToDouble(
                t ->
                    prices.column("A")[t]
                        - number(pair, "intercept")
                        - number(pair, "slope") * prices.column("B")[t])
            .toArray();
    for (String command : List.of("test engle-granger ", "fit long-run --method ols ")) {
      rows(command + data);
      Series spread = Series.read(folder.resolve("spread.csv"));
      assertThat(spread.column("spread")).containsExactly(expected, within(1e-10));
      assertThat(spread.label(10)).isEqualTo("2023-01-17");
    }
    double root =
        IntStream.range(1, 58).mapToDouble(t -> expected[t] * expected[t - 1]).sum()
            / Arrays.stream(expected, 0, 57).map(e -> e * e).sum();
    assertThat(Math.pow(root, number(pair, "half_life"))).isCloseTo(0.5, within(1e-9));

    List<Map<String, String>> dynamic =
        rows("fit long-run " + data).stream()
            .filter(row -> row.get("parameter").equals("coefficients"))
            .toList();
    assertThat(Series.read(folder.resolve("spread.csv")).column("spread")[0])
        .isCloseTo(
            prices.column("A")[0]
                - number(dynamic.get(0), "value")
                - number(dynamic.get(1), "value") * prices.column("B")[0],
            within(1e-10));
    Run.of(folder, "test engle-granger --pairs --method asymptotic " + data)
        .assertRefused("one spread");
  }

  @Test
  void seriesThatNeverMeetAreMarked() throws IOException {
    Path file =
        Files.write(
            folder.resolve("apart.csv"),
            IntStream.range(-1, 80)
                .mapToObj(
                    t ->
                        t < 0
                            ? "a,b,c"
                            : (t < 40 ? t * t % 17 + ".5," : "," + t * t % 13 + ".5")
                                + ","
                                + t * t * t % 29)
                .toList());
    assertThat(rows("test engle-granger --pairs --method asymptotic --lags 1", file))
        .extracting(row -> row.get("status"))
        .containsExactly("ok", "ok", "too few observations in common");
  }

  @Tag("slow")
  @Test
  void raggedPairsLieBetweenAFewTablesAndNearTheirOwn() throws IOException {
    Path file = ragged(12, 1);
    String options = " --lags bic --max-lags 3 --replications 20000";
    List<Map<String, String>> pairs = rows("test engle-granger --pairs" + options, file);
    assertThat(pairs.stream().map(pair -> pair.get("cv5")).distinct()).hasSizeGreaterThan(20);
    assertThat(folder.toFile().list((in, name) -> name.endsWith("v1.h5") && !name.contains("far")))
        .hasSize(3);
    Map<String, String> pair = pairs.get(pairs.size() / 2);
    Map<String, String> alone =
        rows(
                "test engle-granger --method finite --columns "
                    + pair.get("dependent")
                    + ","
                    + pair.get("regressor")
                    + options,
                file)
            .get(0);
    assertThat(number(pair, "p_value"))
        .isCloseTo(number(alone, "p_value"), within(4 * Math.sqrt(2 * 0.25 / 20_000)));
  }

  @Tag("slow")
  @Test
  void theLimitComesWithANoticeAndTheDefaultGoesFurtherThanItsReplications() {
    String line =
        "test engle-granger --pairs --lags 1 --end 2020-06-01 --columns A,B examples/prices.csv";
    assertThat(Run.of(folder, line + " --method asymptotic").output())
        .contains("too many false discoveries", "--method finite");
    Map<String, String> pair = rows(line + " --replications 1000").get(0);
    assertThat(pair).containsEntry("method", "finite").containsEntry("bound", "");
    assertThat(number(pair, "p_value")).isLessThan(0.01);
  }

  @Test
  void aPairThatIsTooShortForATableIsMarked() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("short.csv"),
            "a,b,c\n1,5,\n4,3,\n2,8,\n7,1,\n3,9,2\n8,4,7\n5,7,1\n9,2,4\n4,6,9\n");
    assertThat(rows("test engle-granger --pairs --lags 1 --replications 1000", file))
        .extracting(row -> row.get("status"))
        .containsExactly(
            "ok",
            "its table needs a sample size of 6 or more",
            "its table needs a sample size of 6 or more");
  }
}
