package org.cointsim.internal.method.johansen.sampler;

import java.util.List;
import org.cointsim.model.Statistic;
import org.cointsim.table.internal.TableKey;

/**
 * One statistic to sample.
 *
 * @param shape the matrix that it comes from
 * @param statistic the trace or the largest eigenvalue
 */
record JohansenCell(JohansenShape shape, Statistic statistic) {
  static JohansenCell of(TableKey key) {
    return new JohansenCell(
        JohansenShape.of(key.johansenCase(), key.trends(), key.exogenous()),
        key.johansenStatistic());
  }

  /** The coordinates of the Brownian motion that some of {@code cells} involves. */
  static int variables(List<JohansenCell> cells) {
    return cells.stream().mapToInt(cell -> cell.shape.variables()).max().orElseThrow();
  }
}
