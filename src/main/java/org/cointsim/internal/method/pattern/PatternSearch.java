package org.cointsim.internal.method.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Canonical;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.text.Lists;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;

/**
 * Maximises the likelihood of y = levels β α' + ε in a {@link PatternModel}. A step is one of
 * scoring in β, and then generalised least squares for α. It runs in orthonormal coordinates, so
 * the data's scales do not matter.
 */
public final class PatternSearch {
  private static final double TOLERANCE = 1e-6;
  private static final int MOST_ITERATIONS = 200;

  /** A singular value of columns of length 1 that is below this is zero but for rounding. */
  private static final double NULL = 1e-9;

  /**
   * A maximum, in the data's units.
   *
   * @param beta β in its pattern
   * @param alpha α in its own
   * @param notices a notice if there are other maxima
   */
  public record Found(SimpleMatrix beta, SimpleMatrix alpha, List<String> notices) {}

  /** The parameters in the coordinates. The whitener W has W W' = Ω⁻¹, and ψ gives α. */
  private record Point(
      SimpleMatrix beta,
      SimpleMatrix psi,
      SimpleMatrix residuals,
      SimpleMatrix whitener,
      double logDet)
      implements Ascent.Point {}

  private final PatternModel model;
  private final int observations;
  private final SimpleMatrix y;
  private final SimpleMatrix levels;
  private final SimpleMatrix coordinates;
  private final LinearPattern beta;
  private final LinearPattern alpha;
  private final List<SimpleMatrix> moves;

  /**
   * Takes the differences and the lagged levels, each less its projection on the other regressors.
   */
  public PatternSearch(PatternModel model, SimpleMatrix y, SimpleMatrix levels, int observations) {
    this.model = model;
    this.observations = observations;
    this.y = Matrices.orthonormal(y);
    this.levels = Matrices.orthonormal(levels);
    coordinates = Triangular.of(levels);
    beta = model.beta().transformed(coordinates);
    alpha = model.alpha().transformed(Triangular.inverseRoot(y).transpose());
    moves = model.climbed().transformed(coordinates).orthonormalDirections();
  }

  /**
   * The highest maximum, from starts near Johansen's estimate and near other sets of his
   * eigenvectors.
   */
  public Found highest() {
    int rank = beta.fixed().getNumCols();
    SimpleMatrix vectors = Canonical.of(y, levels, new SimpleMatrix(y.getNumRows(), 0)).xWeights();
    List<SimpleMatrix> starts =
        Stream.concat(
                Stream.of(Matrices.columns(vectors, 0, rank)),
                Maxima.otherSubsets(vectors, rank).stream())
            .map(
                span -> {
                  LinearPattern outside = beta.transformed(Matrices.complement(span).transpose());
                  return beta.at(solve(outside.directions(), outside.fixed().negative()));
                })
            .toList();
    InvalidInputException failure = null;
    for (int first = 0; first < starts.size(); first++) {
      try {
        Maxima maxima =
            Maxima.of(
                climb(starts.get(first)),
                starts.subList(first + 1, starts.size()),
                this::climb,
                end -> -observations / 2.0 * given(end.beta()).logDet(),
                "the restricted model");
        return inPattern(maxima.best(), maxima.notices());
      } catch (InvalidInputException e) {
        failure = e;
      }
    }
    throw new InvalidInputException(
        "the restricted model has no maximum that "
            + starts.size()
            + " starts could find; the data may not identify it, so normalise on other series, or try other restrictions or a lower rank",
        Objects.requireNonNull(failure));
  }

  /** The maximum that one climb reaches from a β in the data's units. */
  public Found from(SimpleMatrix start) {
    return inPattern(climb(coordinates.mult(start)), List.of());
  }

  private Ascent climb(SimpleMatrix start) {
    return Ascent.from(
        given(start), this::step, TOLERANCE, MOST_ITERATIONS, "the restricted estimate");
  }

  private Found inPattern(Ascent end, List<String> notices) {
    SimpleMatrix phi =
        model.climbed().equals(model.beta())
            ? solve(beta.directions(), end.beta().minus(beta.fixed()))
            : beta.nearest(end.beta());
    Point point = given(beta.at(phi));
    if (!(point.logDet() - given(end.beta()).logDet() < TOLERANCE)) {
      throw new InvalidInputException(
          "the maximum cannot be normalised as the pattern asks; normalise on other series");
    }
    return new Found(model.beta().at(phi), model.alpha().at(point.psi()), notices);
  }

  /** The best α for a β, by iterated generalised least squares. */
  private Point given(SimpleMatrix vectors) {
    Point point = at(vectors, SimpleMatrix.identity(y.getNumCols()));
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      Point last = point;
      point = at(vectors, last.whitener());
      if (!(point.residuals().minus(last.residuals()).mult(point.whitener()).normF()
          > TOLERANCE / 10)) {
        break;
      }
    }
    return point;
  }

  private Point at(SimpleMatrix vectors, SimpleMatrix whitener) {
    SimpleMatrix target =
        levels.transpose().mult(y).minus(vectors.mult(alpha.fixed().transpose())).mult(whitener);
    SimpleMatrix psi =
        LinearPattern.weights(
            Lists.map(
                alpha.directions(), change -> vectors.mult(change.transpose().mult(whitener))),
            target);
    SimpleMatrix residuals = y.minus(levels.mult(vectors).mult(alpha.at(psi).transpose()));
    return new Point(
        vectors,
        psi,
        residuals,
        Triangular.inverseRoot(residuals).scale(Math.sqrt(observations)),
        Triangular.logDeterminant(residuals));
  }

  private Ascent.Step<Point> step(Point point) {
    if (!Double.isFinite(point.logDet())) {
      return new Ascent.Step<>(Double.NaN, length -> point);
    }
    List<SimpleMatrix> derivatives =
        PatternModel.derivatives(point.beta(), moves, alpha.at(point.psi()), alpha.directions())
            .stream()
            .map(change -> change.mult(point.whitener()))
            .toList();
    SimpleMatrix target = levels.transpose().mult(point.residuals()).mult(point.whitener());
    SimpleMatrix weights = solve(derivatives, target);
    SimpleMatrix change = LinearPattern.combine(moves, weights, point.beta().createLike());
    return new Ascent.Step<>(
        LinearPattern.combine(derivatives, weights, target.createLike()).normF(),
        length -> at(point.beta().plus(length, change), point.whitener()));
  }

  /**
   * The shortest weights of some matrices, which may be dependent, whose sum is nearest to a
   * target.
   */
  private static SimpleMatrix solve(List<SimpleMatrix> matrices, SimpleMatrix target) {
    if (matrices.isEmpty()) {
      return new SimpleMatrix(0, 1);
    }
    SimpleMatrix columns = Matrices.flattened(target.getNumElements(), matrices);
    double[] lengths =
        Arrays.stream(Matrices.columnLengths(columns))
            .map(length -> length > 0 ? length : 1)
            .toArray();
    SimpleSVD<SimpleMatrix> svd =
        Matrices.of(columns.getNumRows(), lengths.length, (i, j) -> columns.get(i, j) / lengths[j])
            .svd(true);
    SimpleMatrix along =
        svd.getU().transpose().mult(Matrices.flattened(target.getNumElements(), List.of(target)));
    return Matrices.scaleRows(
        svd.getV()
            .mult(
                Matrices.scaleRows(
                    along, k -> svd.getSingleValue(k) > NULL ? 1 / svd.getSingleValue(k) : 0)),
        j -> 1 / lengths[j]);
  }
}
