package org.cointsim.dgp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.Samples;
import org.cointsim.estimate.Vecm;
import org.cointsim.internal.dgp.Draws;
import org.cointsim.internal.dgp.LinearProcess;
import org.cointsim.internal.dgp.Truth;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.study.StudyExperiment;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class LinearDgpTest {
  private static final int LONG = 100_000;

  private static double[][] draw(Dgp dgp, int rows) {
    double[][] series = new double[dgp.names().size()][rows];
    dgp.generate(new Draws(new Block(7, 0, 1), 0), series);
    return series;
  }

  /** The process's standardised shocks, a row for each period. */
  private static double[][] shocks(int width, int rows) {
    Draws random = new Draws(new Block(7, 0, 1), 0);
    return Stream.generate(() -> DoubleStream.generate(random::nextGaussian).limit(width).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }

  private static void assertMean(IntToDoubleFunction value, int from, int to, double expected) {
    double mean = IntStream.range(from, to).mapToDouble(value).average().orElseThrow();
    double variance =
        IntStream.range(from, to)
            .mapToDouble(t -> Math.pow(value.applyAsDouble(t) - mean, 2))
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(expected, within(4 * Math.sqrt(variance / (to - from))));
  }

  /** The library promises only its raw output: this notices a change in its normals. */
  @Test
  void theDrawsArePinned() {
    assertThat(StudyExperiment.VERSION).isEqualTo(1);
    assertThat(draw(LinearDgp.randomWalks(1), 5000)[0][4999])
        .isCloseTo(4.963623223691456, within(1e-9));
    assertThat(draw(LinearDgp.randomWalks(1).withStudentT(5), 5000)[0][4999])
        .isCloseTo(-42.67494220730675, within(1e-9));
  }

  @Test
  void aVarmaFollowsItsEquation() {
    double[][] y =
        draw(
            LinearDgp.randomWalks(2)
                .withCovariance(new double[][] {{4, 2}, {2, 2}})
                .withArma(
                    List.<double[][]>of(new double[][] {{0.5, 0.1}, {0, 0.3}}),
                    List.<double[][]>of(new double[][] {{0, 0}, {0.7, 0}}))
                .withDrift(0, 0),
            9);
    double[][] z = shocks(2, 9);
    for (int t = 2; t < 9; t++) {
      assertThat(y[0][t] - y[0][t - 1])
          .isCloseTo(
              0.5 * (y[0][t - 1] - y[0][t - 2]) + 0.1 * (y[1][t - 1] - y[1][t - 2]) + 2 * z[t][0],
              within(1e-12));
      assertThat(y[1][t] - y[1][t - 1])
          .isCloseTo(
              0.3 * (y[1][t - 1] - y[1][t - 2]) + z[t][0] + z[t][1] + 0.7 * 2 * z[t - 1][0],
              within(1e-12));
    }
  }

  @Test
  void aVecmFollowsItsEquationFromItsStart() {
    LinearDgp dgp =
        LinearDgp.vecm(
                new double[][] {{-0.2}, {0.1}},
                new double[][] {{1}, {-2}},
                List.<double[][]>of(new double[][] {{0.3, 0.1}, {0, 0.2}}))
            .withDrift(0.5, 0)
            .withTrend(0.01, 0)
            .withRelationTerms(new double[] {3}, new double[] {0.2})
            .withInitial(new double[] {1, 2}, new double[] {4, 8});
    double[][] drawn = draw(dgp, 6);
    double[] a = DoubleStream.concat(DoubleStream.of(1, 4), Arrays.stream(drawn[0])).toArray();
    double[] b = DoubleStream.concat(DoubleStream.of(2, 8), Arrays.stream(drawn[1])).toArray();
    for (int t = 1; t <= 6; t++) {
      double relation = a[t] - 2 * b[t] + 3 + 0.2 * (t - 1);
      assertThat(a[t + 1] - a[t])
          .isCloseTo(
              -0.2 * relation
                  + 0.3 * (a[t] - a[t - 1])
                  + 0.1 * (b[t] - b[t - 1])
                  + 0.5
                  + 0.01 * t
                  + shocks(2, 6)[t - 1][0],
              within(1e-12));
    }
  }

  @Test
  void theOtherFormsFollowTheirEquations() {
    double[][] z = shocks(3, 5);
    double[][] triangular =
        draw(
            LinearDgp.triangular(new double[][] {{2, -1}}).withDrift(1, 0).withIntercept(5, 0, 0),
            5);
    assertThat(triangular[0][4])
        .isCloseTo(5 + 2 * triangular[1][4] - triangular[2][4] + z[4][0], within(1e-12));
    assertThat(triangular[1][4] - triangular[1][3]).isCloseTo(1 + z[4][1], within(1e-12));
    double[][] common =
        draw(LinearDgp.commonTrends(new double[][] {{1}, {3}}, new double[] {0, 0.5}), 5);
    assertThat(common[0][4] - common[0][3]).isCloseTo(z[4][0], within(1e-12));
    assertThat(common[1][4]).isCloseTo(3 * common[0][4] + 0.5 * z[4][2], within(1e-12));
    double[][] near = draw(LinearDgp.nearUnitRoots(0, 1, 2), 5);
    assertThat(near[2][4]).isCloseTo((1 - 2.0 / 5) * near[2][3] + z[4][2], within(1e-12));
  }

  @Test
  void aBurnInIsTheStartOfALongerSample() {
    LinearDgp dgp = LinearDgp.randomWalks(2).withDrift(1, 2).withInitial(new double[] {3, 4});
    assertThat(draw(dgp.withBurnIn(7), 5)[1])
        .containsExactly(Arrays.copyOfRange(draw(dgp, 12)[1], 7, 12), within(1e-12));
  }

  /** Fed the fit's own residuals, it must give back the data. */
  @Test
  void aFittedProcessReproducesItsData() {
    for (Case deterministic : JohansenCases.ALL) {
      Vecm model = Vecm.withDefaults().with(deterministic).with(Lags.inLevels(3)).withSeasons(4);
      int rank = deterministic == Case.NONE ? 0 : 1;
      Iterator<Double> residuals =
          Arrays.stream(model.fit(Samples.DENMARK, rank).residuals())
              .flatMapToDouble(Arrays::stream)
              .iterator();
      double[][] series = new double[4][Samples.DENMARK.length() - 3];
      LinearDgp.fitted(model, Samples.DENMARK, rank)
          .withCovariance(Matrices.toRows(SimpleMatrix.identity(4)))
          .generate(
              new RandomGenerator() {
                @Override
                public long nextLong() {
                  throw new UnsupportedOperationException();
                }

                @Override
                public double nextGaussian() {
                  return residuals.next();
                }
              },
              series);
      assertThat(series[0])
          .as(deterministic.toString())
          .containsExactly(
              Samples.DENMARK
                  .slice(3, Samples.DENMARK.length())
                  .column(Samples.DENMARK.names().get(0)),
              within(1e-9));
    }
  }

  @Test
  void shocksHaveTheirMoments() {
    LinearDgp noise = LinearDgp.withRoots(0);
    double[] student = draw(noise.withStudentT(12), LONG)[0];
    assertMean(t -> Math.pow(student[t], 2), 0, LONG, 1);
    assertMean(t -> Math.pow(student[t], 4), 0, LONG, 3 + 6.0 / (12 - 4));
    double[] broken = draw(noise.withVarianceBreak(0.3, 9), 10)[0];
    assertThat(broken[2]).isEqualTo(shocks(1, 4)[2][0]);
    assertThat(broken[3]).isEqualTo(3 * shocks(1, 4)[3][0]);
    double[] garch = draw(noise.withGarch(0.2, 0.7), 3)[0];
    double second = 0.1 + 0.2 * garch[0] * garch[0] + 0.7;
    assertThat(garch[2])
        .isCloseTo(
            Math.sqrt(0.1 + 0.2 * garch[1] * garch[1] + 0.7 * second) * shocks(1, 3)[2][0],
            within(1e-12));
  }

  @Test
  void correlatedInnovationsLeaveOnlyBetaKnown() {
    LinearDgp white =
        LinearDgp.vecm(new double[][] {{-0.2}, {0}}, new double[][] {{1}, {-1}}, List.of());
    assertThat(((LinearProcess) white).truth().alpha()).isPresent();
    Truth truth =
        ((LinearProcess)
                white.withArma(List.of(), List.<double[][]>of(new double[][] {{0.5, 0}, {0, 0.5}})))
            .truth();
    assertThat(truth.alpha()).isEmpty();
    assertThat(truth.beta()).isPresent();
  }
}
