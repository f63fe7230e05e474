package org.cointsim.internal.simulate.limit;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Normals;
import org.cointsim.internal.simulate.lanes.Products;
import org.cointsim.internal.simulate.lanes.Reals;

/** Turns draws into moment matrices, one vector of replications at a time. */
public abstract sealed class LaneExpansion permits LaneLegendre, LaneRandomWalk, LaneSegments {
  /** The rows of each work matrix: the variables, padded to whole tiles with rows of zeros. */
  final int order;

  /** The doubles from one row of a work matrix to the next. */
  final int stride;

  final int[] tiles;

  /** The offset of a square matrix for products. */
  final int product;

  private final Normals normals = new Normals();

  LaneExpansion(Expansion expansion, Arena arena, int variables) {
    order = Products.padded(variables);
    // An odd number of elements spreads the rows over the cache's sets.
    stride = ((VariableDraws.length(expansion, variables) + 1) | 1) * WIDTH;
    tiles = Products.rows(stride);
    product = arena.reserve(order * order);
  }

  public static LaneExpansion of(Expansion expansion, Arena arena, int variables) {
    if (expansion instanceof Segmented segmented) {
      return new LaneSegments(segmented, arena, variables);
    }
    return expansion instanceof Legendre legendre
        ? new LaneLegendre(legendre, arena, variables)
        : new LaneRandomWalk((RandomWalk) expansion, arena, variables);
  }

  /** Reserves a work matrix. */
  final int reserveRows(Arena arena) {
    return arena.reserve(order * (stride / WIDTH));
  }

  /** Draws the next replications, one for each lane. */
  public void draw(double[] m, VariableDraws[] variables) {
    for (int i = 0; i < variables.length; i++) {
      VariableDraws variable = variables[i];
      normals.reseed(variable.seeds);
      normals.fill(m, draws(i), variable.normals);
      for (int lane = 0, at = draws(i) + variable.normals * WIDTH; lane < WIDTH; lane++) {
        m[at + lane] = Reals.of(variable.diagonal());
      }
      arrange(m, i);
    }
  }

  /** The offset at which a variable's draws are made. */
  abstract int draws(int variable);

  /** Takes in a variable's draws, while they are in the nearest cache. */
  void arrange(double[] m, int variable) {}

  /** Computes the moments of the last draws. */
  public abstract void moments(double[] m, LaneMoments into);
}
