package org.cointsim.internal.regression;

import org.cointsim.internal.linalg.Matrices;
import org.ejml.simple.SimpleMatrix;

/**
 * A design that is solved for one sample, as the upper triangular factor of its columns. Every
 * statistic is read from this, whether QR or the lane kernels made it. It serves one thread.
 */
public abstract class Solved implements Matrices.Entries {
  private double[] scratch = {};

  /** The columns. */
  public abstract Design design();

  /** T. */
  public abstract int observations();

  /** A statistic. */
  public final double value(Formula formula) {
    return formula.of(design(), this, observations(), scratch());
  }

  /** The coefficients of the first equation. */
  public final double[] coefficients() {
    return design().solve(this, new double[design().regressors()]);
  }

  /** Whether the divisor of {@link Formula#NORMALISED} is positive, as its distribution assumes. */
  public final boolean normalises() {
    return Formula.divisor(design(), this, scratch()) > 0;
  }

  /** The coefficient of the last regressor. */
  public final double lastCoefficient() {
    int y = design().regressors();
    return at(y - 1, y) / at(y - 1, y - 1);
  }

  /** The sum of squares that a column keeps beside the earlier ones, counting back from y. */
  public final double squares(int back) {
    int place = design().regressors() - back;
    return at(place, place) * at(place, place);
  }

  /** A copy of the factor. */
  public final SimpleMatrix factor() {
    return Matrices.of(design().width(), design().width(), this);
  }

  private double[] scratch() {
    if (scratch.length < design().width()) {
      scratch = new double[design().width()];
    }
    return scratch;
  }
}
