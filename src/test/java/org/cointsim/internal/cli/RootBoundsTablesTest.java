package org.cointsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.inference.RootBoundsTest;
import org.cointsim.internal.config.StudyConfig;
import org.cointsim.internal.option.Settings;
import org.cointsim.study.Measurement;
import org.cointsim.study.Study;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tables 1 and 3 of Phillips and Ouliaris (1988), which rest on 5,000 replications. Their roots
 * divide the k ordinates by k − 1, and their R has the uncentred covariance matrix.
 */
@Tag("slow")
class RootBoundsTablesTest {
  private static final int THEIRS = 5000;
  private static final int OURS = 5000;
  private static final int ORDINATES = 41;
  private static final double DIVISOR = ORDINATES / (ORDINATES - 1.0);

  @TempDir Path folder;

  /** The 5% and then the 25% columns, for models 2(a) to 5(c). */
  @Test
  void theRootsOfTableOneA() {
    compareRoots(
        quantiles("1a", "sigma_root_upper_inverted"),
        "2.2308 4.1828 13.4401 1.2406 2.7031 2.9079 2.6340 4.8923 16.0805 1.4494 3.1865 3.4037");
  }

  @Test
  void theRootsOfTableOneB() {
    Terminal silent =
        new Terminal(InputStream.nullInputStream(), System.out, System.err, false, Map.of());
    StudyConfig config =
        StudyCommand.config(Path.of("configs/root-bounds-table-1b.toml"), Settings.NONE, silent);
    List<Measurement> rows =
        config.cells(Optional.empty()).stream()
            .flatMap(
                cell ->
                    Study.of(cell.dgp(), cell.sampleSize() + 1)
                        .withSeed(cell.scenario().hashCode())
                        .withReplications(OURS)
                        .withLevels(0.05, 0.25)
                        .withStatistic("root", RootBoundsTablesTest::uncentredBound)
                        .run()
                        .measurements()
                        .stream()
                        .filter(row -> row.measure().equals("quantile")))
            .toList();

    compareRoots(
        Stream.of(0.05, 0.25)
            .flatMap(level -> rows.stream().filter(row -> row.level().orElseThrow() == level))
            .map(row -> new double[] {row.value().orElseThrow(), row.standardError().orElseThrow()})
            .toList(),
        "1.9253 3.3412 5.6640 1.2540 2.4808 2.2549 2.1788 3.7084 6.1132 1.4410 2.8064 2.5519");
  }

  @ParameterizedTest
  @CsvSource({
    "1a, sigma_, 0.7358 0.5709 0.2226 0.4906 0.1645 0.1051",
    "1b, '', 0.9671 0.8959 1.0422 0.6804 0.5891 0.6084"
  })
  void theRatiosOfTableOne(String table, String prefix, String ratios) {
    List<double[]> ours = quantiles(table, prefix + "ratio_upper_times_n");
    double[] paper = numbers(ratios);

    for (int i = 0; i < paper.length; i++) {
      assertThat(ours.get(i)[0]).isCloseTo(paper[i], within(0.01 + 2 * ours.get(i)[1]));
    }
  }

  @Test
  void tableThree() {
    // The paper has 0.0328 at a = 0.5, b = 2.5, out of line with its neighbours; it is near 0.16.
    double[] paper =
        numbers(
            "0 0 0 .0001 .0802 .4326 .8427  0 0 0 .0032 .16 .5825 .8445  0 0 .0006 .0299 .5268 .8583 .9279");
    List<Map<String, String>> rows =
        Run.of(folder, "study configs/root-bounds-table-3.toml --format csv --replications " + OURS)
            .rows();

    assertThat(rows).hasSameSizeAs(paper);
    for (int i = 0; i < paper.length; i++) {
      double rate = Math.max(paper[i], 1.0 / OURS);
      // The paper's high rates differ from ours by more than simulation error, as the manual says.
      double allowance =
          paper[i] < 0.2
              ? 4 * Math.sqrt(rate * (1 - rate) * (1.0 / THEIRS + 1.0 / OURS))
              : 0.05 + 2 * Double.parseDouble(rows.get(i).get("se"));
      assertThat(Double.parseDouble(rows.get(i).get("value")))
          .isCloseTo(paper[i], within(allowance));
    }
  }

  /**
   * Each root is within four standard errors, and so is their mean, which is under 1% of a root.
   */
  private static void compareRoots(List<double[]> ours, String roots) {
    double[] paper = numbers(roots);
    double gaps = 0;
    double errors = 0;
    assertThat(ours).hasSameSizeAs(paper);
    for (int i = 0; i < paper.length; i++) {
      double gap = DIVISOR * ours.get(i)[0] / paper[i] - 1;
      double error = ours.get(i)[1] / ours.get(i)[0] * Math.sqrt(1 + (double) OURS / THEIRS);
      assertThat(gap).as("root " + paper[i]).isCloseTo(0, within(4 * error));
      gaps += gap / paper.length;
      errors += error / paper.length;
    }
    // The six models are independent, and a model's two quantiles are at most one more.
    double allowance = 4 * errors / Math.sqrt(6);
    assertThat(allowance).isLessThan(0.01);
    assertThat(gaps).isCloseTo(0, within(allowance));
  }

  /**
   * The inverted bound of R's smallest root, with an uncentred covariance matrix. Moving the steps'
   * mean to the highest frequency, where they have almost no power, puts it into the centred one.
   */
  private static double uncentredBound(Series levels) {
    double[][] steps = new double[levels.length() - 1][levels.names().size()];
    for (int i = 0; i < levels.names().size(); i++) {
      double[] y = levels.column(levels.names().get(i));
      double mean = (y[steps.length] - y[0]) / steps.length;
      double highest =
          IntStream.range(0, steps.length)
                  .mapToDouble(t -> (1 - 2 * (t % 2)) * (y[t + 1] - y[t]))
                  .sum()
              / steps.length;
      for (int t = 0; t < steps.length; t++) {
        steps[t][i] = y[t + 1] - y[t] + (1 - 2 * (t % 2)) * (mean - highest);
      }
    }
    return RootBoundsTest.withDefaults()
            .withDifferenced(true)
            .test(Series.of(levels.names(), steps))
            .unitFree()
            .values()[0]
        / (1 - 1.96 / Math.sqrt(ORDINATES));
  }

  /** The values and standard errors of the 5% and then the 25% points. */
  private List<double[]> quantiles(String table, String statistic) {
    List<Map<String, String>> rows =
        Run.of(
                folder,
                "study configs/root-bounds-table-"
                    + table
                    + ".toml --format csv --quantiles 0.05,0.25 --replications "
                    + OURS)
            .rows();
    return Stream.of("0.05", "0.25")
        .flatMap(
            level ->
                rows.stream()
                    .filter(
                        row ->
                            row.get("statistic").equals(statistic)
                                && row.get("level").equals(level)))
        .map(row -> numbers(row.get("value") + " " + row.get("se")))
        .toList();
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" +")).mapToDouble(Double::parseDouble).toArray();
  }
}
