package org.cointsim.internal.simulate.limit;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Products;
import org.cointsim.internal.simulate.lanes.Reals;

/**
 * The moments of a {@link Segmented} expansion. A segment of length v adds v A and v² B_3. Its
 * coefficients are ξ_k and v w_k, and the level that W has reached at its start adds to w_0 and to
 * A.
 */
final class LaneSegments extends LaneExpansion {
  private final Segmented expansion;
  private final int variables;
  private final double[][] basis;
  private final LaneExpansion each;
  private final LaneMoments own;

  /** W at the start of a segment. */
  private final int start;

  /** For each variable, its coefficients on all the segments' polynomials. */
  private final int levels;

  private final int increments;

  private VariableDraws[] draws = {};

  LaneSegments(Segmented expansion, Arena arena, int variables) {
    super(expansion, arena, variables);
    this.expansion = expansion;
    this.variables = variables;
    basis = new double[expansion.polynomials()][];
    Arrays.setAll(basis, k -> Reals.of(expansion.basis[k]));
    each = LaneExpansion.of(expansion.each, arena, variables);
    own = new LaneMoments(expansion.each, arena, variables, variables);
    start = arena.reserve(variables);
    levels = arena.reserve(variables * basis.length);
    increments = arena.reserve(variables * basis.length);
  }

  /** The segments share their room, so each is drawn only when its moments are wanted. */
  @Override
  public void draw(double[] m, VariableDraws[] all) {
    draws = all;
  }

  @Override
  int draws(int variable) {
    return each.draws(variable);
  }

  @Override
  public void moments(double[] m, LaneMoments into) {
    Arrays.fill(m, start, start + variables * WIDTH, 0);
    Arrays.fill(m, into.a, into.a + variables * into.columns * WIDTH, 0);
    Arrays.fill(m, into.b, into.b + Lanes.packed(variables), 0);
    for (int j = 0; j < expansion.lengths.length; j++) {
      each.draw(m, Arrays.copyOfRange(draws, j * variables, (j + 1) * variables));
      each.moments(m, own);
      add(m, j, into);
    }
    for (int i = 0; i < variables; i++) {
      for (int k = 0; k < basis.length; k++) {
        Lanes.weightedSum(
            m, into.level(k) + i * WIDTH, basis[k], levels + i * basis.length * WIDTH);
        Lanes.weightedSum(
            m, into.increment(k) + i * WIDTH, basis[k], increments + i * basis.length * WIDTH);
      }
    }
  }

  private void add(double[] m, int segment, LaneMoments into) {
    double length = Reals.of(expansion.lengths[segment]);
    double root = Reals.of(Math.sqrt(expansion.lengths[segment]));
    Lanes.add(m, into.b, length * length, own.b, variables * (variables + 1) / 2);
    Products.addOuter(m, into.a, root, start, own.increment(0), variables, into.columns);
    for (int i = 0; i < variables; i++) {
      Lanes.add(
          m,
          into.a + i * into.columns * WIDTH,
          length,
          own.a + i * variables * WIDTH,
          into.columns);
      int at = (i * basis.length + segment * Expansion.POLYNOMIALS) * WIDTH;
      Lanes.gather(
          m,
          levels + at,
          length,
          own.level(0) + i * WIDTH,
          variables * WIDTH,
          Expansion.POLYNOMIALS);
      Lanes.gather(
          m,
          increments + at,
          1,
          own.increment(0) + i * WIDTH,
          variables * WIDTH,
          Expansion.POLYNOMIALS);
      Lanes.add(m, levels + at, root, start + i * WIDTH, 1);
    }
    Lanes.add(m, start, root, own.increment(0), variables);
  }
}
