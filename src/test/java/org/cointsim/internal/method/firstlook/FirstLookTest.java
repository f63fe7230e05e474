package org.cointsim.internal.method.firstlook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.cli.Run;
import org.cointsim.internal.option.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstLookTest {
  @TempDir Path folder;

  /** Three series of a known kind. */
  private static Series sample(String kind, int rows, long seed) {
    Series walks = Samples.walks(3, rows + 1, seed);
    Series related =
        Samples.vecm(new double[] {-0.3, 0.1, 0}, new double[] {1, -1, 0}, rows + 1, seed);
    Series data = kind.startsWith("rank") ? related : walks;
    for (String name : data.names()) {
      double[] y = data.column(name);
      if (kind.endsWith("drift")) {
        Arrays.setAll(y, t -> y[t] + 0.5 * t);
      } else if (kind.equals("stationary")) {
        double[] walk = y.clone();
        Arrays.setAll(y, t -> t == 0 ? 0 : 0.5 * y[t - 1] + walk[t] - walk[t - 1]);
      } else if (kind.equals("twice") && name.equals("y1")) {
        Arrays.setAll(y, t -> t == 0 ? 0 : y[t - 1] + y[t]);
      }
      data = Samples.with(data, name, t -> y[t]);
    }
    return data.slice(1, rows + 1);
  }

  static Evidence evidence(Series data, long seed) {
    return new Evidence(
        data,
        FirstLookDefinition.completed(
            Settings.NONE
                .with(InferenceOptions.REPLICATIONS, 99L)
                .with(InferenceOptions.SEED, seed)
                .with(InferenceOptions.THREADS, 1)),
        Context.ofLibrary());
  }

  /**
   * It prints the figures of docs/validation/size.md. A finding of cointegration is right only with
   * rank 1.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "walks, 100, NO_COINTEGRATION, 0.9",
    "walks with drift, 100, NO_COINTEGRATION, 0.9",
    "rank 1, 100, COINTEGRATION, 0.75",
    "rank 1 with drift, 100, COINTEGRATION, 0.75",
    "stationary, 100, STATIONARY, 0.9",
    "twice, 100, INTEGRATED_TWICE, 0.7",
    "walks, 50, NO_COINTEGRATION, 0.8",
    "rank 1, 50, COINTEGRATION, 0.2"
  })
  void itsConclusionIsUsuallyRight(String kind, int rows, Conclusion.Kind right, double least) {
    int samples = 400;
    Map<String, Double> shares = new TreeMap<>();
    for (int seed = 0; seed < samples; seed++) {
      Evidence evidence = evidence(sample(kind, rows, seed), samples + seed);
      Conclusion.Kind found = Conclusion.of(evidence).kind();
      shares.merge(
          found
              + (found == Conclusion.Kind.COINTEGRATION && evidence.ranks.get(0).rank() > 1
                  ? " of rank 2"
                  : ""),
          1.0 / samples,
          Double::sum);
    }
    shares.forEach(
        (found, share) ->
            System.out.printf(Locale.ROOT, "%s, %d rows: %s %.4f%n", kind, rows, found, share));
    assertThat(shares.get(right.toString()))
        .isGreaterThan(least - 2 * Math.sqrt(least * (1 - least) / samples));
    if (kind.startsWith("walks")) {
      assertThat(shares.get("cointegration")).isLessThan(0.1);
    }
  }

  /** A rank test errs in 5% of samples however long they are, so most of three must be right. */
  @ParameterizedTest
  @CsvSource({
    "walks, NO_COINTEGRATION",
    "rank 1, COINTEGRATION",
    "rank 1 with drift, COINTEGRATION",
    "stationary, STATIONARY",
    "twice, INTEGRATED_TWICE"
  })
  void itKnowsLongSamples(String kind, Conclusion.Kind right) {
    assertThat(
            IntStream.range(0, 3)
                .mapToObj(seed -> Conclusion.of(evidence(sample(kind, 400, seed), 1)).kind()))
        .filteredOn(right::equals)
        .hasSizeGreaterThan(1);
  }

  @Test
  void aStationarySeriesAmongWalksIsNoCointegration() {
    double[] stationary = sample("stationary", 200, 1).column("y1");
    Evidence evidence =
        evidence(Samples.with(sample("walks", 200, 1), "y1", t -> stationary[t]), 1);
    assertThat(evidence.ranks.get(0).rank()).isOne();
    assertThat(Conclusion.of(evidence).kind()).isEqualTo(Conclusion.Kind.NO_COINTEGRATION);
  }

  @Test
  void scalesChangeNothing() {
    assertThat(Conclusion.of(evidence(Samples.scaled(Samples.DENMARK, "IBO", 1e9), 1)))
        .isEqualTo(Conclusion.of(evidence(Samples.DENMARK, 1)));
  }

  @Test
  void itsCommandsRunAndGiveItsOwnNumbers() {
    String line =
        "analyse examples/denmark.csv --seasons 4 --columns LRM,LRY,IBO --case rconst --lags 2 --replications 99 --seed 5";
    List<String> commands = commands(Run.of(folder, line).output());
    assertThat(commands)
        .hasSize(3)
        .allSatisfy(
            command ->
                assertThat(Run.of(folder, command).output()).contains("LRM, LRY, IBO\n", "season"));
    Map<String, String> alone = Run.of(folder, commands.get(0) + " --format csv").rows().get(0);
    assertThat(Run.of(folder, line + " --format csv --threads 1").rows())
        .filteredOn(row -> "johansen".equals(row.get("test")))
        .first()
        .satisfies(
            row ->
                assertThat(row)
                    .containsEntry("value", alone.get("value"))
                    .containsEntry("p_value", alone.get("p_value")));
  }

  /** The first suggested command must repeat the leading model's test, and the others must run. */
  @ParameterizedTest
  @CsvSource({
    "trend-stationary, every series is stationary about a trend, --case rtrend --lags 1 --rank 2",
    "trend-in-relation, to cointegration, --case rtrend --lags 3 --rank 1",
    "variance-walks, finds no cointegration, --case rconst --lags 1 --method wild"
  })
  void itAllowsForTrendsAndAChangingVariance(String file, String finding, String flags) {
    String line = "analyse src/test/resources/cases/" + file + ".csv --replications 199";
    String text = Run.of(folder, line).output();
    assertThat(text).contains(finding, flags);
    assertThat(text.contains("The variance changes")).isEqualTo(file.startsWith("variance"));

    List<String> commands = commands(text);
    commands.forEach(command -> Run.of(folder, command).output());
    Map<String, String> alone = Run.of(folder, commands.get(0) + " --format csv").rows().get(0);
    assertThat(Run.of(folder, line + " --format csv").rows())
        .filteredOn(row -> "johansen".equals(row.get("test")))
        .first()
        .satisfies(row -> assertThat(row).containsEntry("p_value", alone.get("p_value")));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 4", "4, 4", "12, 12"})
  void itFindsSeasons(int period, int seasons) {
    Series data = sample("rank 1", 200, 1);
    double[] y = data.column("y2");
    assertThat(evidence(Samples.with(data, "y2", t -> y[t] + (t % period == 1 ? 3 : 0)), 1).seasons)
        .isEqualTo(seasons);
  }

  @Test
  void seasonsThatHideARelationLeaveItUnclear() {
    String text =
        Run.of(folder, "analyse examples/denmark.csv --lags hq --replications 99").output();
    assertThat(text).contains("cannot tell", "look again with --seasons 4");
    assertThat(Run.of(folder, commands(text).get(0)).output())
        .contains("leans to cointegration")
        .doesNotContain("seasonal");
  }

  private static List<String> commands(String text) {
    return text.lines()
        .filter(line -> line.startsWith("cointsim "))
        .map(line -> line.substring("cointsim ".length()))
        .toList();
  }

  @Test
  void itTakesOneSeriesAndRefusesWhatItCannotJudge() {
    assertThat(Run.of(folder, "analyse examples/us-macro.csv --columns gdp").output())
        .contains("The order of gdp is I(1)", "test adf");
    Run.of(folder, "analyse").assertRefused("name a data file after 'analyse'");
    Run.of(folder, "analyse examples/denmark.csv --end 1976Q4").assertRefused("needs at least 20");
    assertThatThrownBy(() -> evidence(Samples.walks(12, 50, 1), 1))
        .hasMessageContaining("up to 11 series")
        .hasMessageNotContaining("--");
  }
}
