package org.cointsim.internal.simulate.limit;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Products;

/**
 * The moment matrices A = ∫ W dW' and B = ∫ W W' of one vector of replications, and the
 * coefficients w_k and ξ_k that take a polynomial out of them or put it back.
 *
 * <p>B is held with all the expansion's polynomials out, as B_3. They make up most of it, so
 * subtracting them would cost digits of its small eigenvalues, on which the statistics depend most.
 */
public final class LaneMoments {
  /** The offset of A, which starts as A_0: {@code variables} rows of {@code columns} elements. */
  public final int a;

  /** The offset of B_3, packed. */
  final int b;

  final int variables;
  final int columns;

  private final int polynomials;
  private final int levels;
  private final int increments;

  /** Reserves the moments of a system, of whose A only the first {@code columns} are needed. */
  public LaneMoments(Expansion expansion, Arena arena, int variables, int columns) {
    polynomials = expansion.polynomials();
    this.variables = variables;
    this.columns = columns;
    a = arena.reserve(variables * columns);
    b = arena.reserve(variables * (variables + 1) / 2);
    levels = arena.reserve(polynomials * variables);
    increments = arena.reserve(polynomials * variables);
  }

  /** The offset of w_k, W's coefficients on polynomial k. */
  public int level(int k) {
    return levels + k * variables * WIDTH;
  }

  /** The offset of ξ_k, dW's coefficients on polynomial k. */
  public int increment(int k) {
    return increments + k * variables * WIDTH;
  }

  /** Sets B_3 from the lower triangle of a square matrix with {@code order} elements to a row. */
  void setB(double[] m, int square, int order) {
    for (int i = 0; i < variables; i++) {
      System.arraycopy(m, square + i * order * WIDTH, m, b + Lanes.packed(i), (i + 1) * WIDTH);
    }
  }

  /** Adds another such matrix to B_3. */
  void addB(double[] m, int square, int order) {
    for (int i = 0; i < variables; i++) {
      Lanes.add(m, b + Lanes.packed(i), 1, square + i * order * WIDTH, i + 1);
    }
  }

  /** Turns A_k into A_{k+1}. */
  public void projectA(double[] m, int k) {
    Products.addOuter(m, a, -1, level(k), increment(k), variables, columns);
  }

  /** Sets the packed matrix {@code to} to the leading block of order n of B_d. */
  public void copyB(double[] m, int to, int d, int n) {
    System.arraycopy(m, b, m, to, Lanes.packed(n));
    for (int k = polynomials - 1; k >= d; k--) {
      Products.addSquare(m, to, to, 1, level(k), n);
    }
  }
}
