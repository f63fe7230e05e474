package org.cointsim.internal.method.johansen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankRegressionTest {
  private static void assertSolversAgreeWithTheEstimator(VecmSpec spec, Series data) {
    VecmDesign design = VecmDesign.of(spec, data);
    RankRegression regression = RankRegression.of(design.terms);
    double[][] sample = design.terms.series().stream().map(data::column).toArray(double[][]::new);
    for (Bootstrap.Solver solver :
        List.of(new LaneRanks(regression), regression.newPlainSolver())) {
      double[][] found = new double[9][sample.length];
      solver.solve(Collections.nCopies(9, sample).toArray(double[][][]::new), 9, found);
      assertThat(found[8])
          .as(spec.toString())
          .containsExactly(RankStatistics.increments(design), within(1e-7));
    }
  }

  private static VecmSpec spec(Case deterministic, int lags) {
    return new VecmSpec(deterministic, Lags.inLevels(lags), 1, List.of(), List.of());
  }

  @Test
  void realDataInEveryCase() {
    for (Case deterministic : JohansenCases.ALL) {
      assertSolversAgreeWithTheEstimator(spec(deterministic, 1), Samples.US);
      assertSolversAgreeWithTheEstimator(spec(deterministic, 12), Samples.PPP);
      assertSolversAgreeWithTheEstimator(
          new VecmSpec(
              deterministic,
              Lags.inLevels(3),
              4,
              List.of("blip"),
              List.of(Samples.DENMARK.names().get(1))),
          Samples.with(Samples.DENMARK, "blip", t -> t == 20 ? 1 : 0));
    }
  }

  @ParameterizedTest
  @CsvSource({"1", "2", "5", "13", "30"})
  void systemsOfManySizes(int series) {
    assertSolversAgreeWithTheEstimator(
        spec(Case.RCONST, 2), Samples.walks(series, 40 + 5 * series, series));
  }

  @Test
  void anIllConditionedSampleKeepsItsDigits() {
    Series data = Samples.walks(3, 80, 2);
    double[] first = data.column("y1");
    double[] second = data.column("y2");
    assertSolversAgreeWithTheEstimator(
        spec(Case.NONE, 2), Samples.with(data, "y2", t -> first[t] + 1e-5 * second[t]));
  }

  @Test
  void aSingularSampleIsMarkedAndSparesItsNeighbours() {
    Series data = Samples.walks(2, 30, 4);
    RankRegression regression = RankRegression.of(VecmDesign.of(spec(Case.CONST, 1), data).terms);
    double[][] found = new double[2][2];
    new LaneRanks(regression)
        .solve(
            new double[][][] {
              {data.column("y1"), data.column("y1")}, {data.column("y1"), data.column("y2")}
            },
            2,
            found);
    assertThat(found[0][0]).isNaN();
    assertThat(found[1][0]).isPositive();
  }
}
