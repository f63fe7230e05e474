package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
  private static final String WALKS =
      """
      [dgp]
      kind = "random-walk"
      variables = 4
      sample_size = 50
      """;
  private static final String RCONST =
      """
      [[test]]
      name = "johansen"
      case = "rconst"
      """;

  @TempDir Path folder;

  private Run run(String command, String config, Object... flags) throws IOException {
    return Run.of(
        folder,
        command,
        Stream.concat(
                Stream.of(Files.writeString(folder.resolve("s.toml"), config)), Stream.of(flags))
            .toArray());
  }

  /** The fields after the start of the first line that has it. */
  private static double[] after(String csv, String start) {
    String line =
        csv.lines()
            .filter(one -> one.startsWith(start))
            .findFirst()
            .orElseThrow(() -> new AssertionError(start + " is not in " + csv));
    return Stream.of(line.substring(start.length()).split(","))
        .limit(2)
        .mapToDouble(field -> field.isEmpty() ? 0 : Double.parseDouble(field))
        .toArray();
  }

  private static void assertNear(double[] figure, double expected, double itsError) {
    assertThat(figure[0]).isCloseTo(expected, within(3 * Math.hypot(figure[1], itsError)));
  }

  @Test
  void aFilesFiniteTablesServeARegressionWithSeasons() throws IOException {
    Path table = folder.resolve("t.h5");
    String finite = WALKS + RCONST + "lags = 2\nmethod = 'finite'\nseasons = 4\n";
    Run.of(
            folder,
            "simulate johansen --case rconst --trends 1..4 --sample-size 50 --lags 2 --replications 2000 --out",
            table)
        .output();

    assertThat(
            run("study --replications 200 --format csv", finite + "from = '" + table + "'")
                .output())
        .contains("johansen,trace,0,rejection_rate");
  }

  @Test
  void aConstantDummyIsRefusedOnTheLaneKernelsToo() throws IOException {
    run(
            "study --replications 40",
            """
            [dgp]
            kind = "common-trends"
            sample_size = 40
            loadings = [[1], [0]]
            noise = [0.5, 0]
            intercept = [0, 3]
            [[test]]
            name = "adf"
            case = "none"
            dummies = "y2"
            """)
        .assertRefused("'y2' is constant");
  }

  /** The rates of a NumPy simulation, whose errors are near 0.001. */
  @Test
  void theAsymptoticTestHasItsKnownSizes() {
    String csv = Run.of(folder, "study configs/johansen-size.toml --format csv").output();
    assertThat(csv)
        .startsWith(
            "scenario,sample_size,procedure,statistic,hypothesis,measure,level,value,se,replications,failed\n");
    assertNear(after(csv, "default,50,johansen,trace,0,rejection_rate,0.05,"), 0.173, 0.001);
    assertNear(after(csv, "default,100,johansen,trace,0,rejection_rate,0.05,"), 0.094, 0.001);
    assertThat(
            IntStream.rangeClosed(0, 4)
                .mapToDouble(
                    rank ->
                        after(csv, "default,50,johansen,trace," + rank + ",selection_rate,0.05,")[
                            0])
                .sum())
        .isCloseTo(1, within(1e-12));
    assertThat(after(csv, "default,50,johansen,trace,0,selection_rate,0.05,")[0])
        .isCloseTo(
            1 - after(csv, "default,50,johansen,trace,0,rejection_rate,0.05,")[0], within(1e-12));
  }

  @Test
  @Tag("slow")
  void theFiniteSampleTestAndTheBootstrapHaveTheRightSize() throws IOException {
    String finite =
        run(
                "study",
                WALKS + RCONST + "method = 'finite'\nrank = 0",
                "--replications",
                40_000,
                "--format",
                "csv")
            .output();
    assertNear(
        after(finite, "default,johansen,trace,0,rejection_rate,0.05,"),
        0.05,
        Math.sqrt(0.05 * 0.95 / 200_000));
    String bootstrap =
        run(
                "study",
                WALKS + RCONST + "method = 'bootstrap'\nrank = 0\nreplications = 99",
                "--replications",
                3000,
                "--format",
                "csv")
            .output();
    assertThat(after(bootstrap, "default,johansen,trace,0,rejection_rate,0.05,")[0])
        .isBetween(0.035, 0.065);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      case = 'none'                              | --case none
      case = 'trend'; lags = 3; seasons = 4      | --case trend --lags 3 --seasons 4
      lags = 'aic'; max_lags = 4                 | --lags aic --max-lags 4
      case = 'rtrend'; weakly_exogenous = 'y2'   | --case rtrend --weakly-exogenous y2
      columns = ['y3', 'y1']; method = 'wild'    | --columns y3,y1
      """)
  void aStudysStatisticIsThatOfTestOnTheGeneratedSample(String keys, String flags)
      throws IOException {
    String config =
        "replications = 1\n"
            + WALKS
            + "drift = 0.3\ninitial = 700\n[[test]]\nname = 'johansen'\n"
            + keys.replace(";", "\n");
    Path sample = Files.writeString(folder.resolve("sample.csv"), run("generate", config).output());
    String tested = Run.of(folder, "test johansen --format csv " + flags, sample).output();
    String studied = run("study", config, "--format", "csv").output();
    for (String row : List.of("trace,0,", "trace,1,", "maxeig,0,")) {
      assertThat(after(studied, "default,johansen," + row + "mean,,")[0])
          .isCloseTo(after(tested, "johansen," + row)[0], within(1e-7));
    }
  }

  @Test
  void scenariosAxesAndParametersMakeTheCells() throws IOException {
    String csv =
        run(
                "study",
                """
        replications = 500
        measures = ["size_adjusted_power", "bias", "coverage"]
        [dgp]
        kind = "vecm"
        beta = [2, -2]
        alpha = ["a", 0]
        sample_size = 400
        [grid]
        a = [-0.1, -0.2]
        [scenario.null]
        a = 0
        [scenario."=cointegrated"]
        [[fit]]
        name = "vecm"
        rank = 1
        case = "none"
        lags = 1
        """
                    + RCONST,
                "--format",
                "csv")
            .output();
    assertThat(
            csv.lines().skip(1).map(line -> line.replaceFirst("^([^,]*,[^,]*).*", "$1")).distinct())
        .containsExactly("null,", "'=cointegrated,-0.1", "'=cointegrated,-0.2");
    assertThat(after(csv, "'=cointegrated,-0.2,johansen,trace,0,size_adjusted_power,0.05,")[0])
        .isEqualTo(1);
    assertNear(after(csv, "'=cointegrated,-0.2,vecm,\"beta[2,1]\",,bias,,"), 0, 0);
    assertNear(after(csv, "'=cointegrated,-0.2,vecm,\"alpha[1,1]\",,coverage,0.05,"), 0.95, 0);
  }

  @Test
  void aFailureIsShownWithTheCommandThatReplaysIt() throws IOException {
    // The second series is so nearly the first that only some samples can be estimated.
    Run run =
        run(
            "study",
            "replications = 200\n[dgp]\nkind = 'common-trends'\nloadings = [1, 1]\nnoise = [0, 8e-7]\nsample_size = 30\n[[fit]]\nname = 'vecm'\nrank = 1",
            "--format",
            "csv");
    assertThat(run.output().lines().skip(1)).allMatch(line -> line.matches(".*,200,[1-9]\\d+"));
    String replay = run.err().replaceFirst("(?s).*Replay it with: cointsim (.*?)\n.*", "$1");
    Path sample = Files.writeString(folder.resolve("sample.csv"), Run.of(folder, replay).output());
    Run.of(folder, "fit vecm --rank 1", sample).assertRefused("collinear");
  }

  @Test
  void aFittedProcessFindsItsDataBesideTheConfig() throws IOException {
    Files.copy(Path.of("examples/denmark.csv"), folder.resolve("d.csv"));
    String csv =
        run(
                "generate",
                "[dgp]\nkind = 'fitted'\ndata = 'd.csv'\nrank = 1\ncase = 'rconst'\nseasons = 4",
                "--sample-size",
                9)
            .output();
    assertThat(csv.lines())
        .hasSize(10)
        .first()
        .isEqualTo(String.join(",", Samples.DENMARK.names()));
    assertThat(Double.parseDouble(csv.lines().toList().get(1).split(",")[0]))
        .isCloseTo(11.6, within(0.2));
  }

  @Test
  void hdf5HoldsTheCsvsColumns() throws IOException {
    Path file = folder.resolve("s.h5");
    String csv =
        run("study", "replications = 50\n" + WALKS + RCONST, "--format", "csv", "--out", file)
            .output();
    for (Path stored : List.of(file, Path.of("src/test/resources/fixtures/study-v1.h5"))) {
      try (HdfFile hdf = new HdfFile(stored)) {
        assertThat(hdf.getAttribute("columns").getData())
            .isEqualTo(csv.lines().findFirst().orElseThrow());
        assertThat((double[]) hdf.getDatasetByPath("study/value").getData())
            .containsExactly(
                csv.lines()
                    .skip(1)
                    .mapToDouble(line -> Double.parseDouble(line.split(",")[6]))
                    .toArray(),
                within(1e-9));
        assertThat((String[]) hdf.getDatasetByPath("study/measure").getData())
            .contains("rejection_rate", "quantile");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      variabels = 2                                        | line 5: unknown [dgp] key 'variabels'; did you mean 'variables'
      variables = 2; covariance = [[1, 2], [2, 1]]         | line 6: covariance: covariance is not positive definite
      variables = 2; covariance = [[1, 0.5], [0, 1]]       | not symmetric
      variables = 2; covariance = [[1, 0], [0]]            | the same length
      variables = 3; covariance = [[1, 0], [0, 1]]         | is 2 x 2 but must be 3 x 3
      variables = 2; drift = [1, 2, 3]                     | has 3 numbers but needs 2
      variables = 2; drift = nan                           | not a number
      variables = 2; ar = 1.1                              | explosive
      variables = 2; df = 5                                | df has no effect
      variables = 2; innovations = 'student-t'; df = 2     | above 2
      variables = 2; innovations = 'garch'; garch_alpha = 0.5; garch_beta = 0.5 | sum to less than 1
      variables = 2; burn_in = -1                          | burn-in must be
      variables = 2; drift = 'mu'                          | the parameter 'mu'
      variables = 30                                       | too few observations
      variables = 0                                        | from 1 to
      names = ['a', 'a']                                   | distinct
      variables = 2; [grid]; sample_sizes = [50]           | did you mean 'sample_size'
      variables = 2; [grid]; drift = []                    | one value or more
      variables = 2; [[scenario]]; drift = 1               | needs a name
      variables = 2; [[test]]; name = 'johansen'; lag = 2  | line 8: unknown [[test]] key 'lag'; did you mean 'lags'
      variables = 2; [[test]]; name = 'johansen'; columns = ['y1', 'x'] | unknown column 'x'
      variables = 2; [[test]]; name = 'johansen'; case = 'rconst' | give each its own label
      variables = 2; [[fit]]; name = 'vecm'; rank = 3      | from 0 to 2
      variables = 2; [[fit]]; name = 'vecm'; rank = 1; truth = { b = 1 } | unknown estimate
      variables = 2; [[scenario]]; name = 'a'; null_scenario = 'b' | unknown scenario 'b'
      variables = 2; [[scenario]]; name = 'a'; kind = 'near-unit-root'; root = 1.01 | explosive
      variables = 2; [[scenario]]; name = 'a'; kind = 'vecm'; beta = [1, -1]; alpha = [0.5, 0] | explosive
      variables = 2; [[scenario]]; name = 'a'; kind = 'vecm'; beta = [1, -1]; alpha = [1, 0, 0] | alpha is 3 x 1 but must be 2 x 1
      """)
  void aMistakeIsNamedBeforeAnythingRuns(String keys, String phrase) throws IOException {
    run(
            "study",
            "replications = 1e12\n[dgp]\nkind = 'random-walk'\nsample_size = 50\n"
                + keys.replace(";", "\n")
                + "\n"
                + RCONST)
        .assertRefused(phrase);
  }
}
