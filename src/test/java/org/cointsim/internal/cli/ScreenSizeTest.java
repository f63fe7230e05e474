package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often screens make false discoveries. The properties give the manual's larger run. */
@Tag("slow")
class ScreenSizeTest {
  private static final int SCREENS = Integer.getInteger("screens", 200);
  private static final int SERIES = Integer.getInteger("screens.series", 12);
  private static final String METHOD = System.getProperty("screens.method", "finite");
  private static final double RATE = 0.05;

  @TempDir static Path folder;

  @ParameterizedTest
  @CsvSource({"40, 40, 0", "60, 60, 0", "250, 250, 0", "1000, 1000, 0", "60, 250, 0", "60, 250, 3"})
  void falseDiscoveriesKeepToTheirRate(int shortest, int rows, int related) throws IOException {
    Random random = new Random(rows + shortest + related);
    double shares = 0;
    long found = 0;
    for (int screen = 0; screen < SCREENS; screen++) {
      List<Map<String, String>> discoveries =
          Run.of(
                  folder,
                  "test engle-granger --pairs --top 40 --threads 1 --format csv --method " + METHOD,
                  panel(random, shortest, rows, related))
              .rows()
              .stream()
              .filter(row -> Double.parseDouble(row.get("q_value")) <= RATE)
              .toList();
      long right =
          discoveries.stream()
              .filter(row -> row.get("regressor").equals(row.get("dependent") + "b"))
              .count();
      shares += (double) (discoveries.size() - right) / Math.max(1, discoveries.size());
      found += right;
    }
    if (System.getProperty("screens") != null) {
      System.out.printf(
          "%d to %d rows: false %.3f, true pairs found %d of %d%n",
          shortest, rows, shares / SCREENS, found, related * SCREENS);
    }
    assertThat(shares / SCREENS).isLessThan(RATE + 3 * Math.sqrt(RATE * (1 - RATE) / SCREENS));
    assertThat(2 * found).isGreaterThanOrEqualTo((long) related * SCREENS);
  }

  /** Walks that start at random. The first few have a partner, with a gap that halves each row. */
  private static Path panel(Random random, int shortest, int rows, int related) throws IOException {
    int walks = SERIES - related;
    int[] starts = random.ints(SERIES, 0, rows - shortest + 1).toArray();
    double[] x = new double[SERIES];
    StringBuilder text = new StringBuilder();
    for (int t = -1; t < rows; t++) {
      for (int i = 0; i < SERIES; i++) {
        x[i] = (i < walks ? 1 : 0.5) * x[i] + random.nextGaussian();
        float value = (float) (i < walks ? x[i] : x[i] + x[i - walks]);
        String name = i < walks ? "s" + i : "s" + (i - walks) + "b";
        text.append(t < 0 ? name : i > 0 && t < starts[i] ? "" : Float.toString(value));
        text.append(i == SERIES - 1 ? '\n' : ',');
      }
    }
    return Files.writeString(folder.resolve("panel.csv"), text);
  }
}
