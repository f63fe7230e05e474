package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.Vecm;
import org.cointsim.inference.JohansenTest;
import org.cointsim.internal.report.format.Format;
import org.cointsim.internal.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataCommandsTest {
  private static final String DENMARK = "examples/denmark.csv";

  @TempDir Path folder;

  /** Runs the rank test on the Danish file after changing its lines, which count from 0. */
  private Run changed(Consumer<List<String>> change, Object... flags) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(Path.of(DENMARK)));
    change.accept(lines);
    return Run.of(
        folder,
        "test johansen",
        Stream.concat(Stream.of(Files.write(folder.resolve("d.csv"), lines)), Stream.of(flags))
            .toArray());
  }

  private Run withCell(int line, int column, String text, Object... flags) throws IOException {
    return changed(
        lines -> {
          String[] cells = lines.get(line).split(",");
          cells[column] = text;
          lines.set(line, String.join(",", cells));
        },
        flags);
  }

  private Run withColumn(IntFunction<Object> value, Object... flags) throws IOException {
    return changed(
        lines ->
            IntStream.range(0, lines.size())
                .forEach(
                    i ->
                        lines.set(i, lines.get(i) + "," + (i == 0 ? "extra" : value.apply(i - 1)))),
        flags);
  }

  @Test
  void theHeaderStatesTheModelAndTheSample() {
    assertThat(
            Run.of(
                    folder,
                    "test johansen examples/ppp.csv --start 1973M02 --diff-lags 11 --case hamilton3")
                .output())
        .contains(
            "Case const: unrestricted constant; the data drift",
            "12 in levels, 11 in differences",
            "1974-02 to 1989-10, T = 189",
            "38.8546",
            "Selected rank");
  }

  @Test
  void csvHasTheContractsColumnsAndFlagsABound() {
    Run run = Run.of(folder, "test johansen examples/us-macro.csv --case none --format csv");
    List<String> lines = run.output().lines().toList();
    assertThat(lines)
        .hasSize(7)
        .first()
        .isEqualTo("test,statistic,hypothesis,value,p_value,cv10,cv5,cv1,df,method,bound");
    assertThat(lines.get(1))
        .startsWith("johansen,trace,0,110.03294")
        .endsWith(",,asymptotic,below");
    assertThat(run.err()).contains("2 in levels, 1 in differences");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4})
  void everyRankPrintsInEveryFormat(int rank) {
    String fit = "fit vecm " + DENMARK + " --case rtrend --lags 1 --rank " + rank + " --format";
    for (Format format : Format.values()) {
      assertThat(Run.of(folder, fit, format).output())
          .containsIgnoringCase("omega")
          .doesNotContain("NaN");
    }
    assertThat(Run.of(folder, fit, "json").output())
        .contains(
            "\"observations\": 54",
            "\"log_likelihood\"",
            "\"estimates\"",
            "\"standard_errors\"",
            "\"tests\"",
            "\"beta\": [ [",
            "\"gamma\": [ ]");
  }

  @Test
  void logsLeaveDummiesAlone() throws IOException {
    String out =
        withColumn(t -> t == 30 ? 1 : 0, "--log", "--dummies", "EXTRA", "--format", "csv").output();
    Series logged = Samples.with(Samples.DENMARK.log(), "d", t -> t == 30 ? 1 : 0);
    assertThat(out)
        .contains(
            ","
                + Numbers.exact(
                    JohansenTest.withDefaults()
                        .with(Vecm.withDefaults().withDummies("d"))
                        .test(logged)
                        .trace(0)
                        .value())
                + ",");
  }

  @Test
  void residualsKeepTheirDatesAndNamesStayText() throws IOException {
    Path data =
        Files.writeString(
            folder.resolve("d.csv"),
            Files.readString(Path.of(DENMARK)).replace("LRM", "\"=SUM(A1,B1)\""));
    Path out = folder.resolve("r.csv");
    assertThat(
            Run.of(
                    folder,
                    "fit vecm --rank 1 --format csv --columns =SUM(A1,B1),lry --residuals",
                    out,
                    data)
                .output())
        .contains("beta,,\"'=SUM(A1,B1)\",relation1,1,0");
    assertThat(Files.readAllLines(out)).hasSize(54).first().isEqualTo("date,\"'=SUM(A1,B1)\",LRY");
    assertThat(Files.readAllLines(out).get(1)).startsWith("1974Q3,");
    Run.of(folder, "fit vecm --rank 1 --force --residuals", data, data)
        .assertRefused("both read and written");
  }

  @Test
  void badCellsAreNamedByColumnAndRow() throws IOException {
    withCell(20, 2, "NA").assertRefused("column 'LRY', row 21", "missing inside the sample");
    withCell(20, 2, "n/k").assertRefused("column 'LRY', row 21", "'n/k' is not a number");
    withCell(1, 1, "oops").assertRefused("column 'LRM', row 2", "'oops'");
    withCell(55, 4, "1e999").assertRefused("column 'IDE', row 56");
    withCell(20, 3, "0", "--log").assertRefused("column 'IBO', row 21", "not positive");
    withCell(20, 3, "\"0,15\"").assertRefused("column 'IBO', row 21", "decimal comma");
    withCell(20, 3, "0,15").assertRefused("row 21", "6 cells");
    withCell(20, 3, "\"0.15").assertRefused("row 21", "quotation mark");
    withColumn(t -> t + "d0").assertRefused("column 'extra', row 2");
    withColumn(t -> t == 20 ? "5%" : t * t % 7 + ".5")
        .assertRefused("column 'extra', row 22", "one unit");
    withColumn(t -> (t < 20 ? "$" : "€") + t * t % 7)
        .assertRefused("column 'extra', row 22", "one unit");
  }

  @Test
  void aStrayWordInAFirstRowIsNotTakenForTheHeader() throws IOException {
    changed(
            lines -> {
              lines.replaceAll(line -> line.substring(line.indexOf(',') + 1));
              lines.set(1, lines.get(1).replace("0.094", "oops"));
            })
        .assertRefused("column 'IDE', row 2");
  }

  @Test
  void aFaultOutsideTheChosenDataDoesNotMatter() throws IOException {
    assertThat(withCell(20, 2, "n/k", "--columns", "lrm,ibo").output()).contains("T = 53");
    assertThat(withCell(5, 2, "NA", "--start", "1975Q2").output()).contains("1975Q4 to 1987Q3");
    assertThat(
            changed(lines -> Collections.reverse(lines.subList(1, lines.size())), "--end", "1985Q4")
                .output())
        .contains("1974Q3 to 1985Q4");
  }

  @Test
  void badDatesAreNamedAndCanBeOverridden() throws IOException {
    withCell(20, 0, "1978Q3").assertRefused("column 'date', row 21", "repeated from row 20");
    withCell(20, 0, "soon").assertRefused("row 21", "not a date");
    changed(lines -> Collections.swap(lines, 20, 22)).assertRefused("out of order");
    changed(lines -> lines.remove(20)).assertRefused("row 21", "gap", "1978Q3 to 1979Q1");
    assertThat(changed(lines -> lines.remove(20), "--date-column", "none").output())
        .contains("T = 52");
  }

  @Test
  void ambiguousMarksNeedTheUsersWord() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"),
            "a\n"
                + IntStream.range(0, 40)
                    .mapToObj(t -> "\"1," + (100 + t * t % 97) + "\"\n")
                    .collect(Collectors.joining()));
    Run.of(folder, "test johansen", file)
        .assertRefused("row 2", "'1,100' is ambiguous", "--decimal");
    assertThat(
            Run.of(folder, "fit vecm --rank 0 --lags 1 --format csv --decimal point", file)
                .output())
        .containsPattern("omega,,a,a,\\d{3,4}\\.");
    assertThat(
            Run.of(folder, "fit vecm --rank 0 --lags 1 --format csv --decimal comma", file)
                .output())
        .contains("omega,,a,a,0.00");
  }

  @Test
  void degenerateColumnsAreNamed() throws IOException {
    double[] money = Samples.DENMARK.column("LRM");
    double[] rate = Samples.DENMARK.column("IBO");
    withColumn(t -> 7).assertRefused("column 'extra' is constant");
    withColumn(t -> 2 * t).assertRefused("'extra' is a straight line");
    withColumn(t -> Numbers.fixed(3 + money[t] / 3 - 2 * rate[t], 10))
        .assertRefused("columns 'LRM', 'IBO', 'extra' are collinear");
    withColumn(t -> money[Math.max(0, t - 1)], "--lags", 1)
        .assertRefused("column 'LRM'", "column 'extra'", "collinear");
    withColumn(t -> t == 0 ? 1 : 0, "--dummies", "extra")
        .assertRefused("column 'extra' does not vary");
    withColumn(t -> t % 4 == 0 ? 1 : 0, "--dummies", "extra", "--seasons", 4)
        .assertRefused("the seasonals", "column 'extra'");
    withColumn(t -> 1e200 * (t * t % 7)).assertRefused("'extra'", "rescale");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      test johansen --lags 0                                | from 1 to
      test johansen --lags 11                               | need at least 60 observations, and the data have 55
      test johansen --lags aic --max-lags 30                | too few observations
      test johansen --lags sic                              | unknown criterion
      test johansen --lags 2 --diff-lags 1                  | only one
      test johansen --max-lags 4                            | --lags aic
      test johansen --columns LRM,lrm                       | used twice
      test johansen --columns LRN                           | did you mean 'LRM'
      test johansen --columns date,LRM                      | column 'date', row 2
      test johansen --dummies IDE --weakly-exogenous ide    | used twice
      test johansen --weakly-exogenous IDE                  | const_nodrift or rtrend
      test johansen --start 1950Q1                          | no observation
      test johansen --start 1980Q1 --end 1979Q1             | after its end
      test johansen --seasons 0                             | seasons must be
      test johansen --case all                              | unknown case
      test johansen --method exact                          | unknown method
      fit var --rank 1                                      | unknown model
      fit vecm                                              | needs --rank
      fit vecm --rank 5                                     | from 0 to 4
      fit vecm --rank -1                                    | from 0 to 4
      fit vecm --rank 1 --beta-span 1,0,0                   | has 3 entries, but needs 4
      fit vecm --rank 2 --beta-span 1,0,0,0                 | too few for rank 2
      fit vecm --rank 1 --beta-span 1,1,0,0;2,2,0,0         | not of full rank
      fit vecm --rank 1 --alpha-span 0,0,0,0                | not of full rank
      fit vecm --rank 0 --alpha-span 1,0,0,0                | at rank 0
      fit vecm --rank 1 --columns 2,3 --beta-span 1,0;0,1   | restricts nothing
      fit vecm --rank 1 --beta-span 1,x,0,0                 | not a number
      """)
  void badSettingsAreRefusedWithTheirCause(String line, String phrase) {
    List<String> words = new ArrayList<>(Run.words(line));
    words.add(2, DENMARK);
    Run.of(folder, String.join(" ", words)).assertRefused(phrase);
  }

  @Test
  void filesBeyondTheLimitsAreRefused() throws IOException {
    Run.of(
            folder,
            "test johansen",
            Files.writeString(folder.resolve("wide"), "1.5,".repeat(10_001) + "1\n"))
        .assertRefused("10,000 columns");
    Path huge = folder.resolve("huge");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(1001L << 20);
    }
    Run.of(folder, "test johansen", huge).assertRefused("over 1000 MB");
    Run.of(
            folder,
            "test johansen",
            Files.write(folder.resolve("zip"), new byte[] {'P', 'K', 3, 4, 9}))
        .assertRefused("not a readable xlsx");
    Run.of(folder, "test johansen -").assertRefused("standard input is empty");
  }
}
