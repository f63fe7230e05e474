package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cointsim.data.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The files in resources/cases stand for kinds of downloads. The values of tau are statsmodels'.
 */
class DownloadsTest {
  private static final String CASES = "src/test/resources/cases/";

  @TempDir Path folder;

  private Run test(String fileAndOptions, Object... more) {
    return Run.of(
        folder, "test engle-granger --diff-lags 0 --format csv " + CASES + fileAndOptions, more);
  }

  private static double tau(Run run) {
    return Double.parseDouble(run.rows().get(0).get("value"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      holiday.csv                            |  -4.9172 | dropped 2 rows
      two-exchanges.csv                      |  -4.9172 | T = 57
      late-listing.csv --pairs --method asymptotic           | -10.1400 | missing in NEW
      one-halt.csv --pairs --method asymptotic               | -10.1400 | drops 1 row
      fredmd-mini.csv                        |  -5.0693 | skipped row 2
      fredqd-mini.csv                        |  -5.0693 | skipped row 3
      yfinance-two.csv --columns Close       |  -3.4180 | Close AAA, Close BBB
      yfinance-by-ticker.csv --columns close |  -3.4180 | Close AAA, Close BBB
      described-header.csv                   |  -4.1007 | Series: A, B
      epoch-gap.csv                          |  -7.9899 | 'open_time' for a date
      intraday-split.csv                     |  -8.3940 | 2024-03-07 09:31:00
      desc-long.csv                          |  -5.0693 | newest first
      dollars.csv                            |  -5.0693 | '$99.197' as 99.197
      long.csv --long ticker,close           |  -4.1229 | Series: A, B
      years-across.csv --transpose           |  -4.1229 | 1961 to 2019
      """)
  void aCaseHasItsRightResult(String line, double expected, String told) {
    Run run = test(line);
    assertThat(tau(run)).isCloseTo(expected, within(5e-5));
    assertThat(run.err()).contains(told);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ons-layout.csv                          | quarters from '1988 Q1' to '2024 Q4'
      long.csv                                | add --long ticker,close
      long.csv --end 2019-03-01               | add --long ticker,close
      long.csv --long ticker                  | give both
      years-across.csv                        | add --transpose
      formula-without-value.xlsx              | never calculated
      holiday.csv --missing refuse            | column 'A', row 12
      holiday.csv --missing drop --seasons 5  | shift the seasons
      holiday.csv --top 3                     | add --pairs
      holiday.csv --pairs --top 0             | 1 or more
      holiday.csv --sample all                | unknown sample
      holiday.csv --start 2022-12-01          | no observation
      holiday.csv --columns A B               | lists have commas
      """)
  void aRefusalNamesItsCauseAndNoWrongRemedy(String line, String phrase) {
    Run run = test(line);
    run.assertRefused(phrase);
    assertThat(run.err()).doesNotContain("--date-column none");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "accounting-format",
        "east-asian-date",
        "formula-dates-1904",
        "iso-date-cells",
        "chart-sheet-first"
      })
  void aWorkbookReadsAsThePlainOne(String name) {
    Series plain = Series.read(Path.of(CASES + "plain.xlsx"));
    Series data = Series.read(Path.of(CASES + name + ".xlsx"));
    assertThat(data.names())
        .containsExactly("a", "b")
        .allSatisfy(each -> assertThat(data.column(each)).containsExactly(plain.column(each)));
    assertThat(data.label(1)).isEqualTo(name.startsWith("chart") ? "2" : "2000-02-01");
  }

  @Test
  void codesAreNotData() {
    assertThat(
            tau(
                Run.of(
                    folder,
                    "test adf --columns A --diff-lags 0 --format csv",
                    CASES + "fredmd-mini.csv")))
        .isCloseTo(-1.6389, within(5e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "1988, 2024, 36",
    "1988 Q1, 2024 Q4, 147",
    "1988 JAN, 2024 DEC, 443",
    "1990-01, 1995M12, 71"
  })
  void aBlockIsChosenByItsDates(String start, String end, String observations) {
    Run run =
        Run.of(
            folder,
            "test adf --lags 1 --format csv",
            CASES + "ons-layout.csv",
            "--start",
            start,
            "--end",
            end);
    assertThat(run.rows().get(0))
        .containsEntry("observations", observations)
        .containsEntry("series", "Price index");
  }

  @Test
  void aSampleMayStartOnAWeekendAndEndWithAMonth() {
    assertThat(test("desc-long.csv --start 2019-01-05 --end 2019-03").err())
        .contains("January 08, 2019 to Friday, March 29, 2019");
  }

  private Path denmark(String name, IntPredicate lines, String pattern, String replacement)
      throws IOException {
    List<String> all = Files.readAllLines(Path.of("examples/denmark.csv"));
    return Files.write(
        folder.resolve(name),
        IntStream.range(0, all.size())
            .filter(lines)
            .mapToObj(i -> all.get(i).replaceFirst(pattern, replacement))
            .toList());
  }

  @Test
  void aQuarterlyGapIsClosedOnlyOnRequest() throws IOException {
    Path blank = denmark("blank.csv", i -> true, "1978Q4.*", "1978Q4,,,,");
    Path skipped = denmark("skipped.csv", i -> i != 20, "", "");
    String closed =
        Run.of(folder, "test johansen --format csv --date-column none", skipped).output();
    for (Path file : List.of(blank, skipped)) {
      Run.of(folder, "test johansen", file).assertRefused("row 21", "--missing drop");
      Run run = Run.of(folder, "test johansen --format csv --missing drop", file);
      assertThat(run.output()).isEqualTo(closed);
      assertThat(run.err()).containsPattern("dropped 1 row|closed up 1 gap");
    }
  }

  @Test
  void filesAreJoinedOnTheirDates() throws IOException {
    List<String[]> rows =
        Files.readAllLines(Path.of(CASES + "two-exchanges.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    StringBuilder ko = new StringBuilder("Date,Close,Volume\n2022-12-30,1.5,7\n");
    StringBuilder pep = new StringBuilder();
    for (String[] row : rows) {
      ko.append(row[1].isEmpty() ? "" : row[0] + " 00:00:00-05:00," + row[1] + ",7\n");
      pep.insert(
          0,
          row[2].isEmpty()
              ? ""
              : row[0].replaceFirst("(.*)-(.*)-(.*)", "$3/$2/$1;") + row[2] + "0\n");
    }
    Path first = Files.writeString(folder.resolve("KO.csv"), ko);
    Path second = Files.writeString(folder.resolve("PEP.csv"), "Day;Close\n" + pep);
    for (String columns : List.of("Close", "KO Close,PEP", "2")) {
      Run run =
          Run.of(
              folder,
              "test engle-granger --diff-lags 0 --format csv",
              first,
              second,
              "--columns",
              columns);
      assertThat(tau(run)).isCloseTo(-4.9172, within(5e-5));
      assertThat(run.err())
          .contains(
              "Close KO, Close PEP",
              "KO.csv lost 2 of its 60 rows",
              "PEP.csv lost 1 of its 59 rows");
    }
    Run.of(folder, "test adf", first, "examples/denmark.csv")
        .assertRefused("is daily and", "is quarterly");
    Run.of(folder, "test adf", first, denmark("u.csv", i -> true, "^[^,]*,", ""))
        .assertRefused("u.csv has no dates");
    Run.of(folder, "test adf", first, first).assertRefused("named twice");
  }

  @Test
  void quartersAreJoinedHoweverTheyAreDated() throws IOException {
    Path named = denmark("a.csv", i -> i != 2, "", "");
    Path ends = folder.resolve("b.csv");
    double[] income = Series.read(Path.of("examples/denmark.csv")).column("LRY");
    Files.write(
        ends,
        IntStream.range(3, income.length)
            .mapToObj(
                t ->
                    t == 3
                        ? "day,income"
                        : YearMonth.of(1974, 3).plusMonths(3L * t).atEndOfMonth() + "," + income[t])
            .toList());
    assertThat(
            Run.of(folder, "test johansen --format csv --columns LRM,income", named, ends).output())
        .isEqualTo(
            Run.of(
                    folder,
                    "test johansen examples/denmark.csv --format csv --columns LRM,LRY --start 1975Q1")
                .output());
  }

  @Test
  void doubtsAreToldAndPlainDatesAreNot() throws IOException {
    assertThat(
            Run.of(
                    folder,
                    "test johansen --columns LRM,LRY",
                    denmark("k.csv", i -> true, "(\\d{4})Q(\\d)", "$1 part $2.$2.$2"))
                .err())
        .contains("order is unchecked");
    Run plain = Run.of(folder, "test johansen", denmark("n.csv", i -> true, "Q", ""));
    assertThat(plain.output() + plain.err())
        .contains("19743 to 19873")
        .doesNotContain("column 'date'");
  }

  @Test
  void aTerminalShowsANoticeOnceAndASavedReportKeepsIt() {
    String line = "test engle-granger " + CASES + "holiday.csv";
    Run shown = Run.on(true, folder, line);
    assertThat(shown.output() + shown.err()).containsOnlyOnce("dropped 2 rows");
    assertThat(Run.of(folder, line).output()).contains("Note: dropped 2 rows");
  }
}
