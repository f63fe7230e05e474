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
import java.util.stream.Stream;
import org.cointsim.internal.simulate.job.TableExperiment;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Arithmetic;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.FarTail;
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
 * @param smallest a level down to which every finite-sample table is followed, or none
 */
public record StandardTables(
    TableCache cache,
    Simulator simulator,
    OptionalLong replications,
    long seed,
    Arithmetic arithmetic,
    boolean earlier,
    Optional<Double> smallest)
    implements TableSource {
  @Override
  public List<Distribution> get(TabulatedTest test, List<TableKey> keys, List<Double> levels) {

    keys.forEach(test::require);
    Map<TableKey, Distribution> found = new HashMap<>();
    Map<TableKey, Integer> decades = new HashMap<>();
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
      decades.put(
          key,
          FarTail.decades(
              key,
              plan.replications(),
              Stream.concat(
                      levels.stream(), smallest.stream().filter(level -> key.sampleSize() > 0))
                  .toList()));
      shipped
          .or(() -> cache.find(test, key, plan, 0, simulator.observer()))
          .ifPresentOrElse(
              row -> found.put(key, row),
              () -> missing.computeIfAbsent(plan, unused -> new LinkedHashSet<>()).add(key));
    }
    missing.forEach(
        (plan, cells) -> simulate(test, cells, plan).forEach(row -> found.put(row.key(), row)));
    return keys.stream()
        .map(
            key ->
                followed(
                    test, Objects.requireNonNull(found.get(key)), decades.getOrDefault(key, 0)))
        .toList();
  }

  private Distribution followed(TabulatedTest test, Distribution row, int decades) {
    if (decades == 0) {
      return row;
    }
    return cache
        .find(test, row.key(), row.provenance(), decades, simulator.observer())
        .orElseGet(
            () -> {
              Distribution whole = simulator.follow(test, row, decades);
              cache.keep(test, List.of(whole), decades, simulator.observer());
              return whole;
            });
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
    cache.keep(test, rows, 0, simulator.observer());
    return rows;
  }
}
