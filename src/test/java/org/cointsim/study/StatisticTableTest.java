package org.cointsim.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cointsim.InvalidInputException;
import org.cointsim.dgp.LinearDgp;
import org.cointsim.internal.cli.Run;
import org.cointsim.table.NullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticTableTest {
  /** The last value of a walk of 25 steps, over 5, is standard normal. */
  private static final Study.SampleFunction END = sample -> sample.column("y1")[24] / 5;

  @Test
  void aUsersStatisticGetsATableThatTheCommandsRead(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("end.h5");
    NullDistribution table =
        StatisticTable.rejectingBelow("end", LinearDgp.randomWalks(1), 25, END)
            .withReplications(20_000)
            .simulate(file);
    Map<String, String> printed =
        Run.of(folder, "table end --levels 0.05 --format csv --from", file).rows().get(0);

    assertThat(table.criticalValue(0.05))
        .isCloseTo(-1.644854, within(4 * table.standardError(0.05)))
        .isEqualTo(Double.parseDouble(printed.get("value")));
    assertThat(Run.of(folder, "table --from", file).output())
        .contains("is below the entry", "T = 25:");
    for (String command : List.of("pvalue end -1.96 --from", "pvalue -1.96 --from")) {
      assertThat(Double.parseDouble(Run.of(folder, command, file).output().strip()))
          .isCloseTo(0.025, within(4 * table.pValue(-1.96).standardError()));
    }
    Run.of(folder, "table other --from", file).assertRefused("unknown test");
  }

  @ParameterizedTest
  @ValueSource(strings = {"adf", "a/b", ""})
  void aNameMustBeFreeAndPlain(String name) {
    assertThatThrownBy(() -> StatisticTable.rejectingAbove(name, LinearDgp.randomWalks(1), 25, END))
        .isInstanceOf(InvalidInputException.class);
  }
}
