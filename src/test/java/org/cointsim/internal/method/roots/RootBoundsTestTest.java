package org.cointsim.internal.method.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.inference.RootBoundsTest;
import org.cointsim.internal.engine.Probit;
import org.cointsim.internal.linalg.Matrices;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootBoundsTestTest {
  private static final Series MACRO = Series.read(Path.of("examples/us-macro.csv"));
  private static final RootBoundsTest TEST = RootBoundsTest.withDefaults();

  @Test
  void theWorkedExample() {
    // From an independent NumPy implementation of the paper's formulas, which did not round z.
    RootBoundsTest.Result result = TEST.withZ(Probit.of(0.95)).test(MACRO);
    RootBoundsTest.Bounds ratio = result.unitFree().ratio(1);

    assertThat(result.observations()).isEqualTo(202);
    assertThat(result.ordinates()).isEqualTo(24);
    assertThat(result.unitFree().values())
        .containsExactly(new double[] {0.584164, 1.150815, 2.525128}, within(5e-7));
    assertThat(ratio.value()).isCloseTo(0.137124, within(5e-7));
    assertThat(ratio.lower()).isCloseTo(0.08735, within(5e-6));
    assertThat(ratio.upper()).isCloseTo(0.18690, within(5e-6));
    assertThat(result.decision(1)).isEqualTo(RootBoundsTest.Decision.ACCEPT);
    assertThat(result.notices()).isEmpty();
    assertThat(TEST.test(MACRO).unitFree().ratio(1))
        .isEqualTo(TEST.withZ(1.645).test(MACRO).unitFree().ratio(1));
  }

  @ParameterizedTest
  @CsvSource({
    "40,1,3,true",
    "41,2,20,false",
    "102,4,9,true",
    "203,7,24,false",
    "3001,2,1500,true",
    "200000,2,3,true"
  })
  void theRootsAreThoseOfThePeriodogramSummedTermByTerm(int size, int n, int k, boolean drift) {
    double[][] u = noise(size, n, size);
    SimpleMatrix sum = new SimpleMatrix(n, n);
    for (int s = drift ? 1 : -k; s <= k; s++) {
      SimpleMatrix w = new SimpleMatrix(2, n);
      for (int t = 0; t < size; t++) {
        double angle = 2 * Math.PI * ((long) s * (t + 1) % size) / size;
        for (int i = 0; i < n; i++) {
          w.set(0, i, w.get(0, i) + u[t][i] * Math.cos(angle));
          w.set(1, i, w.get(1, i) + u[t][i] * Math.sin(angle));
        }
      }
      sum = sum.plus(w.transpose().mult(w));
    }
    SimpleMatrix sigma = sum.divide((double) size * (drift ? k : 2 * k + 1));
    SimpleMatrix x = new SimpleMatrix(u);
    SimpleMatrix totals = SimpleMatrix.ones(1, size).mult(x);
    SimpleMatrix covariance =
        x.transpose().mult(x).minus(totals.transpose().mult(totals).divide(size)).divide(size);

    RootBoundsTest.Result result =
        TEST.withOrdinates(k).withDrift(drift).withDifferenced(true).test(series(u));

    assertThat(result.sigma().values()).containsExactly(eigenvalues(sigma), within(1e-9));
    assertThat(result.unitFree().values())
        .containsExactly(eigenvalues(covariance.solve(sigma)), within(1e-9));
  }

  @Test
  void theBoundsOnSeveralRootsFollowThePaper() {
    RootBoundsTest.Roots roots = TEST.withZ(2).withOrdinates(25).test(MACRO).sigma();
    double[] l = roots.values();
    double small = l[0] + l[1];
    double squares = l[0] * l[0] + l[1] * l[1];
    double total = small + l[2];
    double b = Math.sqrt(small * small * l[2] * l[2] + l[2] * l[2] * squares) / (total * total);

    assertThat(roots.sum(2).upper()).isCloseTo(small + 0.4 * Math.sqrt(squares), within(1e-12));
    assertThat(roots.sum(1).lower()).isCloseTo(0.6 * l[0], within(1e-12));
    assertThat(roots.ratio(2).upper()).isCloseTo(small / total + 0.4 * b, within(1e-12));
    assertThat(roots.ratio(2).lower()).isCloseTo(small / total - 0.4 * b, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"1,1e-80", "2,1e-9", "3,1e12", "4,1e80"})
  void unitFreeRootsIgnoreScaleOrderMixingAndDrift(long seed, double scale) {
    double[][] y = cumulated(noise(120, 3, seed));
    double[][] changed =
        IntStream.range(0, y.length)
            .mapToObj(
                t -> new double[] {y[t][2] + 1000 + 7 * t, scale * y[t][0], y[t][1] - 3 * y[t][0]})
            .toArray(double[][]::new);
    RootBoundsTest.Result before = TEST.test(series(y));
    RootBoundsTest.Result after = TEST.test(series(changed));

    assertThat(after.unitFree().values())
        .containsExactly(before.unitFree().values(), within(1e-10));
    // The determinant shows that even Σ's smallest root keeps its digits.
    assertThat(product(after.sigma().values()) / product(before.sigma().values()) / (scale * scale))
        .isCloseTo(1, within(1e-9));
    assertThat(after.sigma().ratio(2).upper()).isBetween(0.0, 1.0);
  }

  @Test
  void theRuleCountsTheRelations() {
    double[][] e = noise(2000, 3, 5);
    double[][] walks = cumulated(noise(2000, 1, 6));
    double[][] y =
        IntStream.range(0, e.length)
            .mapToObj(t -> new double[] {walks[t][0] + e[t][0], walks[t][0] + e[t][1], e[t][2]})
            .toArray(double[][]::new);

    assertThat(TEST.withOrdinates(40).test(series(y)).decision(2))
        .isEqualTo(RootBoundsTest.Decision.REJECT);
    assertThat(TEST.withOrdinates(40).test(series(y)).decision(3))
        .isEqualTo(RootBoundsTest.Decision.ACCEPT);
    assertThat(new RootBoundsTest.Bounds(0.04, 0.02, 0.06).against(0.05))
        .isEqualTo(RootBoundsTest.Decision.INCONCLUSIVE);
  }

  @Test
  void oneSeriesIsTestedForAUnitRoot() {
    double[][] u = noise(3000, 1, 7);

    assertThat(TEST.test(series(u)).decision(1)).isEqualTo(RootBoundsTest.Decision.REJECT);
    assertThat(TEST.test(series(cumulated(u))).decision(1))
        .isEqualTo(RootBoundsTest.Decision.ACCEPT);
    assertThat(TEST.withDifferenced(true).test(series(u)).decision(1))
        .isEqualTo(RootBoundsTest.Decision.ACCEPT);
    assertThatThrownBy(() -> TEST.test(series(u)).unitFree().ratio(1))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void aWholePowerIsNotRoundedDown() {
    assertThat(TEST.test(series(noise(33, 1, 1))).ordinates()).isEqualTo(8);
    assertThat(TEST.withOrdinatePower(1.0 / 3).test(series(noise(1001, 1, 1))).ordinates())
        .isEqualTo(10);
  }

  @Test
  void degenerateColumnsAreNamed() {
    double[][] y = cumulated(noise(50, 2, 8));
    Map<String, IntToDoubleFunction> thirds =
        Map.of(
            "is constant",
            t -> 3,
            "is a straight line",
            t -> 0.1 * t,
            "is collinear",
            t -> y[t][0] - 2 * y[t][1] + t,
            "moves by",
            t -> 1e200 * t * t);

    thirds.forEach(
        (message, third) -> {
          Series data =
              series(
                  IntStream.range(0, y.length)
                      .mapToObj(t -> new double[] {y[t][0], y[t][1], third.applyAsDouble(t)})
                      .toArray(double[][]::new));
          assertThatThrownBy(() -> TEST.test(data))
              .isInstanceOf(InvalidInputException.class)
              .hasMessageContaining("'y2' " + message);
        });
  }

  private static double product(double[] values) {
    return Arrays.stream(values).reduce(1, (a, b) -> a * b);
  }

  private static double[] eigenvalues(SimpleMatrix matrix) {
    return matrix.eig().getEigenvalues().stream()
        .mapToDouble(value -> value.real)
        .sorted()
        .toArray();
  }

  private static double[][] noise(int rows, int columns, long seed) {
    Random random = new Random(seed);
    return Matrices.toRows(Matrices.of(rows, columns, (t, i) -> random.nextGaussian()));
  }

  private static double[][] cumulated(double[][] u) {
    double[][] y = new double[u.length][u[0].length];
    for (int t = 0; t < u.length; t++) {
      for (int i = 0; i < u[t].length; i++) {
        y[t][i] = u[t][i] + (t == 0 ? 0 : y[t - 1][i]);
      }
    }
    return y;
  }

  private static Series series(double[][] rows) {
    return Series.of(IntStream.range(0, rows[0].length).mapToObj(i -> "y" + i).toList(), rows);
  }
}
