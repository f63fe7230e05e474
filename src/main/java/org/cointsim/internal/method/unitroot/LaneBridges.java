package org.cointsim.internal.method.unitroot;

import java.util.List;
import org.cointsim.engine.internal.Block;
import org.cointsim.internal.simulate.Sampler;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Products;
import org.cointsim.internal.simulate.lanes.Reals;
import org.cointsim.internal.simulate.limit.Expansion;
import org.cointsim.internal.simulate.limit.LaneExpansion;
import org.cointsim.internal.simulate.limit.LaneMoments;
import org.cointsim.internal.simulate.limit.Legendre;
import org.cointsim.internal.simulate.limit.VariableDraws;
import org.cointsim.model.EquationCase;
import org.cointsim.table.internal.TableKey;

/** {@link BridgeSquares} on the lane kernels. */
final class LaneBridges implements Sampler {
  private final List<TableKey> keys;
  private final Expansion expansion;
  private final LaneExpansion source;
  private final LaneMoments moments;

  /** V's first three coefficients, and then the statistic. */
  private final int leading;

  private final double[] m;

  LaneBridges(List<TableKey> keys, Expansion expansion) {
    this.keys = keys;
    this.expansion = expansion;
    Arena arena = new Arena();
    source = LaneExpansion.of(expansion, arena, 1);
    moments = new LaneMoments(arena, 1, 1);
    leading = arena.reserve(Expansion.POLYNOMIALS + 1);
    m = arena.allocate();
  }

  @Override
  public void sample(Block block, Sink sink) {
    VariableDraws[] draws = VariableDraws.of(expansion, block, 1);
    int result = leading + Expansion.POLYNOMIALS * Lanes.WIDTH;
    double first = Reals.of(Legendre.link(0));
    double second = Reals.of(Legendre.link(1));
    for (int done = 0; done < block.size(); done += Lanes.WIDTH) {
      source.draw(m, draws);
      source.moments(m, moments);
      for (int c = 0; c < keys.size(); c++) {
        int trend = keys.get(c).deterministic() == EquationCase.TREND ? 1 : 0;
        Lanes.combine(m, leading, 1, moments.level(0), -0.5, moments.increment(0));
        Lanes.combine(m, leading, 1, leading, trend * first, moments.increment(1));
        Lanes.combine(m, leading + Lanes.WIDTH, 1, moments.level(1), -first, moments.increment(0));
        Lanes.combine(
            m,
            leading + 2 * Lanes.WIDTH,
            1,
            moments.level(2),
            -trend * second,
            moments.increment(1));
        moments.copyB(m, result, Expansion.POLYNOMIALS, 1);
        Products.trace(m, result, result, 1, leading, Expansion.POLYNOMIALS);
        sink.accept(c, m, result, Math.min(Lanes.WIDTH, block.size() - done));
      }
    }
  }
}
