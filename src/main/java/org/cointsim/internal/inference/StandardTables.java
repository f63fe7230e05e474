package org.cointsim.internal.inference;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.cointsim.internal.simulate.job.TableExperiment;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Arithmetic;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Levels;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableKey;

/**
 * Every distribution: the shipped one if there is one, else a cached one, else a new simulation.
 *
 * @param cache where simulated cells are kept
 * @param simulator what simulates them
 * @param replications the replications to simulate, and the least that a shipped cell must have
 * @param seed the seed to simulate from
 * @param arithmetic the precision in which to simulate limits
 * @param earlier whether the shipped tables are those of {@link ShippedTables#EARLIER}
 */
public record StandardTables(
    TableCache cache,
    Simulator simulator,
    OptionalLong replications,
    long seed,
    Arithmetic arithmetic,
    boolean earlier)
    implements TableSource {
  @Override
  public List<Distribution> get(TabulatedTest test, List<TableKey> keys, List<Double> levels) {

    keys.forEach(test::require);
    Map<TableKey, Distribution> found = new HashMap<>();
    Map<Provenance, Set<TableKey>> missing = new LinkedHashMap<>();
    for (TableKey key : keys) {
      Optional<Distribution> shipped =
          ShippedTables.find(test, key, earlier)
              .filter(row -> row.replications() >= replications.orElse(0));
      Provenance plan =
          shipped
              .map(Distribution::provenance)
              .orElseGet(
                  () -> test.in(arithmetic, key, test.planOnDemand(key, replications, seed)));
      levels.forEach(level -> Levels.require(plan.replications(), level));
      shipped
          .or(() -> cache.find(test, key, plan, simulator.observer()))
          .ifPresentOrElse(
              row -> found.put(key, row),
              () -> missing.computeIfAbsent(plan, unused -> new LinkedHashSet<>()).add(key));
    }
    missing.forEach(
        (plan, cells) -> simulate(test, cells, plan).forEach(row -> found.put(row.key(), row)));
    return keys.stream().map(key -> Objects.requireNonNull(found.get(key))).toList();
  }

  /** Simulates and keeps some cells, with all their statistics: the others are soon wanted too. */
  private List<Distribution> simulate(TabulatedTest test, Set<TableKey> cells, Provenance plan) {
    simulator
        .observer()
        .progress(
            cells.iterator().next()
                + (cells.size() == 1 ? " is" : " and " + (cells.size() - 1) + " more are")
                + " not shipped"
                + (replications.isPresent() ? " with enough replications" : "")
                + "; simulating "
                + plan);
    List<TableKey> keys =
        cells.stream()
            .flatMap(
                key ->
                    test.statistics().stream()
                        .filter(other -> other.usual() == key.statistic().usual())
                        .map(key::with))
            .filter(key -> test.gap(key).isEmpty())
            .distinct()
            .toList();
    List<Distribution> rows = simulator.run(new TableExperiment(test, keys, plan));
    cache.keep(test, rows, simulator.observer());
    return rows;
  }
}
