package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every command does alike: suggestions, config keys, the names of terms and of lines. */
class ConsistencyTest {
  private static final String MACRO = "examples/us-macro.csv";
  private static final String STUDY =
      "replications = 50\n[dgp]\nkind = 'random-walk'\nvariables = 2\nsample_size = 40\n";

  @TempDir Path folder;

  private Run run(String line, Object... more) {
    return Run.of(folder, line, more);
  }

  private Run config(String command, String text) throws IOException {
    return run(command + " --format csv", Files.writeString(folder.resolve("job.toml"), text));
  }

  private Path data(String text) throws IOException {
    return Files.writeString(folder.resolve("data.csv"), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      fit ols --lags 2                    | '--lags' for 'fit ols': it belongs to other commands
      fit ols --seed 2  | '--seed' for 'fit ols': it belongs to other commands
      test johansen --terms 32            | it belongs to other commands; leave it out, or choose from: --case
      test johansen --verbose             | unknown option '--verbose'; choose from: --case
      test johansen --case const_drift    | use const, in which the data drift
      test adf --case hamilton2           | choose from: none, const
      test root-bounds --method wild      | choose from: asymptotic, finite
      test root-bounds --method finite    | state it with --dgp
      test root-bounds --method asymptotic --dgp configs/root-bounds-null.toml | use --method finite
      test root-bounds --end 1959Q4       | too few observations: the bounds of 3 series need at least 6, and the data have 4
      test adf --vectors 1e308,1e308,1    | too large to compute
      """)
  void aMistakeThatIsNoSlipGetsNoGuess(String line, String phrase) {
    Run refused = run(line, MACRO);

    refused.assertRefused(phrase);
    assertThat(refused.err()).doesNotContain("did you mean", "Infinity");
  }

  @Test
  void theStartOfANameSuggestsIt() {
    run("test engle", MACRO).assertRefused("did you mean 'engle-granger'");
  }

  @Test
  void rootBoundsTakeTheMethodThatTheyReport() {
    String plain = "test root-bounds --format csv " + MACRO;
    String simulated = plain + " --replications 1000 --dgp configs/root-bounds-null.toml";

    assertThat(run(plain + " --method asymptotic").output()).isEqualTo(run(plain).output());
    assertThat(run(simulated + " --method finite").rows())
        .extracting(row -> row.get("method"))
        .containsOnly("finite");
  }

  @Test
  void aKeyMayKeepTheHyphensOfItsOption() throws IOException {
    String study =
        STUDY
            + "[[test]]\nname = 'johansen'\ndiff_lags = 0\n[[test]]\nname = 'johansen'\ndiff_lags = 2\n";
    String table =
        "test = 'johansen'\ncase = 'none'\ntrends = 1\nreplications = 1000\nsample_size = 30\n";

    assertThat(config("study", study.replace('_', '-')).output())
        .contains("johansen diff_lags=2")
        .isEqualTo(config("study", study).output());
    assertThat(config("simulate", table.replace('_', '-')).output())
        .isEqualTo(config("simulate", table).output());
    config("study", study + "diff-lags = 1").assertRefused("line 12", "repeats the key diff_lags");
    config("simulate", table + "sample-size = 9")
        .assertRefused("line 6", "repeats the key sample_size");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [[fit]]; name = 'vecm'                     | line 7: fit vecm needs --rank
      [[test]]; name = 'horvath-watson'          | line 7: horvath-watson needs the known
      [[test]]; name = 'adf'; levels = [0.1]     | line 8: levels is set for the whole study; move it to the top
      [[test]]; name = 'adf'; zzzzzzzz = 1       | line 8: unknown [[test]] key 'zzzzzzzz'; did you mean
      drift = '0.5'; [[test]]; name = 'adf'      | line 6: drift: "0.5" is text, not a number; leave out the quotes
      """)
  void aMistakeInAStudyGivesItsLine(String keys, String phrase) throws IOException {
    config("study", STUDY + keys.replace(";", "\n")).assertRefused(phrase);
  }

  @Test
  void aSeriesKeepsItsNameWhenADeterministicTermHasItToo() throws IOException {
    Path file = data(Files.readString(Path.of(MACRO)).replace("consumption", "const"));

    assertThat(run("fit vecm --rank 1 --case rconst --format csv", file).rows())
        .filteredOn(row -> "beta".equals(row.get("parameter")))
        .extracting(row -> row.get("row"))
        .containsExactly("const", "investment", "gdp", "const_");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cycles --rank 1 --cycles 1", "long-run"})
  void everyFitWritesDifferencesAndTheLikelihoodAlike(String model) {
    assertThat(run("fit " + model, MACRO).output())
        .contains("d(gdp(-1))", "\nLog-likelihood: -")
        .doesNotContain("filtered");
  }

  @Test
  void dynamicGlsSaysThatItsDiagnosticsAreOfFilteredData() {
    assertThat(run("fit long-run --method dgls", MACRO).output())
        .contains("(of the filtered regression)");
  }

  @Test
  void aScreenThatCanTestNoPairIsRefused() throws IOException {
    Path file = data(Files.readString(Path.of(MACRO)).replaceAll("(?m),[\\d.]+$", ",5"));

    run("test engle-granger --pairs --method asymptotic --columns consumption,gdp", file)
        .assertRefused("no pair can be tested", "'gdp' is constant");
  }

  @ParameterizedTest
  @CsvSource({
    "engle-granger --trends 2..3, 3 variables",
    "ardl-bounds --exogenous 1..2, 2 regressors",
    "horvath-watson --trends 2 --rank 1..2, 2 known vectors"
  })
  void theLinesOfATablesChartsAreNamedInItsOwnTerms(String table, String label) throws IOException {
    Path page = folder.resolve("page.html");
    run("simulate " + table + " --case const --replications 1000 --report", page).output();

    assertThat(Files.readString(page))
        .contains(">" + label + "</text>")
        .doesNotContainPattern("\\d trends?\\b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "test common-cycles --rank 1",
        "fit vecm --rank 1",
        "fit factors --rank 1",
        "fit cycles --rank 1 --cycles 1",
        "fit long-run",
        "fit ols"
      })
  void aCommandThatNeedsOneThreadTakesTheOptionToo(String line) {
    assertThat(run(line + " --threads 2", MACRO).output()).isEqualTo(run(line, MACRO).output());
    run(line + " --threads 0", MACRO).assertRefused("--threads");
  }

  @Test
  void theCyclesTestsReportTheSeedOfTheirSimulatedLaws() {
    assertThat(run("test common-cycles --rank 1", MACRO).output())
        .contains("simulated with seed 1.");
    assertThat(run("test common-cycles --rank 1 --format json", MACRO).output())
        .contains("\"seed\": 1,");
  }
}
