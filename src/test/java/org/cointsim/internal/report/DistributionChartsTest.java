package org.cointsim.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cointsim.data.Series;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.Vecm;
import org.cointsim.estimate.VecmFit;
import org.cointsim.inference.JohansenTables;
import org.cointsim.internal.method.vecm.report.VecmCharts;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.table.Distribution;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;
import org.cointsim.table.NullDistribution;
import org.junit.jupiter.api.Test;

class DistributionChartsTest {
  private static final JohansenTables TABLES = JohansenTables.withDefaults();

  @Test
  void aSimulatedDensityIsTheKnownOne() {
    // With a drift and one trend, the trace statistic is χ²(1).
    DensityCurve shape = DensityCurve.of(trace(Case.CONST, 1));
    ChiSquaredDistribution exact = ChiSquaredDistribution.of(1);

    assertThat(shape.hasPole()).isTrue();
    assertThat(shape.densityUpTo(shape.height()))
        .hasSizeGreaterThan(60)
        .allSatisfy(
            point -> assertThat(point.y() / exact.density(point.x())).isCloseTo(1, within(0.02)));
  }

  @Test
  void aNegativeStatisticThatRejectsInItsLowerTailIsDrawnFromLeftToRight() {
    NormalDistribution exact = NormalDistribution.of(-2, 0.8);
    DensityCurve shape = new DensityCurve(exact::inverseCumulativeProbability, 100_000);

    assertThat(shape.rejectsInUpperTail()).isFalse();
    assertThat(shape.densityUpTo(Double.POSITIVE_INFINITY).stream().map(Chart.Point::x).toList())
        .hasSizeGreaterThan(100)
        .isSorted();
    assertThat(shape.densityUpTo(Double.POSITIVE_INFINITY))
        .allSatisfy(
            point -> assertThat(point.y()).isCloseTo(exact.density(point.x()), within(1e-9)));
    assertThat(shape.cumulative())
        .allSatisfy(
            point ->
                assertThat(point.y())
                    .isCloseTo(exact.cumulativeProbability(point.x()), within(1e-9)));
  }

  @Test
  void theShadedRegionHoldsFivePercent() {
    Chart chart = DistributionCharts.against("", 38.85, trace(Case.CONST, 3));
    List<Chart.Point> shaded = chart.lines().get(1).points();
    double area =
        IntStream.range(1, shaded.size())
            .mapToDouble(
                i ->
                    (shaded.get(i).x() - shaded.get(i - 1).x())
                        * (shaded.get(i).y() + shaded.get(i - 1).y())
                        / 2)
            .sum();

    // The curve ends with 0.001 of the probability to go.
    assertThat(area).isCloseTo(0.049, within(0.001));
    assertThat(chart.lines().get(2).points().get(0).x()).isEqualTo(38.85);
  }

  @Test
  void aDistantStatisticIsNamedInsteadOfDrawn() {
    Chart chart = DistributionCharts.against("", new ChiSquaredTest("lr", "", 500, 4));

    assertThat(chart.lines()).noneMatch(line -> line.style() == Chart.Style.MARK);
    assertThat(chart.note()).contains("500", "right");
  }

  @Test
  void theSmallestTableCanBeDrawn() {
    NullDistribution rough =
        TABLES.withReplications(100).simulate(Statistic.TRACE, Case.NONE, 2, 0);

    assertThat(DistributionCharts.against("", 5, rough).lines().get(0).points())
        .hasSizeGreaterThan(20)
        .allMatch(point -> point.y() > 0 && Double.isFinite(point.y()));
  }

  @Test
  void linesDifferInWhateverVaries() {
    List<Chart> byTrends =
        DistributionCharts.of(
            List.of(trace(Case.NONE, 2), trace(Case.NONE, 3), trace(Case.CONST, 2)));
    List<Chart> byCase = DistributionCharts.of(List.of(trace(Case.NONE, 2), trace(Case.CONST, 2)));

    assertThat(byTrends).hasSize(4);
    assertThat(byTrends.get(0).lines())
        .extracting(Chart.Line::label)
        .containsExactly("2 trends", "3 trends");
    assertThat(byCase)
        .extracting(Chart::title)
        .containsExactly(
            "Density: johansen trace, 2 trends", "Distribution function: johansen trace, 2 trends");
    assertThat(byCase.get(0).lines())
        .extracting(Chart.Line::label)
        .containsExactly("case none", "case const");
  }

  @Test
  void aRelationIsBetaTimesTheLevelsOfItsOwnDate() {
    Series data = Series.read(Path.of("examples/denmark.csv"));
    VecmFit fit = Vecm.withDefaults().with(Case.RTREND).fit(data, 1);
    Chart chart = VecmCharts.relations(fit).get(0);
    double[][] beta = fit.beta().values();
    int last = data.length() - 1;
    double expected =
        beta[4][0] * data.length()
            + IntStream.range(0, 4)
                .mapToDouble(i -> beta[i][0] * data.column(data.names().get(i))[last])
                .sum();

    assertThat(chart.ticks()).hasSize(53).endsWith(data.label(last));
    assertThat(chart.lines().get(0).points().get(52).y()).isCloseTo(expected, within(1e-10));
  }

  private static Distribution trace(Case deterministic, int trends) {
    return (Distribution) TABLES.lookup(Statistic.TRACE, deterministic, trends, 0);
  }
}
