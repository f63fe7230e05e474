package org.cointsim.internal.method.unitroot;

import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.limit.Expansion;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.simulate.limit.PlainMoments;
import org.cointsim.internal.simulate.limit.VariableDraws;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.EquationCase;

/**
 * The limit of KPSS: ∫ V², where V is W less the integral of dW's projection on the fixed terms.
 * That integral is a piecewise polynomial, so V differs from W only in its first coefficients, and
 * the rest of ∫ V² is B_3.
 *
 * @param keys the cells
 * @param expansion how W is drawn
 */
record BridgeSquares(List<TableKey> keys, Expansion expansion) implements Sampler {
  static Sampler newSampler(List<TableKey> keys, Expansion expansion, Limit.Route route) {
    return switch (route) {
      case PLAIN -> new BridgeSquares(keys, expansion);
      case LANES -> new LaneBridges(keys, expansion);
      case SINGLE_LANES, SINGLE_LANCZOS -> new SingleLaneBridges(keys, expansion);
    };
  }

  /** How many fixed terms each of some cells has. */
  static int[] terms(List<TableKey> keys) {
    return keys.stream()
        .mapToInt(
            key ->
                FixedTerms.of(key)
                    .terms(EquationCases.polynomials((EquationCase) key.deterministic())))
        .toArray();
  }

  /** The coefficients on function k of the integrals of the first functions. */
  static double[] integrals(Expansion expansion, int k, int count) {
    return IntStream.range(0, count).mapToDouble(i -> expansion.integral(k, i)).toArray();
  }

  @Override
  public void sample(Block block, Sink sink) {
    VariableDraws[] draws = VariableDraws.of(expansion, block, 1);
    int[] terms = terms(keys);
    for (int left = block.size(); left > 0; left--) {
      PlainMoments moments = PlainMoments.next(expansion, draws);
      for (int c = 0; c < terms.length; c++) {
        double square = moments.b(expansion.polynomials()).get(0);
        for (int k = 0; k < expansion.polynomials(); k++) {
          double coefficient = moments.level(k, 0);
          for (int i = 0; i < terms[c]; i++) {
            coefficient -= expansion.integral(k, i) * moments.increment(i, 0);
          }
          square += coefficient * coefficient;
        }
        sink.accept(c, new double[] {square}, 0, 1);
      }
    }
  }
}
