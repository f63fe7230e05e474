package org.cointsim.internal.method.vecm;

import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.ejml.simple.SimpleMatrix;

/**
 * Asymptotic standard errors in a regression y = x Θ' + ε whose Θ = ξ η' has reduced rank.
 *
 * <p>The inverse of the information matrix is a sum of Kronecker products, which are never formed.
 * So these are Warne's (2008) equations 16, 17 and 22, and Theorem 2 of Gonzalo and Granger (1995),
 * at a cost that is cubic in the series and not in the parameters.
 *
 * @param x the regressors, less their projection on any unrestricted ones
 * @param theta Θ, a row for each equation
 * @param root a matrix R with R'R = Ω
 */
public record RankErrors(SimpleMatrix x, SimpleMatrix theta, SimpleMatrix root) {
  /** Ω^{−1/2} times some columns. */
  public SimpleMatrix whitened(SimpleMatrix columns) {
    return Triangular.inverseRoot(root).transpose().mult(columns);
  }

  /** A root of A (A'Ω⁻¹A)⁻¹ A': what is left of Ω for coefficients that stay in A's span. */
  public SimpleMatrix rootWithin(SimpleMatrix a) {
    return a.mult(Triangular.inverseRoot(whitened(a))).transpose();
  }

  /**
   * The errors of a basis W with W'Θ = 0, which can move only in the {@code free} directions D. The
   * covariance of vec W is W'ΩW ⊗ D (D'Θ x'x Θ'D)⁻¹ D'. Theorem 2 prints the factors in the other
   * order, which is that of W's rows.
   */
  public SimpleMatrix ofNullSpace(SimpleMatrix basis, SimpleMatrix free) {
    SimpleMatrix explained = x.mult(theta.transpose()).mult(free);
    return Matrices.outer(
        Matrices.rowLengths(free.mult(Triangular.inverseRoot(explained))),
        Matrices.columnLengths(root.mult(basis)));
  }

  /** The errors that Θ B would have if the span of ξ were known. */
  public SimpleMatrix withinSpan(SimpleMatrix xi, SimpleMatrix b) {
    return Matrices.outer(
        Matrices.columnLengths(rootWithin(xi)),
        Matrices.rowLengths(b.transpose().mult(Triangular.inverseRoot(x))));
  }

  /** The errors of Θ B that come from estimating that span, which is orthogonal to a basis. */
  public SimpleMatrix ofSpan(SimpleMatrix basis, SimpleMatrix eta, SimpleMatrix b) {
    return Matrices.outer(
        Matrices.rowLengths(root.transpose().mult(Matrices.orthonormal(root.mult(basis)))),
        Matrices.rowLengths(b.transpose().mult(eta).mult(Triangular.inverseRoot(x.mult(eta)))));
  }

  /** The errors of an η that has the identity in some rows; ξ goes with it. */
  public SimpleMatrix ofEta(SimpleMatrix eta, int[] rows, SimpleMatrix xi) {
    SimpleMatrix all = Triangular.inverseRoot(x);
    return Matrices.outer(
        Matrices.rowLengths(all.minus(eta.mult(Matrices.rows(all, rows)))),
        Matrices.rowLengths(Triangular.inverseRoot(whitened(xi))));
  }

  /** The errors of a sum of two independent parts. */
  public static SimpleMatrix together(SimpleMatrix one, SimpleMatrix other) {
    return Matrices.of(
        one.getNumRows(), one.getNumCols(), (i, j) -> Math.hypot(one.get(i, j), other.get(i, j)));
  }
}
