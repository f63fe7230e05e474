package org.cointsim.internal.study.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cointsim.data.Series;
import org.cointsim.dgp.LinearDgp;
import org.cointsim.internal.engine.Probit;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.chart.Svg;
import org.cointsim.internal.study.StudyResult;
import org.cointsim.study.Study;
import org.junit.jupiter.api.Test;

class StudyChartsTest {
  private static final LinearDgp NOISE = LinearDgp.withRoots(0);

  @Test
  void aPowerCurveHasTheRatesTheirBandsAndTheNominalLevel() {
    // The first value is standard normal, and the mean of T of them is N(0, 1/T).
    Study study =
        Study.of(NOISE, 40, 10, 20)
            .withReplications(4000)
            .withTest("exact", data -> Probit.probability(data.column("y1")[0]))
            .withEstimator("mean", 0, StudyChartsTest::mean);
    List<Chart> charts = charts(study);
    Chart rates = titled(charts, "Rejection rate at 5%, exact");
    double band = 1.96 * Math.sqrt(0.05 * 0.95 / 4000);

    assertThat(rates.lines().get(0).points())
        .extracting(Chart.Point::x)
        .containsExactly(10.0, 20.0, 40.0);
    assertThat(rates.lines().get(0).points())
        .allSatisfy(
            point -> {
              assertThat(point.y()).isCloseTo(0.05, within(2 * band));
              assertThat(point.error())
                  .isCloseTo(1.96 * Math.sqrt(point.y() * (1 - point.y()) / 4000), within(1e-12));
            });
    assertThat(rates.lines().get(1).points()).extracting(Chart.Point::y).containsExactly(0.05);
    assertThat(titled(charts, "RMSE of mean, mean").lines().get(0).points())
        .allSatisfy(
            point ->
                assertThat(point.y())
                    .isCloseTo(1 / Math.sqrt(point.x()), within(2 * point.error())));
    assertThat(
            titled(charts, "Rejection rate against nominal level, sample_size = 20")
                .lines()
                .get(0)
                .points())
        .hasSizeGreaterThan(4)
        .allSatisfy(point -> assertThat(point.y()).isCloseTo(point.x(), within(2 * point.error())));
  }

  @Test
  void aDensityIsTheKnownOne() {
    List<Chart> charts =
        charts(
            Study.of(NOISE, 4)
                .withReplications(20_000)
                .withStatistic("mean", StudyChartsTest::mean));
    NormalDistribution exact = NormalDistribution.of(0, 0.5);

    // The slope of the quantiles has a standard error of about 1% at the centre.
    assertThat(titled(charts, "Density: mean").lines().get(0).points())
        .hasSizeGreaterThan(100)
        .allSatisfy(
            point ->
                assertThat(point.y())
                    .isCloseTo(exact.density(point.x()), within(0.04 * exact.density(0))));
  }

  @Test
  void lumpsGetNoDensityAndLongTailsAreCut() {
    List<Chart> charts =
        charts(
            Study.of(NOISE, 2)
                .withReplications(20_000)
                .withStatistic("constant", data -> 3)
                .withStatistic("sign", data -> Math.signum(mean(data)))
                .withStatistic("Cauchy", data -> data.column("y1")[0] / data.column("y1")[1]));
    Chart cauchy = titled(charts, "Distribution function: Cauchy");

    assertThat(charts)
        .extracting(Chart::title)
        .containsExactly(
            "Distribution function: constant",
            "Distribution function: sign",
            "Density: Cauchy",
            cauchy.title());
    assertThat(cauchy.note()).isEqualTo("Long tails are cut off.");
    assertThat(cauchy.lines().get(0).points())
        .isNotEmpty()
        .allMatch(point -> Math.abs(point.x()) < 12);
    assertThat(charts)
        .allSatisfy(chart -> assertThat(Svg.of(chart)).doesNotContain("NaN", "Infinity"));
  }

  @Test
  void chartsThatAreLeftOutAreCounted() {
    List<Chart> charts =
        charts(
            Study.of(NOISE, IntStream.rangeClosed(1, 15).toArray())
                .withReplications(20)
                .withTest("half", data -> 0.5));

    assertThat(charts).hasSize(13);
    assertThat(charts.get(12).note()).contains("Left out: 3 more charts");
  }

  private static double mean(Series data) {
    return Arrays.stream(data.column("y1")).average().orElseThrow();
  }

  private static List<Chart> charts(Study study) {
    return new StudyCharts((StudyResult) study.run()).all();
  }

  private static Chart titled(List<Chart> charts, String title) {
    assertThat(charts).extracting(Chart::title).contains(title);
    return charts.stream().filter(chart -> chart.title().equals(title)).findFirst().orElseThrow();
  }
}
