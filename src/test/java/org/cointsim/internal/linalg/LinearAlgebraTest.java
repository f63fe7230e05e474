package org.cointsim.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearAlgebraTest {
  private static final double[] UNITS = {1, 1, 1, 1, 1};

  private static SimpleMatrix random(int rows, int columns, long seed) {
    Random random = new Random(seed);
    return Matrices.of(rows, columns, (i, j) -> random.nextGaussian());
  }

  private static SimpleMatrix gram(SimpleMatrix x) {
    return x.transpose().mult(x);
  }

  private static void assertSame(SimpleMatrix actual, SimpleMatrix expected) {
    assertThat(actual.minus(expected).normF()).isLessThan(1e-10 * (1 + expected.normF()));
  }

  /** The tallest is factored in several blocks of rows. */
  @ParameterizedTest
  @ValueSource(ints = {4, 30, 2500})
  void aFactorKeepsTheCrossProducts(int rows) {
    SimpleMatrix x = random(rows, 4, rows);
    SimpleMatrix r = Triangular.of(x);

    assertSame(gram(r), gram(x));
    assertThat(r.get(3, 0)).isZero();
    assertSame(r.mult(Triangular.solve(r, gram(x))), gram(x));
    assertSame(gram(Matrices.orthonormal(x)), SimpleMatrix.identity(4));
    assertThat(Triangular.logDeterminant(x))
        .isCloseTo(Math.log(gram(x).determinant()), within(1e-9));
  }

  @Test
  void aRegressionSolvesTheNormalEquations() {
    SimpleMatrix x = random(40, 3, 1);
    SimpleMatrix y = random(40, 2, 2);
    Regression fit = Regression.of(y, x);

    assertSame(fit.coefficients(), gram(x).solve(x.transpose().mult(y)));
    assertSame(gram(fit.residuals()), gram(y.minus(x.mult(fit.coefficients()))));
    assertSame(gram(Regression.of(y, new SimpleMatrix(40, 0)).residuals()), gram(y));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void dependentColumnsAreFoundAtAnyScale(double scale) {
    SimpleMatrix x = random(20, 5, 3);
    assertThat(Triangular.firstDependence(Triangular.of(x), 1e-11)).isEmpty();
    x.insertIntoThis(0, 3, x.getColumn(0).minus(x.getColumn(2)).scale(scale));

    assertThat(Triangular.firstDependence(Triangular.of(x), 1e-11)).containsExactly(0, 2, 3);
    assertThat(Pivots.independentColumns(x)).containsExactly(0, 1, 2, 4);
  }

  @Test
  void aComplementIsOrthogonalAndADualInverts() {
    SimpleMatrix basis = random(5, 2, 4);
    SimpleMatrix square = random(5, 5, 5);

    assertSame(Matrices.complement(basis).transpose().mult(basis), new SimpleMatrix(3, 2));
    assertSame(
        Matrices.complement(basis, new double[] {1, 10, 0.1, 3, 1}).transpose().mult(basis),
        new SimpleMatrix(3, 2));
    assertSame(
        Matrices.dual(square, new double[] {1, 10, 0.1, 3, 1}).transpose().mult(square),
        SimpleMatrix.identity(5));
  }

  @Test
  void pivotsPassOverARowOfZerosAndKeepTheSpan() {
    SimpleMatrix basis = Matrices.scaleRows(random(5, 2, 6), i -> i == 0 ? 0 : 1);
    int[] rows = Pivots.first(basis, UNITS);
    SimpleMatrix normalised = Pivots.withIdentity(basis, rows, UNITS);

    assertThat(rows).containsExactly(1, 2);
    assertThat(Pivots.choose(basis, UNITS, new int[] {0})).isEmpty();
    assertSame(normalised.mult(Matrices.rows(basis, rows)), basis);
  }

  @Test
  void canonicalVariatesHaveTheirCorrelationsAtAnyScale() {
    SimpleMatrix x = random(50, 3, 7);
    SimpleMatrix y = random(50, 2, 8).plus(Matrices.columns(x, 0, 2));
    SimpleMatrix none = new SimpleMatrix(50, 0);
    Canonical found = Canonical.of(y, x, none);
    SimpleMatrix cross = x.transpose().mult(y);
    double[] r = found.correlations();

    assertSame(
        found.xWeights().transpose().mult(cross).mult(found.yWeights()), SimpleMatrix.diag(r));
    assertThat(r[0] * r[0] + r[1] * r[1])
        .isCloseTo(
            gram(y).solve(cross.transpose()).mult(gram(x).solve(cross)).trace(), within(1e-12));
    assertThat(Canonical.of(y, x.mult(SimpleMatrix.diag(1e8, 1, 1e-8)), none).correlations())
        .containsExactly(r, within(1e-12));
  }

  @Test
  void theRoutinesOnColumnsAgreeWithEjml() {
    SimpleMatrix x = random(12, 4, 9);
    double[][] r = new double[4][4];
    double[][] q = Matrices.toRows(x.transpose());
    double[] values = new double[4];
    Columns.factor(Matrices.toRows(x.transpose()), r);
    Columns.divide(q, r);
    Columns.squaredSingularValues(Matrices.toRows(x.transpose()), values);

    assertSame(Matrices.ofRows(r).mult(Matrices.ofRows(q)).transpose(), x);
    assertSame(gram(Matrices.ofRows(q).transpose()), SimpleMatrix.identity(4));
    assertThat(values)
        .containsExactly(
            Arrays.stream(x.svd().getSingularValues()).map(s -> s * s).sorted().toArray(),
            within(1e-11));
  }
}
