package org.cointsim.internal.method.johansen;

import java.util.List;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.limit.Expansion;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;

/**
 * One statistic to sample.
 *
 * @param shape the matrix that it comes from
 * @param statistic the trace or the largest eigenvalue
 */
public record JohansenCell(JohansenShape shape, Statistic statistic) {
  static JohansenCell of(TableKey key) {
    return new JohansenCell(
        JohansenShape.of(
                (Case) key.deterministic(),
                key.get(TabulatedJohansen.TRENDS),
                key.get(TabulatedJohansen.EXOGENOUS))
            .with(FixedTerms.of(key)),
        key.statistic().equals(TabulatedJohansen.TRACE) ? Statistic.TRACE : Statistic.MAXEIG);
  }

  /** A sampler of the limits of distinct cells, numbered by their places. */
  public static Sampler newSampler(List<TableKey> keys, Expansion expansion, Limit.Route route) {
    List<JohansenCell> cells = keys.stream().map(JohansenCell::of).toList();
    return switch (route) {
      case PLAIN -> new PlainJohansen(expansion, cells);
      case LANES -> new LaneJohansen(expansion, cells);
      case SINGLE_LANES -> new SingleLaneJohansen(expansion, cells);
      case SINGLE_LANCZOS -> new SingleLaneJohansen(expansion, cells, true);
    };
  }

  /** The coordinates of the Brownian motion that some of {@code cells} involves. */
  static int variables(List<JohansenCell> cells) {
    return cells.stream().mapToInt(cell -> cell.shape.variables()).max().orElseThrow();
  }
}
