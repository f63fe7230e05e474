package org.cointsim.internal.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.cointsim.internal.cli.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tests that ship as files, beside independent NumPy programs. */
class FileTestsTest {
  private static final int REPLICATIONS = 4000;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dickey-fuller-f --columns gdp --diff-lags 0                         | 84.6139
          dickey-fuller-f --columns gdp --diff-lags 0 --case trend            | 56.603 4.010
          fourier-adf --columns gdp --diff-lags 2 --case trend                | -2.9239
          fourier-kpss --columns gdp --bandwidth 0 --case trend               | 1.5710
          fourier-ardl --columns consumption,gdp --diff-lags 1                | 1.0094 -0.6352
          nardl --columns consumption,gdp --diff-lags 1                       | 1.9928 -1.7953
          kss --columns investment --diff-lags 2 --case trend                 | -1.4928
          enders-siklos --columns consumption,gdp --diff-lags 1               | 4.4585
          enders-siklos --columns consumption,gdp --diff-lags 1 --momentum    | 5.7194
          hegy --columns gdp --diff-lags 1                                    | -1.6058 -6.4388 63.775
          lee-strazicich --columns gdp --diff-lags 2 --date 1974Q1            | -2.5769
          gsadf --columns gdp                                                 | 2.1051 3.9500
          ips --diff-lags 0                                                   | -2.3577
          cips --diff-lags 0                                                  | -2.5929
          """)
  void theStatisticsAgree(String test, String values) {
    List<String> found =
        Run.of(folder, "test " + test + " examples/us-macro.csv --replications 1000 --format csv")
            .rows()
            .stream()
            .map(row -> row.get("value"))
            .distinct()
            .toList();
    String[] expected = values.split(" ");
    for (int i = 0; i < expected.length; i++) {
      assertThat(Double.parseDouble(found.get(i)))
          .isCloseTo(Double.parseDouble(expected[i]), within(5e-4));
    }
  }

  /** Each point is the 5% point of 200,000 samples. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dickey-fuller-f --statistic phi1                            | 100 | 4.706
          fourier-adf --statistic tau                                 | 100 | -3.915
          fourier-adf --statistic tau --frequency 1                   | 100 | -3.809
          fourier-kpss --frequency 1                                  | 100 | 0.1721
          fourier-kpss                                                | 100 | 0.296
          fourier-ardl --statistic f_upper --trends 2 --lags 1        | 100 | 9.59
          nardl --statistic t_upper --trends 2 --lags 1               | 100 | -3.723
          kss                                                         | 100 | -2.914
          enders-siklos --trends 2 --momentum                         | 100 | 6.425
          hegy --statistic f_annual                                   | 100 | 6.612
          lee-strazicich                                              | 100 | -3.477
          gsadf --statistic gsadf                                     | 100 | 1.964
          ips --trends 10 --lags 1                                    | 50  | -1.974
          cips --trends 10 --lags 1                                   | 50  | -2.327
          """)
  void theFivePercentPointsAgree(String cell, int size, double point) {
    var row =
        Run.of(
                folder,
                "pvalue "
                    + cell
                    + " --case const --format csv --replications "
                    + REPLICATIONS
                    + " --sample-size "
                    + size
                    + " "
                    + point)
            .rows()
            .get(0);
    assertThat(Double.parseDouble(row.get("p_value")))
        .isCloseTo(0.05, within(3.5 * Math.sqrt(0.05 * 0.95 / REPLICATIONS)));
  }
}
