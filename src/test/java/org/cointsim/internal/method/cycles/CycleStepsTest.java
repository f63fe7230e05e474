package org.cointsim.internal.method.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cointsim.estimate.Close.assertClose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cointsim.estimate.Close;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.method.pattern.Ascent;
import org.cointsim.internal.method.pattern.BetaSpace;
import org.cointsim.internal.method.pattern.LinearPattern;
import org.cointsim.internal.method.vecm.Patterns;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.regression.Breaks;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The steps against those that finite differences give. */
class CycleStepsTest {
  private static final VecmDesign DESIGN =
      VecmDesign.of(
          new VecmSpec(Case.CONST, Lags.inLevels(2), 1, List.of(), List.of(), Breaks.NONE),
          Close.simulated(4));
  private static final CycleRegression RAW = CycleRegression.of(DESIGN);
  private static final CycleRegression REGRESSION =
      RAW.orthonormal(Triangular.inverseRoot(RAW.levels()));
  private static final LinearPattern PATTERN =
      Patterns.ofBeta(List.of("1,0,a,b", "0,1,c,-a"), DESIGN.terms, 2);
  private static final SimpleMatrix BETA =
      PATTERN.at(new SimpleMatrix(new double[] {0.3, -0.2, 0.5}));
  private static final BetaSpace SPACE = new BetaSpace(PATTERN.directions(), 3);
  private static final double H = 1e-6;

  /** Equations 7, 8, 10 and 11. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void switchingSolvesTheGradientInBeta(boolean identified) {
    CyclePoint point = REGRESSION.given(BETA, 3);
    Ascent.Step<CyclePoint> step =
        new CycleSteps(REGRESSION, Optional.of(SPACE).filter(unused -> identified))
            .switching(point);
    Function<SimpleMatrix, CyclePoint> moved =
        change ->
            REGRESSION.at(
                BETA.plus(
                    identified ? PATTERN.at(change).minus(PATTERN.fixed()) : part(change, 0, 4, 2)),
                point.xi(),
                point.eta());
    SimpleMatrix expected = moved.apply(scoring(identified ? 3 : 8, moved, step)).beta();
    SimpleMatrix actual = step.along().apply(1).beta();
    assertClose(actual, identified ? expected : Matrices.orthonormal(expected), 1e-6);
  }

  /**
   * Equations 13 and 24, away from stage two's maximum, where every block of the gradient counts.
   */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void newtonSolvesTheGradientInEveryParameter(boolean identified) {
    CyclePoint best = REGRESSION.given(BETA, 3);
    CyclePoint point = REGRESSION.at(BETA, best.xi().plus(0.01), best.eta().minus(0.02));
    Ascent.Step<CyclePoint> step =
        new CycleSteps(REGRESSION, Optional.of(SPACE).filter(unused -> identified)).newton(point);
    int inBeta = identified ? 3 : 4;
    Function<SimpleMatrix, CyclePoint> moved =
        change ->
            REGRESSION.at(
                BETA.plus(
                    identified
                        ? PATTERN.at(change).minus(PATTERN.fixed())
                        : Matrices.complement(BETA).mult(part(change, 0, 2, 2))),
                point.xi().plus(part(change, inBeta, 4, 3)),
                point
                    .eta()
                    .plus(Matrices.complement(point.eta()).mult(part(change, inBeta + 12, 3, 3))));
    SimpleMatrix expected = scoring(inBeta + 21, moved, step);
    assertClose(step.along().apply(1).beta(), moved.apply(expected).beta(), 1e-6);
    // The normalisation of η differs, which changes Θ only in the second order.
    assertClose(
        step.along().apply(H).theta().minus(step.along().apply(-H).theta()).divide(2 * H),
        moved
            .apply(expected.scale(H))
            .theta()
            .minus(moved.apply(expected.scale(-H)).theta())
            .divide(2 * H),
        1e-6);
  }

  /** I⁻¹ g by central differences of the likelihood and the residuals, with the length checked. */
  private static SimpleMatrix scoring(
      int parameters, Function<SimpleMatrix, CyclePoint> moved, Ascent.Step<CyclePoint> step) {
    int t = REGRESSION.observations();
    SimpleMatrix whitener =
        Triangular.inverseRoot(moved.apply(new SimpleMatrix(parameters, 1)).residuals())
            .scale(Math.sqrt(t));
    SimpleMatrix gradient = new SimpleMatrix(parameters, 1);
    List<SimpleMatrix> derivatives = new ArrayList<>();
    for (int k = 0; k < parameters; k++) {
      SimpleMatrix change = Matrices.unitVectors(parameters, new int[] {k}).scale(H);
      CyclePoint up = moved.apply(change);
      CyclePoint down = moved.apply(change.negative());
      gradient.set(k, -t / 2.0 * (up.logDet() - down.logDet()) / (2 * H));
      derivatives.add(up.residuals().minus(down.residuals()).mult(whitener).divide(2 * H));
    }
    SimpleMatrix jacobian = Matrices.flattened(derivatives.get(0).getNumElements(), derivatives);
    SimpleMatrix solved = jacobian.transpose().mult(jacobian).solve(gradient);
    assertThat(step.gradient())
        .isGreaterThan(0.1)
        .isCloseTo(Math.sqrt(gradient.dot(solved)), within(1e-5));
    return solved;
  }

  private static SimpleMatrix part(SimpleMatrix vector, int first, int rows, int columns) {
    return Matrices.of(rows, columns, (i, j) -> vector.get(first + j * rows + i));
  }
}
