package org.cointsim.internal.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.cli.Run;
import org.cointsim.internal.config.Tests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's own file. */
class OwnTestTest {
  private static final String ADF =
      """
      title = "My test"
      null = "a unit root"
      series = ["y"]
      cases = ["const", "trend"]
      [columns]
      level = "y(-1)"
      [regression]
      dependent = "d(y)"
      regressors = ["level", "case", "lags(d(y))"]
      [statistics]
      tau = { value = "t(level)", tail = "lower" }
      """;

  private static final String DATA =
      " examples/denmark.csv --columns IBO --replications 1000 --format csv ";
  private static final String CELL =
      " --case const --sample-size 40 --replications 2000 --format csv";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("mine.test.toml"), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--lags 3",
        "--lags bic --case trend",
        "--lags 2 --seasons 4",
        "--lags 3 --breaks 1983Q1 --case trend"
      })
  void adfAsAFileIsAdf(String options) throws IOException {
    var mine = Run.of(folder, "test " + file(ADF) + DATA + options).rows().get(0);
    var theirs = Run.of(folder, "test adf --method finite" + DATA + options).rows().get(0);
    for (String column : List.of("value", "p_value")) {
      assertThat(Double.parseDouble(mine.get(column)))
          .isCloseTo(Double.parseDouble(theirs.get(column)), within(1e-6));
    }
  }

  @Test
  void anEditedFileGetsNoStaleTable() throws IOException {
    String before = Run.of(folder, "table " + file(ADF) + CELL).rows().get(0).get("value");
    String after =
        Run.of(folder, "table " + file(ADF.replace("t(level)", "2 * t(level)")) + CELL)
            .rows()
            .get(0)
            .get("value");
    assertThat(Double.parseDouble(after))
        .isCloseTo(2 * Double.parseDouble(before), withinPercentage(1));
  }

  @Test
  void pvalueTakesAPathThatStartsLikeANumber() throws IOException {
    String path = "./" + Path.of("").toAbsolutePath().relativize(file(ADF));
    String point =
        Run.of(folder, "table " + path + CELL + " --levels 0.05").rows().get(0).get("value");
    assertThat(
            Double.parseDouble(
                Run.of(folder, "pvalue " + path + CELL + " " + point).rows().get(0).get("p_value")))
        .isCloseTo(0.05, within(1e-6));
  }

  @Test
  void aStudyReportsTheChosenFrequency() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("study.toml"),
            "measures=['mean']\ndgp={kind='random-walk', variables=1, sample_size=50}\ntest=[{name='fourier-adf', lags=1, replications=1000, statistics=['frequency']}]");
    assertThat(
            Double.parseDouble(
                Run.of(folder, "study --format csv --replications 200", config)
                    .rows()
                    .get(0)
                    .get("value")))
        .isStrictlyBetween(1.0, 3.0);
  }

  @Test
  void aStoredTableAndItsShardsNeedNoFile() throws IOException {
    Path file = file(ADF);
    Path table = folder.resolve("table.h5");
    String whole = Run.of(folder, "simulate " + file + CELL + " --out", table).output();
    for (int i = 1; i <= 2; i++) {
      Run.of(
              folder,
              "simulate " + file + CELL + " --shard " + i + "/2 --out",
              folder.resolve(i + ".shard"))
          .output();
    }
    Files.delete(file);
    assertThat(Run.of(folder, "table --format csv --from", table).output()).isEqualTo(whole);
    assertThat(
            Run.of(
                    folder,
                    "merge --format csv",
                    folder.resolve("2.shard"),
                    folder.resolve("1.shard"))
                .output())
        .isEqualTo(whole);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y(-1)     | sqr(y(-1))    | 6  | sqrt
          y(-1)     | log(y(-1) - 9) | 6  | log
          y(-1)     | y(-1) +       | 6  | y(-1) +
          t(level)  | t(levle)      | 11 | level
          lower     | lowr          | 11 | lower
          t(level)  | 1             | 11 | does not depend
          t(level)  | sqrt(-t(level)) | 11 | not a finite number
          y(-1)     | sin(pi * time) | 9 | is zero
          "case"    | "case", "2 * level" | 9  | collinear
          """)
  void aMistakeGetsItsLineAndItsCause(String right, String wrong, int line, String phrase)
      throws IOException {
    Run.of(folder, "test " + file(ADF.replace(right, wrong)) + DATA + "--lags 2")
        .assertRefused("line " + line, phrase);
  }

  @Test
  void aStatisticThatDependsOnTheUnitsGetsANotice() throws IOException {
    assertThat(
            Run.of(folder, "test " + file(ADF.replace("t(level)", "t(level) * ssr")) + DATA).err())
        .contains("changes when a series is rescaled");
    assertThat(Run.of(folder, "test " + file(ADF) + DATA).err()).doesNotContain("changes when");
  }

  @Test
  void javaReadsAFileAndNamesAShippedTest() throws IOException {
    Series data = Series.read(Path.of("examples/denmark.csv")).select("IBO");
    assertThat(
            EquationTest.read(file(ADF))
                .withOption("lags", "2")
                .withOption("replications", "1000")
                .test(data)
                .outcome("tau")
                .value())
        .isCloseTo(
            EquationTest.named("adf").withOption("lags", "2").test(data).outcome("tau").value(),
            within(1e-9));
  }

  /** A damaged file is read or refused, and nothing else. */
  @Test
  void noDamageBreaksTheReader() throws IOException {
    Random random = new Random(1);
    String[] pieces =
        "( ) , - ^ * / 0 1e308 999 d( lags( case time resid( cumsum( mean( range( filter( y T residuals [ ] = ..."
            .split(" ", -1);
    int refused = 0;
    for (int i = 0; i < 1200; i++) {
      String name = Tests.FILES.get(i % Tests.FILES.size()).name();
      StringBuilder text =
          new StringBuilder(Files.readString(Path.of("configs/tests", name + ".test.toml")));
      int at = random.nextInt(text.length() - 3);
      text.replace(at, at + random.nextInt(3), pieces[random.nextInt(pieces.length)]);
      try {
        Tests.named(text.toString()).options();
      } catch (InvalidInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 1199);
  }
}
