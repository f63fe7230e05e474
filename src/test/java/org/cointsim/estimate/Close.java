package org.cointsim.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.internal.linalg.Matrices;
import org.ejml.simple.SimpleMatrix;

/** Comparisons of matrices, and data as matrices. */
public final class Close {
  private Close() {}

  /** Checks each entry to a share of the expected matrix's largest, or of 1 if that is larger. */
  public static void assertClose(SimpleMatrix actual, SimpleMatrix expected, double tolerance) {
    assertThat(actual.getNumRows()).isEqualTo(expected.getNumRows());
    assertThat(actual.getNumCols()).isEqualTo(expected.getNumCols());
    assertThat(actual.minus(expected).normF())
        .as("%s against %s", actual, expected)
        .isLessThanOrEqualTo(tolerance * Math.max(1, expected.elementMaxAbs()));
  }

  /** Checks that a matrix is zero. */
  public static void assertZero(SimpleMatrix actual, double tolerance) {
    assertClose(actual, actual.createLike(), tolerance);
  }

  /** The estimates. */
  public static SimpleMatrix values(Coefficients coefficients) {
    return Matrices.ofRows(coefficients.values());
  }

  /** The standard errors. */
  public static SimpleMatrix errors(Coefficients coefficients) {
    return Matrices.ofRows(coefficients.standardErrors());
  }

  /** A row for each observation. */
  public static SimpleMatrix matrix(Series series) {
    return Matrices.ofRows(series.names().stream().map(series::column).toArray(double[][]::new))
        .transpose();
  }

  /** Each row but the first, less the one before it. */
  public static SimpleMatrix differences(SimpleMatrix levels) {
    int rows = levels.getNumRows();
    return Matrices.rows(levels, 1, rows).minus(Matrices.rows(levels, 0, rows - 1));
  }

  /** The test with a name. */
  public static ChiSquaredTest named(List<ChiSquaredTest> tests, String name) {
    return tests.stream().filter(test -> test.name().equals(name)).findFirst().orElseThrow();
  }

  /** Checks a test's value and degrees of freedom. */
  public static void assertTest(
      ChiSquaredTest test, double value, int degreesOfFreedom, double tolerance) {
    assertThat(test.value()).isCloseTo(value, within(tolerance));
    assertThat(test.degreesOfFreedom()).isEqualTo(degreesOfFreedom);
  }

  /** Four series with one relation, which the first three adjust to. */
  public static Series simulated(long seed) {
    return Samples.vecm(new double[] {-0.3, 0.2, 0.1, 0}, new double[] {1, -1, 0.5, 0}, 120, seed);
  }
}
