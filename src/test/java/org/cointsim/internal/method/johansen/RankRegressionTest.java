package org.cointsim.internal.method.johansen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmPlan;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.regression.Breaks;
import org.cointsim.internal.simulate.plan.Roots;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.simulate.plan.Solver;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankRegressionTest {
  private static void assertSolversAgreeWithTheEstimator(VecmSpec spec, Series data) {
    VecmDesign design = VecmDesign.of(spec, data);
    for (boolean vector : List.of(true, false)) {
      VecmPlan vecm = VecmPlan.of(design.terms, false);
      Slot<Roots> slot = vecm.roots();
      Solver solver = new Solver(List.of(new Solver.Part(vecm.plan)), vector);
      solver.start(
          batch(
              Collections.nCopies(8, design.terms.variables.sample()).toArray(double[][][]::new)));
      Roots roots = solver.run(0, 7).get(slot);
      double[] expected = RankStatistics.increments(design);
      assertThat(roots.increments()).as(spec.toString()).containsExactly(expected, within(1e-7));
      assertThat(roots.largest()).isCloseTo(expected[0], within(1e-7));
      assertThat(roots.trace()).isCloseTo(Arrays.stream(expected).sum(), within(1e-6));
    }
  }

  private static VecmSpec spec(Case deterministic, int lags) {
    return new VecmSpec(deterministic, Lags.inLevels(lags), 1, List.of(), List.of(), Breaks.NONE);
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
              List.of(Samples.DENMARK.names().get(1)),
              Breaks.NONE),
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
    VecmPlan vecm = new VecmPlan(spec(Case.CONST, 1), data);
    Slot<Roots> slot = vecm.roots();
    Solver solver = new Solver(List.of(new Solver.Part(vecm.plan)), true);
    solver.start(
        batch(
            new double[][] {data.column("y1"), data.column("y1")},
            new double[][] {data.column("y1"), data.column("y2")}));
    assertThatThrownBy(() -> solver.run(0, 0)).hasMessageContaining("collinear");
    assertThat(solver.run(0, 1).get(slot).largest()).isPositive();
  }

  private static org.cointsim.internal.simulate.plan.Samples batch(double[][]... samples) {
    return org.cointsim.internal.simulate.plan.Samples.of(samples, samples.length);
  }
}
