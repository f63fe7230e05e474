package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every download in a folder has its right result, at once or by the advice of its refusal. */
class AdviceTest {
  private static final Path FILES = Path.of("src/test/resources/cases/files");
  private static final String TEST = "test adf --diff-lags 0 --format csv ";
  private static final Pattern ADVICE =
      Pattern.compile("--table \\d|--periodicity (?:\\w+ or )*(\\w+)|--long [\\w,]+");

  private record Right(double tau, int observations) {}

  private static final Right USUAL = new Right(-1.4846, 71);
  private static final Map<String, Right> OTHERS =
      Map.of(
          "missing-code.csv", new Right(-2.0340, 57),
          "year-by-month.csv", new Right(-0.8636, 354),
          "fiscal-years.csv", new Right(-2.8169, 49),
          "update-stamp.csv", new Right(-2.9063, 39));

  @TempDir Path folder;

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(FILES)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void aDownloadHasItsRightResult(Path file) {
    Run run = Run.of(folder, TEST, file);
    if (run.status() != 0) {
      run.assertRefused(file.toString());
      Matcher advice = ADVICE.matcher(run.err());
      assertThat(advice.find()).as(run.err()).isTrue();
      String option = advice.group(1) == null ? advice.group() : "--periodicity " + advice.group(1);
      run = Run.of(folder, TEST + option, file);
    }
    Right right = OTHERS.getOrDefault(file.getFileName().toString(), USUAL);
    assertThat(Double.parseDouble(run.rows().get(0).get("value")))
        .isCloseTo(right.tau, within(5e-5));
    assertThat(run.err()).contains("T = " + right.observations).doesNotContain("unchecked");
  }

  private Run run(String line) {
    return Run.of(folder, "test adf --diff-lags 0 " + FILES + "/" + line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      missing-code.csv                               | took -99.99 for a missing value in 14 cells of A
      missing-code.csv --missing-codes none --columns A | T = 71
      missing-code.csv --missing-codes -5,98.68 --columns A | T = 55
      constant-column.csv                            | left out Peg
      constant-column.csv --sample common            | left out Peg
      year-by-month.csv --columns Jan                | 1991 to 2019
      year-by-month.csv --start 2000 --end 2001Q2    | 2000-02 to 2001-06
      year-dot-month.csv --start 2011 --end 2012.10  | 2011.02 to 2012.10
      year-dot-month.csv --start 2011Q2 --end 2012.1 | 2011.05 to 2012.10
      portuguese-months.csv --start 2011 --end out/2013 | fev/2011 to out/2013
      roman-quarters.csv --start 2001Q2 --end 2010   | 2001:III to 2010:IV
      month-range-quarters.csv --end 2010Q2          | to Apr - Jun 2010
      fiscal-years.csv --start 1999 --end 2011-12    | 2000-01 to 2011-12
      stacked-tables.csv --table 2 --columns A       | Weighted equally
      years-among-months.csv --periodicity monthly --start 2011 | 2011M02 to
      """)
  void anOptionWorksOnThem(String line, String told) {
    Run run = run(line);
    assertThat(run.output() + run.err()).contains(told);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      stacked-tables.csv                     | 1, 'Weighted by value' at row 1; 2, 'Weighted equally' at row 77
      stacked-tables.csv --table 3           | has no table 3
      stacked-tables.csv --table 0           | count from 1
      years-among-months.csv                 | --periodicity yearly or monthly
      cjk-months.csv --periodicity quarterly   | only chooses among
      constant-column.csv --columns Peg      | 'Peg' is constant
      """)
  void aRefusalNamesItsCause(String line, String phrase) {
    run(line).assertRefused(phrase);
  }

  @Test
  // The files are simulated, and pandas 1.5 wrote them.
  void labelsAndLongTextsOfStataNameTheSeries() {
    for (String release : List.of("114", "117", "118", "119")) {
      String line = TEST + "src/test/resources/formats/long-" + release + ".dta --long ";
      assertThat(Run.of(folder, line + "country,y").rows())
          .extracting(row -> row.get("series"))
          .containsSubsequence("Norway", "Chile");
      assertThat(Run.of(folder, line + "country,y --columns 2").output())
          .isEqualTo(Run.of(folder, line + "country,y --columns Chile").output());
      assertThat(Run.of(folder, line + "text,y").rows())
          .extracting(row -> row.get("series"))
          .containsSubsequence("North", "South");
    }
  }
}
