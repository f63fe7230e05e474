package org.cointsim.internal.dgp;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.ejml.simple.SimpleMatrix;

/**
 * The process u_t = Σ A_i u_{t−i} + e_t + Σ M_j e_{t−j}, which starts from zero.
 *
 * @param shocks the law of the standardised shocks
 * @param root the lower Cholesky factor of e's covariance
 * @param ar the matrices A_i
 * @param ma the matrices M_j
 */
record Innovations(Shocks shocks, SimpleMatrix root, List<SimpleMatrix> ar, List<SimpleMatrix> ma)
    implements Serializable {
  Innovations with(Shocks other) {
    return new Innovations(other, root, ar, ma);
  }

  boolean correlated() {
    return !ar.isEmpty() || !ma.isEmpty();
  }

  /** The covariance of u, if it is white noise. */
  Optional<SimpleMatrix> whiteCovariance() {
    return !correlated() && shocks.breaks().isEmpty()
        ? Optional.of(root.mult(root.transpose()))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return (!correlated() ? "" : "VARMA(" + ar.size() + ", " + ma.size() + ") innovations, ")
        + shocks;
  }
}
