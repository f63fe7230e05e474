package org.cointsim.internal.method.cycles;

import java.io.Serializable;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.internal.text.Complaints;
import org.cointsim.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * How the likelihood of common cycles is maximised.
 *
 * @param estimator the estimator, or null for the quickest that reaches the maximum
 * @param tolerance the gradient at which iterations stop, in standard errors
 * @param maxIterations the iterations after which they fail
 */
public record Maximiser(
    CommonCycles.@Nullable Estimator estimator, double tolerance, int maxIterations)
    implements Serializable {
  /** The defaults. */
  public static final Maximiser DEFAULT = new Maximiser(null, 1e-6, 10_000);

  private static final int MOST_ITERATIONS = 1_000_000;

  public Maximiser {
    if (!(tolerance >= 1e-10 && tolerance <= 0.1)) {
      throw new InvalidInputException(
          "the tolerance must be from 1e-10 to 0.1 standard errors, not "
              + Numbers.exact(tolerance));
    }
    Complaints.requireWithin("the most iterations", maxIterations, 1, MOST_ITERATIONS);
  }

  /** The same search by an estimator. */
  public Maximiser by(CommonCycles.Estimator other) {
    return new Maximiser(other, tolerance, maxIterations);
  }
}
