package org.cointsim.internal.method.johansen.sampler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cointsim.internal.simulate.finite.Walks;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;
import org.cointsim.model.internal.JohansenCases;
import org.cointsim.table.internal.TableKey;

/**
 * One regression of a finite-sample table.
 *
 * @param columns its columns among those of {@link Walks}
 * @param trace the number of the cell that wants its trace statistic, or −1
 * @param maxeig likewise for its max-eigenvalue statistic
 */
record FiniteTask(Columns columns, int trace, int maxeig) {
  /** The regressions of some cells, by the walks that they share. */
  static Map<Walks, List<FiniteTask>> of(List<TableKey> keys) {
    int variables = keys.stream().mapToInt(TableKey::variables).max().orElseThrow();
    Map<Walks, List<FiniteTask>> tasks = new LinkedHashMap<>();
    for (TableKey key : keys.stream().map(cell -> cell.with(Statistic.TRACE)).distinct().toList()) {
      Walks walks = new Walks(variables, key.sampleSize(), key.lags());
      tasks
          .computeIfAbsent(walks, unused -> new ArrayList<>())
          .add(
              new FiniteTask(
                  columns(key, walks),
                  keys.indexOf(key),
                  keys.indexOf(key.with(Statistic.MAXEIG))));
    }
    return tasks;
  }

  /**
   * The modelled walks come first. Where a drift dominates, the first walk's level is the next
   * polynomial, and the drift in its differences is taken out by the unrestricted terms.
   */
  static Columns columns(TableKey key, Walks walks) {
    Case deterministic = key.johansenCase();
    int unrestricted = JohansenCases.unrestrictedTerms(deterministic);
    boolean drifts = deterministic == Case.CONST || deterministic == Case.TREND;
    int all = key.variables();
    IntStream.Builder columns = IntStream.builder();
    IntStream.range(0, unrestricted).forEach(columns);
    IntStream.range(key.trends(), all).forEach(walk -> columns.add(walks.difference(walk, 0)));
    for (int walk = 0; walk < all; walk++) {
      for (int lag = 1; lag < key.lags(); lag++) {
        columns.add(walks.difference(walk, lag));
      }
    }
    boolean restricted = JohansenCases.hasRestrictedTerm(deterministic);
    if (drifts || restricted) {
      columns.add(unrestricted);
    }
    IntStream.range(drifts ? 1 : 0, all).map(walks::level).forEach(columns);
    IntStream.range(0, key.trends()).forEach(walk -> columns.add(walks.difference(walk, 0)));
    return new Columns(columns.build().toArray(), restricted ? all + 1 : all, key.trends());
  }
}
