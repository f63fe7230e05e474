package org.cointsim.internal.simulate.limit;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Products;
import org.cointsim.internal.simulate.lanes.Reals;

/**
 * The moments of a Legendre expansion, as two matrix products.
 *
 * <p>Only A's antisymmetric part is random beyond ξ_0, and the odd terms alone give it. With P =
 * Σ_{k odd} w_k ξ_k' + c · Im L · Re L', where c is the weight of Im H,
 *
 * <pre>A = (ξ_0 ξ_0' − I) / 2 + P − P'</pre>
 *
 * which halves the work. A row of {@code left} holds the odd w, Im L, the even w and Re L, scaled
 * so that left · left' is B; its first two parts against a row of {@code right} give P.
 */
final class LaneLegendre extends LaneExpansion {
  private final int terms;
  private final int variables;
  private final int odd;
  private final int even;
  private final double[] links;
  private final double leftScale;
  private final double rightScale;
  private final int left;
  private final int right;
  private final int draws;

  /** Each variable's first ξ, which outlive its other draws. */
  private final int leading;

  LaneLegendre(Legendre legendre, Arena arena, int variables) {
    super(legendre, arena, variables);
    this.variables = variables;
    terms = legendre.terms();
    odd = (terms + 2) / 2;
    even = terms + 2 - odd;
    links = Reals.of(legendre.links());
    leftScale = Reals.of(Math.sqrt(legendre.realWeight()));
    rightScale = Reals.of(legendre.imaginaryWeight() / leftScale);
    left = reserveRows(arena);
    right = reserveRows(arena);
    draws = arena.reserve(stride / WIDTH);
    leading = arena.reserve(variables * Expansion.POLYNOMIALS);
  }

  @Override
  int draws(int variable) {
    return draws;
  }

  @Override
  public void moments(double[] m, LaneMoments into) {
    for (int i = 0; i < variables; i++) {
      for (int k = 0; k < Expansion.POLYNOMIALS; k++) {
        System.arraycopy(m, level(i, k), m, into.level(k) + i * WIDTH, WIDTH);
        System.arraycopy(
            m,
            leading + (i * Expansion.POLYNOMIALS + k) * WIDTH,
            m,
            into.increment(k) + i * WIDTH,
            WIDTH);
      }
    }

    computeA(m, into);
    computeB(m, into);
  }

  private void computeA(double[] m, LaneMoments into) {
    Products.rowProducts(m, product, left, right, order, tiles, odd + variables);
    for (int i = 0; i < variables; i++) {
      for (int j = 0; j < into.columns; j++) {
        int at = into.a + (i * into.columns + j) * WIDTH;
        if (i == j) {
          Arrays.fill(m, at, at + WIDTH, -0.5);
        } else {
          Lanes.combine(
              m, at, 1, product + (i * order + j) * WIDTH, -1, product + (j * order + i) * WIDTH);
        }
      }
    }
    Products.addOuter(
        m, into.a, 0.5, into.increment(0), into.increment(0), variables, into.columns);
  }

  private void computeB(double[] m, LaneMoments into) {
    for (int i = 0; i < variables; i++) {
      for (int k = 0; k < Expansion.POLYNOMIALS; k++) {
        Arrays.fill(m, level(i, k), level(i, k) + WIDTH, 0);
      }
    }
    // The odd and the even terms each run from large to small.
    int first = odd + variables + (Reals.SMALL_FIRST ? 0 : even + variables);
    Products.rowProducts(m, product, left, left, order, tiles, first);
    into.setB(m, product, order);
    if (Reals.SMALL_FIRST) {
      int second = left + first * WIDTH;
      Products.rowProducts(m, product, second, second, order, tiles, even + variables);
      into.addB(m, product, order);
    }
  }

  /** Fills row i of {@code left} and {@code right}. What it leaves out stays zero. */
  @Override
  void arrange(double[] m, int i) {
    int xi = draws;
    int kept = Expansion.POLYNOMIALS * WIDTH;
    System.arraycopy(m, xi, m, leading + i * kept, kept);
    Lanes.combine(m, level(i, 0), 0.5, xi, -links[0], xi + WIDTH);
    Lanes.alternateDifferences(m, level(i, 1), xi, links, 0, terms / 2);
    Lanes.alternateDifferences(m, level(i, 2), xi + WIDTH, links, 1, (terms - 1) / 2);
    for (int k = terms; k <= terms + 1; k++) {
      Lanes.gather(m, level(i, k), links[k - 1], xi + (k - 1) * WIDTH, 0, 1);
    }
    int real = xi + (terms + 1) * WIDTH;
    int leftRow = left + i * stride;
    int rightRow = right + i * stride;
    Lanes.gather(m, leftRow + odd * WIDTH, leftScale, real + WIDTH, 2 * WIDTH, i);
    Lanes.gather(m, leftRow + (odd + variables + even) * WIDTH, leftScale, real, 2 * WIDTH, i + 1);
    Lanes.gather(m, rightRow, 1, xi + WIDTH, 2 * WIDTH, (terms + 1) / 2);
    Lanes.gather(m, rightRow + odd * WIDTH, rightScale, real, 2 * WIDTH, i + 1);
  }

  /** The offset of w_k for variable i. */
  private int level(int i, int k) {
    return left + i * stride + (k / 2 + (k % 2 == 1 ? 0 : odd + variables)) * WIDTH;
  }
}
