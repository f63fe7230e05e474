package org.cointsim.internal.method.cycles;

import static org.cointsim.estimate.Close.assertClose;
import static org.cointsim.estimate.Close.differences;
import static org.cointsim.estimate.Close.errors;
import static org.cointsim.estimate.Close.matrix;
import static org.cointsim.estimate.Close.values;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cointsim.data.Series;
import org.cointsim.estimate.Close;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.estimate.CycleFit;
import org.cointsim.estimate.Vecm;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.model.Case;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class CycleErrorsTest {
  /** Equations 12 and 16 to 22 as printed, with G and F checked against finite differences. */
  @Test
  void theStandardErrorsAreThoseOfTheInformationMatrix() {
    Series data = Close.simulated(2);
    CycleFit fit =
        CommonCycles.withDefaults().with(Vecm.withDefaults().with(Case.NONE)).fit(data, 1, 2);
    SimpleMatrix levels = matrix(data);
    SimpleMatrix z =
        Matrices.beside(
            Matrices.rows(differences(levels), 0, 118),
            Matrices.rows(levels, 1, 119).mult(values(fit.beta())));
    SimpleMatrix xi = values(fit.xi());
    SimpleMatrix eta = values(fit.eta());
    List<String> names = fit.eta().rowNames();
    SimpleMatrix free =
        Matrices.unitVectors(
            5,
            IntStream.range(0, 5)
                .filter(i -> !fit.etaNormalisedOn().contains(names.get(i)))
                .toArray());
    SimpleMatrix g =
        Matrices.beside(eta.kron(SimpleMatrix.identity(4)), free.kron(xi).mult(commutation(3, 2)));
    assertClose(
        g,
        derivative(
            14,
            change ->
                xi.plus(part(change, 0, 4))
                    .mult(eta.plus(free.mult(part(change, 8, 3))).transpose())),
        1e-7);
    SimpleMatrix omega = values(fit.omega());
    SimpleMatrix covariance =
        g.transpose().mult(z.transpose().mult(z).kron(omega.invert())).mult(g).invert();
    SimpleMatrix roots = covariance.diag().elementPower(0.5);
    assertClose(errors(fit.xi()), part(roots, 0, 4), 1e-8);
    assertClose(errors(fit.eta()), free.mult(part(roots, 8, 3)), 1e-8);
    assertClose(
        vec(errors(fit.theta())),
        g.mult(covariance).mult(g.transpose()).diag().elementPower(0.5),
        1e-8);
    assertClose(
        vec(errors(fit.omega())),
        SimpleMatrix.identity(16)
            .plus(commutation(4, 4))
            .mult(omega.kron(omega))
            .divide(118)
            .diag()
            .elementPower(0.5),
        1e-10);

    assertCofeatures(fit, data, covariance);
  }

  private static void assertCofeatures(CycleFit fit, Series data, SimpleMatrix covariance) {
    SimpleMatrix xi = values(fit.xi());
    int[] carrying = fit.normalisedOn().stream().mapToInt(data.names()::indexOf).toArray();
    SimpleMatrix h = Matrices.unitVectors(4, carrying);
    SimpleMatrix other = Matrices.complement(h);
    UnaryOperator<SimpleMatrix> cofeature =
        loadings ->
            h.minus(
                other
                    .mult(loadings.transpose().mult(other).invert())
                    .mult(loadings.transpose())
                    .mult(h));
    assertClose(values(fit.cofeature()), cofeature.apply(xi), 1e-10);
    SimpleMatrix f =
        cofeature
            .apply(xi)
            .transpose()
            .kron(other.mult(xi.transpose().mult(other).invert()))
            .mult(commutation(4, 2))
            .negative();
    assertClose(f, derivative(8, change -> cofeature.apply(xi.plus(part(change, 0, 4)))), 1e-6);
    assertClose(
        vec(errors(fit.cofeature())),
        f.mult(covariance.extractMatrix(0, 8, 0, 8)).mult(f.transpose()).diag().elementPower(0.5),
        1e-8);
  }

  /** A matrix of two columns from some entries of a vector, column by column. */
  private static SimpleMatrix part(SimpleMatrix vector, int first, int rows) {
    return Matrices.of(rows, 2, (i, j) -> vector.get(first + j * rows + i));
  }

  private static SimpleMatrix vec(SimpleMatrix matrix) {
    return Matrices.flattened(matrix.getNumElements(), List.of(matrix.transpose()));
  }

  private static SimpleMatrix commutation(int m, int n) {
    return Matrices.of(m * n, m * n, (i, j) -> i == j % m * n + j / m ? 1 : 0);
  }

  private static SimpleMatrix derivative(int parameters, UnaryOperator<SimpleMatrix> function) {
    return IntStream.range(0, parameters)
        .mapToObj(k -> Matrices.unitVectors(parameters, new int[] {k}).scale(1e-6))
        .map(step -> vec(function.apply(step).minus(function.apply(step.negative()))).divide(2e-6))
        .reduce(Matrices::beside)
        .orElseThrow();
  }
}
