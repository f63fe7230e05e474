package org.cointsim.internal.method.unitroot;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cointsim.engine.internal.Block;
import org.cointsim.internal.simulate.Limit;
import org.cointsim.internal.simulate.Sampler;
import org.cointsim.internal.simulate.limit.Expansion;
import org.cointsim.internal.simulate.limit.Legendre;
import org.cointsim.internal.simulate.limit.PlainMoments;
import org.cointsim.internal.simulate.limit.VariableDraws;
import org.cointsim.model.EquationCase;
import org.cointsim.table.internal.TableKey;

/**
 * The limit of KPSS: ∫ V², where V is W less the integral of dW's projection on the case's
 * polynomials. That integral is a polynomial, so V differs from W only in its first three
 * coefficients, and the rest of ∫ V² is B_3.
 *
 * @param keys the cells
 * @param expansion how W is drawn
 */
record BridgeSquares(List<TableKey> keys, Expansion expansion) implements Sampler {
  static Sampler newSampler(List<TableKey> keys, Expansion expansion, Limit.Route route) {
    return switch (route) {
      case PLAIN -> new BridgeSquares(keys, expansion);
      case LANES -> new LaneBridges(keys, expansion);
      case SINGLE_LANES -> new SingleLaneBridges(keys, expansion);
    };
  }

  @Override
  public void sample(Block block, Sink sink) {
    VariableDraws[] draws = VariableDraws.of(expansion, block, 1);

    for (int left = block.size(); left > 0; left--) {
      PlainMoments moments = PlainMoments.next(expansion, draws);
      for (int c = 0; c < keys.size(); c++) {
        double square =
            moments.b(Expansion.POLYNOMIALS).get(0)
                + leading(c, k -> moments.level(k, 0), k -> moments.increment(k, 0));
        sink.accept(c, new double[] {square}, 0, 1);
      }
    }
  }

  /** The sum of squares of V's first three coefficients, from those of W and dW. */
  private double leading(int cell, IntToDoubleFunction w, IntToDoubleFunction xi) {
    double mean = xi.applyAsDouble(0);
    double slope = keys.get(cell).deterministic() == EquationCase.TREND ? xi.applyAsDouble(1) : 0;
    double first = w.applyAsDouble(0) - mean / 2 + Legendre.link(0) * slope;
    double second = w.applyAsDouble(1) - Legendre.link(0) * mean;
    double third = w.applyAsDouble(2) - Legendre.link(1) * slope;
    return first * first + second * second + third * third;
  }
}
