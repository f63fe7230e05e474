package org.cointsim.internal.simulate.limit;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Products;
import org.cointsim.internal.simulate.lanes.Reals;

/** The moments of a random walk: sums of the lagged level against the step, and against itself. */
final class LaneRandomWalk extends LaneExpansion {
  private final int draws;
  private final int steps;
  private final double[][] polynomials = new double[Expansion.POLYNOMIALS][];
  private final int levels;

  LaneRandomWalk(RandomWalk walk, Arena arena, int variables) {
    super(walk, arena, variables);
    draws = reserveRows(arena);
    steps = walk.steps();
    Arrays.setAll(polynomials, degree -> Reals.of(walk.polynomial(degree)));
    levels = reserveRows(arena);
  }

  @Override
  int draws(int variable) {
    return draws + variable * stride;
  }

  @Override
  public void moments(double[] m, LaneMoments into) {
    for (int i = 0; i < into.variables; i++) {
      Lanes.laggedSums(m, levels + i * stride, 1.0 / steps, draws + i * stride, steps);
      for (int k = 0; k < Expansion.POLYNOMIALS; k++) {
        Lanes.weightedSum(m, into.level(k) + i * WIDTH, polynomials[k], levels + i * stride);
        Lanes.weightedSum(m, into.increment(k) + i * WIDTH, polynomials[k], draws + i * stride);
      }
    }
    Products.rowProducts(m, product, levels, levels, order, tiles, steps);
    into.setB(m, product, order);
    for (int k = 0; k < Expansion.POLYNOMIALS; k++) {
      Products.addSquare(m, into.b, into.b, -1, into.level(k), into.variables);
    }
    Products.rowProducts(m, product, levels, draws, order, tiles, steps);
    int row = into.columns * WIDTH;
    for (int i = 0; i < into.variables; i++) {
      System.arraycopy(m, product + i * order * WIDTH, m, into.a + i * row, row);
    }
  }
}
