package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.cointsim.internal.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The studies of size in docs/validation/size.md, under "Other designs". */
@Tag("slow")
class FurtherSizeTest {
  private static final int REPLICATIONS = 10_000;

  @TempDir Path folder;

  /**
   * Expected: Narayan (2005), and Sam, McNown and Goh (2019), whose errors are taken to be ours.
   */
  @Test
  void theFiniteBoundsAreThePublishedOnes() {
    assertThat(
            Run.of(
                    folder,
                    "simulate ardl-bounds --case const --exogenous 3 --orders 1,0,0,0 --lags 1 --sample-size 30 --levels 0.05 --replications 40000 --format csv --statistic f_lower,f_upper,f_regressors_lower,f_regressors_upper")
                .rows())
        .zipSatisfy(
            List.of(3.71, 5.018, 2.96, 5.14),
            (row, bound) ->
                assertThat(Double.parseDouble(row.get("value")))
                    .as("%s", row)
                    .isCloseTo(
                        bound, within(4 * Math.sqrt(2) * Double.parseDouble(row.get("se")))));
  }

  /** A table's own error adds to the study's. The minima over dates reach their limits later. */
  @ParameterizedTest
  @CsvSource({
    "further-size, 1000000, zivot-andrews|gregory-hansen, 13",
    "further-size-finite, 20000, none, 23"
  })
  void eachStatisticRejectsAtItsLevel(String config, int inTables, String leftOut, int count) {
    double error = Math.sqrt(0.05 * 0.95 * (1.0 / REPLICATIONS + 1.0 / inTables));
    assertThat(
            Run.of(
                    folder,
                    "study configs/" + config + ".toml --format csv --replications",
                    REPLICATIONS)
                .rows())
        .filteredOn(row -> !row.get("procedure").matches(leftOut))
        .hasSize(count)
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row.get("value")))
                    .as("%s", row)
                    .isCloseTo(0.05, within(4 * error)));
  }
}
