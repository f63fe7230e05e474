package org.cointsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cointsim.internal.cli.Run;

/** Other programs' results and data, which the project may not carry. They lie beside it. */
public final class ReferenceFiles {
  private ReferenceFiles() {}

  /** One of them. The calling test is skipped if it is missing. */
  public static Path path(String name) {
    Path file = Path.of("../shared/reference", name + ".csv");
    assumeTrue(Files.exists(file), file + " is missing");
    return file;
  }

  /** Its rows, by the names in its header. It must quote nothing. */
  public static List<Map<String, String>> rows(String name) throws IOException {
    List<Map<String, String>> rows = Run.rows(Files.readString(path(name)));
    assertThat(rows).isNotEmpty();
    return rows;
  }

  /** Checks a figure to 1e-6, and a small one to six digits, unless it was printed with fewer. */
  public static void assertFigure(double actual, Map<String, String> row, String column) {
    BigDecimal printed = new BigDecimal(row.get(column));
    double expected = printed.doubleValue();
    double rounding = printed.scale() > 3 ? printed.ulp().doubleValue() / 2 : 0;
    assertThat(actual)
        .as("%s of %s", column, row)
        .isCloseTo(expected, within(rounding + 1e-6 * Math.min(1, Math.abs(expected)) + 1e-12));
  }
}
