package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.cointsim.internal.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A page opens with its conclusion and its charts, and folds long tables away. */
class ConclusionTest {
  @TempDir Path folder;

  private String page(String line) throws IOException {
    Path file = folder.resolve("page.html");
    Run.of(folder, line + " --force --report", file).output();
    return Files.readString(file);
  }

  private static String section(String page, String id) {
    int start = page.indexOf("<section id=\"" + id + "\">");
    return page.substring(start, page.indexOf("</section>", start));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          test johansen examples/denmark.csv --case rconst --seasons 4 | max-eigenvalue test selects rank 1: it rejects rank 0 (p = 0.0320), and does not reject rank 1
          test johansen examples/denmark.csv --case rconst --seasons 4 --levels 0.01 | At 1%, the max-eigenvalue test selects rank 0
          test johansen examples/denmark.csv --case rconst --seasons 4 --rank 1 | the trace test does not reject rank 1 (p = 0.7835)
          test adf examples/ppp.csv --vectors 1,-1,-1 --diff-lags 12 --levels 0.1 | At 10%, z rejects the null of a unit root (p = 0.0557)
          test kpss examples/us-macro.csv | gdp: At 5%, eta rejects the null of stationarity
          test ardl-bounds examples/denmark.csv --case rconst --lags 3 --levels 0.01 | t lies between its bounds, and is inconclusive
          test engle-granger examples/denmark.csv --pairs | cointegration in 0 of 6 tested pairs
          test root-bounds examples/denmark.csv | accepts the null of no cointegration
          test common-cycles examples/us-macro.csv --lags 3 --rank 1 | lr selects 1 cycle for 3 series
          test common-cycles examples/us-macro.csv --lags 3 --rank 1 --cycles 2 | "2 cycles" is not rejected (p = 0.4695)
          fit vecm examples/denmark.csv --rank 1 --case rconst --seasons 4 | LRM = 1.033 LRY - 5.207 IBO
          fit vecm examples/denmark.csv --rank 0 | no cointegrating relation
          fit factors examples/denmark.csv --rank 3 | the 4 series share 1 permanent factor
          fit cycles examples/denmark.csv --rank 1 --cycles 1 --case rconst | "1 cycle against 4" is rejected (p = 0.0001)
          fit long-run examples/us-macro.csv --columns consumption,gdp | Note: the residuals are persistent
          analyse examples/us-macro.csv | What the evidence supports
          """)
  void everyKindOfPageOpensWithItsConclusion(String line, String words) throws IOException {
    String page = page(line).replace("&quot;", "\"");

    assertThat(section(page, "conclusion")).contains(words);
    assertThat(section(page, "tables")).doesNotContain(words);
    assertThat(page)
        .containsSubsequence("</nav>\n<section id=\"conclusion\">", "<svg", "id=\"tables\"");
  }

  @Test
  void aStudyOpensWithTheRangeOfItsFirstHypothesis() throws IOException {
    String line = "study configs/johansen-size.toml --replications 200 --measures rejection_rate";
    List<String> rates =
        Run.of(folder, line + " --format csv").rows().stream()
            .filter(row -> "0".equals(row.get("hypothesis")))
            .map(row -> Numbers.fixed(Double.parseDouble(row.get("value")), 4))
            .sorted(Comparator.naturalOrder())
            .toList();

    assertThat(section(page(line), "conclusion"))
        .containsSubsequence(
            "from " + rates.get(0), "to " + rates.get(3), "highest", "T = 50", "rank 0");
  }

  @Test
  void onlyLongTablesAreFoldedAndNoRowIsLost() throws IOException {
    String fit = "fit vecm examples/denmark.csv --rank 1 --bands asymptotic --forecast ";

    assertThat(section(page(fit + 4), "tables")).doesNotContainPattern("<summary>[^<]*rows\\)");
    assertThat(section(page(fit + 20), "tables"))
        .containsSubsequence("<details>", "(20 rows)</summary>", "1992Q3", "</details>");
    assertThat(section(page("table johansen --case all"), "tables"))
        .containsOnlyOnce("(7 tables)</summary>")
        .containsSubsequence("20.256", "(7 tables)</summary>", "Columns are test sizes");
  }

  @Test
  void aPageOfCriticalValuesOpensWithItsTable() throws IOException {
    assertThat(page("table johansen --case rconst --trends 2 --statistic trace"))
        .containsSubsequence("</nav>\n<section id=\"tables\">", "20.256", "<svg")
        .doesNotContain("id=\"conclusion\"");
  }

  @Test
  void responsesFormAGridWithAColumnForEachShock() throws IOException {
    assertThat(page("fit vecm examples/denmark.csv --rank 1 --bands asymptotic --responses 2"))
        .containsSubsequence(
            "repeat(4,",
            "Response of LRM to a Cholesky shock in IDE",
            "Response of LRY to a Cholesky shock in LRM");
  }

  @Test
  void aPowerChartHasAPanelForEachSizeAndAColourForEachProcedure() throws IOException {
    String page = page("study configs/local-power.toml --replications 16");
    String panel = page.substring(page.indexOf("<title>Rejection rate at 5%, T = 500"));

    // Two tests in two cases would otherwise take the third colour too.
    assertThat(panel.substring(0, panel.indexOf("</svg>")))
        .contains("#0072b2", "#d55e00")
        .doesNotContain("#009e73");
  }
}
