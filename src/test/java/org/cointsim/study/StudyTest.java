package org.cointsim.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cointsim.data.Series;
import org.cointsim.dgp.Dgp;
import org.cointsim.dgp.LinearDgp;
import org.cointsim.inference.Method;
import org.cointsim.internal.engine.Probit;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class StudyTest {
  private static final LinearDgp NOISE = LinearDgp.withRoots(0);

  private static double mean(Series data) {
    return Arrays.stream(data.column("y1")).average().orElseThrow();
  }

  private static Measurement find(
      Study.Result result, String scenario, String procedure, String measure, double level) {
    return result.measurements().stream()
        .filter(
            row ->
                row.scenario().equals(scenario)
                    && row.procedure().equals(procedure)
                    && row.measure().equals(measure)
                    && row.level().orElse(level) == level)
        .findFirst()
        .orElseThrow();
  }

  private static void assertNear(Measurement row, double expected) {
    assertThat(row.value().orElseThrow())
        .as(row.toString())
        .isCloseTo(expected, within(3.5 * row.standardError().orElseThrow()));
  }

  /** The example of docs/reference/api.md. */
  @Test
  void aUserPlugsInAProcessAndAStatistic() {
    record UniformWalk(List<String> names) implements Dgp {
      @Override
      public void generate(RandomGenerator random, double[][] series) {
        double level = 0;
        for (int t = 0; t < series[0].length; t++) {
          level += random.nextDouble(-1, 1);
          series[0][t] = level;
        }
      }
    }

    Study.Result result =
        Study.of(new UniformWalk(List.of("y")), 30)
            .withStatistic("last squared", data -> Math.pow(data.column("y")[29], 2))
            .run();

    assertNear(find(result, "default", "last squared", "mean", 0), 30.0 / 3);
  }

  /** The mean of 25 standard normals is N(0, 1/25), so every measure is known. */
  @Test
  void everyMeasureMeetsItsExactValue() {
    Study.Result result =
        Study.of(NOISE, 25)
            .withAlternative("shifted", NOISE.withIntercept(0.4))
            .withReplications(20_000)
            .withEstimator("estimate", 0.1, StudyTest::mean, data -> 0.2)
            .withEstimator("far", 1e9, data -> 1e9 + mean(data))
            .withTest("oversized", data -> Probit.probability(-10 * mean(data)))
            .withStatistic("statistic", StudyTest::mean)
            .run();
    assertNear(find(result, "default", "estimate", "bias", 0), -0.1);
    assertNear(find(result, "default", "estimate", "rmse", 0), Math.hypot(0.1, 0.2));
    assertNear(
        find(result, "default", "estimate", "coverage", 0.05),
        Probit.probability(1.959964 + 0.5) - Probit.probability(-1.959964 + 0.5));
    assertNear(find(result, "default", "far", "quantile", 0.95), 1e9 + 0.2 * 1.644854);
    assertThat(find(result, "default", "far", "bias", 0).standardError().orElseThrow())
        .isCloseTo(0.2 / Math.sqrt(20_000), withinPercentage(2));
    assertNear(
        find(result, "default", "oversized", "rejection_rate", 0.05),
        Probit.probability(-1.644854 / 2));
    assertNear(
        find(result, "shifted", "oversized", "size_adjusted_power", 0.05),
        Probit.probability(2 - 1.644854));
    assertNear(
        find(result, "shifted", "statistic", "size_adjusted_power", 0.05),
        Probit.probability(2 - 1.644854));
  }

  /**
   * Two like cells have the same binomial error, wherever the critical value falls among the gaps.
   */
  @Test
  void theErrorOfAdjustedPowerCountsTheNullCellsForDiscretePValues() {
    for (int seed = 0; seed < 40; seed++) {
      Study.Result result =
          Study.of(NOISE, 25)
              .withAlternative("same", NOISE)
              .withReplications(400)
              .withSeed(seed)
              .withTest("coarse", data -> Math.ceil(20 * Probit.probability(5 * mean(data))) / 20)
              .run();
      Measurement row = find(result, "same", "coarse", "size_adjusted_power", 0.05);
      double power = row.value().orElseThrow();
      assertThat(row.standardError().orElseThrow())
          .isGreaterThan(1.05 * Math.sqrt(power * (1 - power) / 400));
    }
  }

  @Test
  @Tag("slow")
  void standardErrorsMatchTheSpreadOverSeeds() {
    int seeds = 100;
    List<Study.Result> results =
        IntStream.range(0, seeds)
            .mapToObj(
                seed ->
                    Study.of(NOISE, 1)
                        .withAlternative("shifted", NOISE.withIntercept(2))
                        .withReplications(1000)
                        .withSeed(seed)
                        .withEstimator("estimate", 0.5, StudyTest::mean, data -> 1)
                        .withStatistic("statistic", StudyTest::mean)
                        .run())
            .toList();
    for (int i = 0; i < results.get(0).measurements().size(); i++) {
      int index = i;
      List<Measurement> rows =
          results.stream().map(result -> result.measurements().get(index)).toList();
      double mean =
          rows.stream().mapToDouble(row -> row.value().orElseThrow()).average().orElseThrow();
      double spread =
          Math.sqrt(
              rows.stream().mapToDouble(row -> Math.pow(row.value().orElseThrow() - mean, 2)).sum()
                  / (seeds - 1));
      assertThat(
              rows.stream()
                      .mapToDouble(row -> row.standardError().orElseThrow())
                      .average()
                      .orElseThrow()
                  / spread)
          .as(rows.get(0).toString())
          .isCloseTo(1, within(4 / Math.sqrt(2.0 * seeds)));
    }
  }

  @Test
  void digitsDependNeitherOnThreadsNorOnOtherCellsAndProcedures() {
    Study small =
        Study.of(LinearDgp.randomWalks(3).withStudentT(5), 40)
            .withReplications(333)
            .withJohansen("j", Case.CONST, Lags.inLevels(1), Method.ASYMPTOTIC);
    Study large =
        Study.of(LinearDgp.randomWalks(3).withStudentT(5), 30, 40)
            .withReplications(333)
            .withStatistic("mean", StudyTest::mean)
            .withJohansen("j", Case.CONST, Lags.inLevels(1), Method.ASYMPTOTIC);
    assertThat(large.withThreads(5).run().measurements())
        .containsAll(small.withThreads(1).run().measurements());
  }

  @Test
  void failuresAreCountedAndCanBeReplayed() {
    Study study =
        Study.of(NOISE, 1)
            .withReplications(2000)
            .withStatistic("log", data -> Math.log(mean(data)))
            .withStatistic("never", data -> Double.NaN)
            .withStatistic("mean", StudyTest::mean);
    Study.Result result = study.run();
    assertThat(find(result, "default", "log", "mean", 0).failed())
        .isCloseTo(1000, within((long) (4 * Math.sqrt(500))));
    assertThat(find(result, "default", "mean", "mean", 0).failed()).isZero();
    assertThat(find(result, "default", "never", "mean", 0).value()).isEmpty();
    long first =
        LongStream.iterate(1, i -> i + 1)
            .filter(i -> mean(study.sample("default", 1, i)) < 0)
            .findFirst()
            .orElseThrow();
    assertThat(result.notices().get(0))
        .contains("'log' failed in", "first in replication " + first + ":");
  }

  @Test
  void theSamplesThatAreReplayedAreTheStudys() {
    Study study =
        Study.of(LinearDgp.randomWalks(2), 20)
            .withReplications(95)
            .withStatistic("mean", StudyTest::mean);
    double replayed =
        LongStream.rangeClosed(1, 95)
            .mapToDouble(i -> mean(study.sample("default", 20, i)))
            .average()
            .orElseThrow();
    assertThat(find(study.run(), "default", "mean", "mean", 0).value().orElseThrow())
        .isCloseTo(replayed, within(1e-13));
  }
}
