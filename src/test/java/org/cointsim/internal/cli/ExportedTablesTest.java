package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tomlj.Toml;

class ExportedTablesTest {
  static Stream<String> names() {
    return Arrays.stream(Path.of("tables").toFile().list())
        .filter(name -> name.endsWith(".h5"))
        .map(name -> name.replace(".h5", ""));
  }

  /** The last digit of a standard error may differ between kinds of processor. */
  @ParameterizedTest
  @MethodSource("names")
  void theCsvBesideATableHoldsItsUsualLevels(String name, @TempDir Path cache) throws IOException {
    String test = Toml.parse(Path.of("configs/tables", name + ".toml")).getString("test");
    List<String> printed =
        Run.of(
                cache,
                "table "
                    + test
                    + " --levels 0.1,0.05,0.025,0.01 --format csv --from tables/"
                    + name
                    + ".h5")
            .output()
            .lines()
            .toList();
    List<String> stored = Files.readAllLines(Path.of("tables", name + ".csv"));
    assertThat(stored).hasSameSizeAs(printed).hasSizeGreaterThan(1).startsWith(printed.get(0));
    for (int i = 1; i < stored.size(); i++) {
      String[] expected = printed.get(i).split(",");
      String[] actual = stored.get(i).split(",");
      for (int column : new int[] {8, 9}) {
        assertThat(Double.parseDouble(actual[column]))
            .isCloseTo(Double.parseDouble(expected[column]), within(1e-9));
        actual[column] = expected[column];
      }
      assertThat(actual).isEqualTo(expected);
    }
  }
}
