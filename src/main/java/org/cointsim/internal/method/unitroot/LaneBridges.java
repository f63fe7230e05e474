package org.cointsim.internal.method.unitroot;

import java.util.Arrays;
import java.util.List;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Products;
import org.cointsim.internal.simulate.lanes.Reals;
import org.cointsim.internal.simulate.limit.Expansion;
import org.cointsim.internal.simulate.limit.LaneExpansion;
import org.cointsim.internal.simulate.limit.LaneMoments;
import org.cointsim.internal.simulate.limit.VariableDraws;
import org.cointsim.internal.table.TableKey;

/** {@link BridgeSquares} on the lane kernels. */
final class LaneBridges implements Sampler {
  private final Expansion expansion;
  private final LaneExpansion source;
  private final LaneMoments moments;

  /** For each cell and each of V's first coefficients, the weights of the ξ that it loses. */
  private final double[][][] weights;

  private final int leading;
  private final int result;
  private final double[] m;

  LaneBridges(List<TableKey> keys, Expansion expansion) {
    this.expansion = expansion;
    int[] terms = BridgeSquares.terms(keys);
    weights = new double[terms.length][expansion.polynomials()][];
    for (int c = 0; c < terms.length; c++) {
      int count = terms[c];
      Arrays.setAll(weights[c], k -> Reals.of(BridgeSquares.integrals(expansion, k, count)));
    }
    Arena arena = new Arena();
    source = LaneExpansion.of(expansion, arena, 1);
    moments = new LaneMoments(expansion, arena, 1, 1);
    leading = arena.reserve(expansion.polynomials());
    result = arena.reserve(1);
    m = arena.allocate();
  }

  @Override
  public void sample(Block block, Sink sink) {
    VariableDraws[] draws = VariableDraws.of(expansion, block, 1);
    int count = expansion.polynomials();
    for (int done = 0; done < block.size(); done += Lanes.WIDTH) {
      source.draw(m, draws);
      source.moments(m, moments);
      for (int c = 0; c < weights.length; c++) {
        for (int k = 0; k < count; k++) {
          Lanes.weightedSum(m, leading + k * Lanes.WIDTH, weights[c][k], moments.increment(0));
        }
        Lanes.add(m, leading, -1, moments.level(0), count);
        moments.copyB(m, result, count, 1);
        Products.trace(m, result, result, 1, leading, count);
        sink.accept(c, m, result, Math.min(Lanes.WIDTH, block.size() - done));
      }
    }
  }
}
