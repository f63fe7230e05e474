package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cointsim.internal.cli.Run;
import org.cointsim.internal.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A finite-sample table repeats the search for the lags that the data went through. */
class ChosenLagsTest {
  private static final int REPLICATIONS = 3000;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name='adf', columns=[1], case='trend', statistics=['tau']",
        "name='engle-granger', statistics=['tau']",
        "name='df-gls', columns=[1], case='trend'",
        "name='horvath-watson', vectors='1,-1,0', lags='aic', max_lags=3",
        "name='johansen', case='rconst', rank=0, lags='aic', max_lags=4",
        "name='ardl-bounds', orders='aic', max_lags=3"
      })
  void aFivePercentTestRejectsFivePercentOfShortWalks(String test) throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("study.toml"),
            "measures=['rejection_rate']\ndgp={kind='random-walk', variables=3, sample_size=35}\ntest=[{method='finite', replications=10000, "
                + test
                + "}]");
    assertThat(Run.of(folder, "study --format csv --replications " + REPLICATIONS, config).rows())
        .filteredOn(row -> row.get("measure").equals("rejection_rate"))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row.get("value")))
                    .isCloseTo(
                        0.05, within(3.5 * Math.sqrt(0.05 * 0.95 * (1.0 / REPLICATIONS + 1e-4)))));
  }

  @Test
  void theResultGivesTheSizeOfTheAsymptoticTest() {
    String limit =
        Run.of(folder, "table adf --case trend --statistic tau --levels 0.05 --format csv")
            .rows()
            .get(0)
            .get("value");
    String design = " --case trend --lags aic --max-lags 8 --replications 4000";
    String size =
        Run.of(folder, "pvalue adf --statistic tau --sample-size 47 --format csv " + limit + design)
            .rows()
            .get(0)
            .get("p_value");
    assertThat(Double.parseDouble(size)).isGreaterThan(0.07);
    assertThat(
            Run.of(folder, "test adf examples/denmark.csv --columns IBO --method finite" + design)
                .output())
        .contains(
            "at a rate of "
                + Numbers.percent(Math.rint(1000 * Double.parseDouble(size)) / 1000)
                + " by tau");
  }

  /** An independent program repeated the choice on 4,000 samples, and found p = 0.082. */
  @Test
  void theBoundsTestChoosesEachOrderAgain() {
    var f =
        Run.of(
                folder,
                "test ardl-bounds src/test/resources/cases/ardl-walks.csv --orders aic --max-lags 4 --method finite --replications 4000 --format csv")
            .rows()
            .get(0);
    assertThat(Double.parseDouble(f.get("p_value")))
        .isCloseTo(0.082, within(3 * Math.sqrt(2 * 0.082 * 0.918 / 4000)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "adf --lags bic",
        "johansen --trends 2 --lags hq --seasons 4",
        "ardl-bounds --exogenous 1 --orders aic"
      })
  void aTableIsStoredWithItsSearchAndItsCommand(String cell) {
    Path file = folder.resolve("table.h5");
    String table =
        Run.of(
                folder,
                "simulate "
                    + cell
                    + " --max-lags 3 --case const --sample-size 40 --replications 1000 --format csv --out",
                file)
            .output();
    assertThat(table.lines().findFirst().orElseThrow()).endsWith(",criterion");
    assertThat(Run.of(folder, "table --format csv --from", file).output()).isEqualTo(table);
    try (HdfFile hdf = new HdfFile(file)) {
      String command =
          ((String) hdf.getAttribute("command").getData())
              .replace("'", "")
              .replace("cointsim ", "");
      assertThat(Run.of(folder, command + " --format csv").output()).isEqualTo(table);
    }
  }
}
