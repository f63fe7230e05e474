package org.cointsim.internal.method.pattern;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * The end of an iteration that climbs the likelihood. A step is halved until it climbs, and a whole
 * one is doubled for as long as that climbs further.
 *
 * @param beta the last β
 * @param iterations the steps taken
 * @param gradient the gradient there, in standard errors
 */
public record Ascent(SimpleMatrix beta, int iterations, double gradient) {
  /** Changes in log det Ω below this are rounding, and the gradient must judge a step instead. */
  private static final double ROUNDING = 1e-13;

  private static final double SHORTEST = 1e-12;
  private static final double LONGEST = 1e6;

  /** A value of the parameters. */
  public interface Point {
    /** Its β. */
    SimpleMatrix beta();

    /** log det Ω, for the Ω that is best for its residuals. */
    double logDet();
  }

  /**
   * One step.
   *
   * @param gradient √(g' I⁻¹ g), for the gradient and the information in the parameters that move
   * @param along the point at a multiple of the step
   * @param <P> the points
   */
  public record Step<P>(double gradient, DoubleFunction<P> along) {}

  /**
   * Climbs from a start. Throws {@link InvalidInputException} if the gradient does not vanish.
   *
   * @param what the estimator, for that message
   */
  public static <P extends Point> Ascent from(
      P start, Function<P, Step<P>> steps, double tolerance, int maxIterations, String what) {
    P point = start;
    Step<P> step = steps.apply(point);
    int iterations = 0;
    while (!(step.gradient() <= tolerance)) {
      Optional<P> next =
          iterations < maxIterations && Double.isFinite(step.gradient())
              ? climb(point, step, steps)
              : Optional.empty();
      if (next.isEmpty()) {
        throw new InvalidInputException(
            what
                + " did not converge: after "
                + Numbers.counted(iterations, "iteration")
                + (Double.isFinite(step.gradient())
                    ? " the gradient is "
                        + Numbers.significant(step.gradient(), 2)
                        + " standard errors, above the tolerance of "
                        + Numbers.exact(tolerance)
                    : " alpha or beta has lost rank")
                + "; allow more iterations or a wider tolerance, or try another estimator, rank or restriction on beta");
      }
      point = next.get();
      step = steps.apply(point);
      iterations++;
    }
    return new Ascent(point.beta(), iterations, step.gradient());
  }

  private static <P extends Point> Optional<P> climb(
      P point, Step<P> step, Function<P, Step<P>> steps) {
    for (double length = 1; length > SHORTEST; length /= 2) {
      P tried = step.along().apply(length);
      double gain = point.logDet() - tried.logDet();
      if (gain > ROUNDING) {
        return Optional.of(length < 1 ? tried : furthest(tried, step));
      }
      if (gain >= -ROUNDING && steps.apply(tried).gradient() < step.gradient()) {
        return Optional.of(tried);
      }
    }
    return Optional.empty();
  }

  private static <P extends Point> P furthest(P whole, Step<P> step) {
    P best = whole;
    for (double length = 2; length < LONGEST; length *= 2) {
      P tried = step.along().apply(length);
      if (!(best.logDet() - tried.logDet() > ROUNDING)) {
        break;
      }
      best = tried;
    }
    return best;
  }
}
