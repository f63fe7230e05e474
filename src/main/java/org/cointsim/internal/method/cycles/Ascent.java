package org.cointsim.internal.method.cycles;

import java.util.Optional;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * The end of an iteration that climbs the likelihood. A step is halved until it climbs, and a whole
 * one is doubled for as long as that climbs further.
 *
 * @param beta the last β
 * @param iterations the steps taken
 * @param gradient the gradient there, in standard errors
 */
record Ascent(SimpleMatrix beta, int iterations, double gradient) {
  /** Changes in log det Ω below this are rounding, and the gradient must judge a step instead. */
  private static final double ROUNDING = 1e-13;

  private static final double SHORTEST = 1e-12;
  private static final double LONGEST = 1e6;

  /**
   * Climbs from a start. Throws {@link InvalidInputException} if the gradient does not vanish.
   *
   * @param what the estimator, for that message
   */
  static Ascent from(
      CyclePoint start,
      Function<CyclePoint, CycleSteps.Step> steps,
      Maximiser search,
      String what) {
    CyclePoint point = start;
    CycleSteps.Step step = steps.apply(point);
    int iterations = 0;
    while (!(step.gradient() <= search.tolerance())) {
      Optional<CyclePoint> next =
          iterations < search.maxIterations() && Double.isFinite(step.gradient())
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
                        + Numbers.exact(search.tolerance())
                    : " alpha or beta has lost rank")
                + "; allow more iterations or a wider tolerance, or try another estimator, rank or restriction on beta");
      }
      point = next.get();
      step = steps.apply(point);
      iterations++;
    }
    return new Ascent(point.beta(), iterations, step.gradient());
  }

  private static Optional<CyclePoint> climb(
      CyclePoint point, CycleSteps.Step step, Function<CyclePoint, CycleSteps.Step> steps) {
    for (double length = 1; length > SHORTEST; length /= 2) {
      CyclePoint tried = step.along().apply(length);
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

  private static CyclePoint furthest(CyclePoint whole, CycleSteps.Step step) {
    CyclePoint best = whole;
    for (double length = 2; length < LONGEST; length *= 2) {
      CyclePoint tried = step.along().apply(length);
      if (!(best.logDet() - tried.logDet() > ROUNDING)) {
        break;
      }
      best = tried;
    }
    return best;
  }
}
