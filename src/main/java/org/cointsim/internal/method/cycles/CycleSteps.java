package org.cointsim.internal.method.cycles;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.method.pattern.Ascent;
import org.cointsim.internal.method.pattern.BetaSpace;
import org.cointsim.internal.method.pattern.LinearPattern;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * The steps of Warne's (2008) iterations, for a regression whose levels are orthonormal.
 *
 * <p>Each is an inverse information matrix times a gradient. With the equations whitened by
 * Ω^{−1/2}, that is the regression of the residuals on the derivatives of the fitted values, which
 * QR solves without forming either.
 */
final class CycleSteps {
  /** Keeps a step's regression to about a second. */
  private static final double MOST_WORK = 2e9;

  private final CycleRegression regression;
  private final Optional<BetaSpace> space;

  CycleSteps(CycleRegression regression, Optional<BetaSpace> space) {
    this.regression = regression;
    this.space = space;
  }

  /** Solves (7) or (10) for β, which is (8) or (11), and then repeats stage two. */
  Ascent.Step<CyclePoint> switching(CyclePoint point) {
    SimpleMatrix whitener = whitener(point);
    SimpleMatrix alpha = point.alpha().transpose().mult(whitener);
    SimpleMatrix moments = regression.levels().transpose().mult(point.residuals()).mult(whitener);
    SimpleMatrix change =
        space
            .map(BetaSpace::directions)
            .map(
                all ->
                    LinearPattern.combine(
                        all,
                        LinearPattern.weights(Lists.map(all, each -> each.mult(alpha)), moments),
                        point.beta().createLike()))
            .orElseGet(
                () ->
                    Regression.of(moments.transpose(), alpha.transpose())
                        .coefficients()
                        .transpose());
    return new Ascent.Step<>(
        change.mult(alpha).normF(),
        length -> {
          SimpleMatrix beta = point.beta().plus(length, change);
          return regression.given(
              space.isPresent() ? beta : Matrices.orthonormal(beta), point.xi().getNumCols());
        });
  }

  /**
   * Ahn's step (24), by blocks: the directions of ξ and ψ are projected out in closed form, which
   * leaves a regression for φ alone. β and η are normalised on their present values, so that no
   * normalisation can break down on the way.
   */
  Ascent.Step<CyclePoint> newton(CyclePoint point) {
    SimpleMatrix whitener = whitener(point);
    SimpleMatrix z = regression.regressors(point.beta());
    SimpleMatrix xi = whitener.transpose().mult(point.xi());
    SimpleMatrix cycles = z.mult(point.eta());
    SimpleMatrix onZ = Matrices.orthonormal(z);
    SimpleMatrix onCycles = Matrices.orthonormal(cycles);
    SimpleMatrix onXi = Matrices.orthonormal(xi);
    SimpleMatrix xiProjection = onXi.mult(onXi.transpose());
    UnaryOperator<SimpleMatrix> onTheta =
        m -> {
          SimpleMatrix inSpan = m.mult(xiProjection);
          return onZ.mult(onZ.transpose().mult(inSpan))
              .plus(onCycles.mult(onCycles.transpose().mult(m.minus(inSpan))));
        };

    SimpleMatrix alpha = point.alpha().transpose().mult(whitener);
    SimpleMatrix residuals = point.residuals().mult(whitener);
    List<SimpleMatrix> directions = directions(point);
    SimpleMatrix phi =
        LinearPattern.weights(
            directions.stream()
                .map(direction -> regression.levels().mult(direction).mult(alpha))
                .map(m -> m.minus(onTheta.apply(m)))
                .toList(),
            residuals);
    SimpleMatrix betaChange = LinearPattern.combine(directions, phi, point.beta().createLike());
    SimpleMatrix byBeta = regression.levels().mult(betaChange).mult(alpha);
    SimpleMatrix byTheta = onTheta.apply(residuals.minus(byBeta));

    SimpleMatrix whiteXiChange = Regression.of(byTheta, cycles).coefficients();
    SimpleMatrix byEta = Regression.of(byTheta.minus(cycles.mult(whiteXiChange)), z).coefficients();
    SimpleMatrix etaChange = Regression.of(byEta.transpose(), xi).coefficients().transpose();
    SimpleMatrix xiChange =
        Regression.of(whiteXiChange.transpose(), whitener.transpose()).coefficients();
    return new Ascent.Step<>(
        byBeta.plus(byTheta).normF(),
        length ->
            regression.at(
                point.beta().plus(length, betaChange),
                point.xi().plus(length, xiChange),
                point.eta().plus(length, etaChange)));
  }

  /** The columns of M in vec β = m + M φ, each in the shape of β. */
  private List<SimpleMatrix> directions(CyclePoint point) {
    int rank = point.beta().getNumCols();
    int rows = point.beta().getNumRows();
    int count = space.map(BetaSpace::parameters).orElse(rank * (rows - rank));
    if ((double) point.residuals().getNumElements() * count * Math.max(count, 100) > MOST_WORK) {
      throw new InvalidInputException(
          "this model, with "
              + Numbers.counted(count, "parameter")
              + " in beta, is too large for the one-stage estimator; the iterated one maximises the same likelihood");
    }
    SimpleMatrix outside = Matrices.complement(point.beta());
    return space
        .map(known -> known.identifiedAt(point.beta()))
        .orElseGet(() -> LinearPattern.spanned(point.beta(), outside).directions());
  }

  /** A matrix W with W W' = Ω⁻¹. */
  private SimpleMatrix whitener(CyclePoint point) {
    return Triangular.inverseRoot(point.residuals()).scale(Math.sqrt(regression.observations()));
  }
}
