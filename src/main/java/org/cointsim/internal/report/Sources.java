package org.cointsim.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cointsim.internal.Ranges;
import org.cointsim.internal.Version;
import org.cointsim.internal.report.format.Records;
import org.cointsim.table.internal.Distribution;
import org.cointsim.table.internal.Provenance;
import org.cointsim.table.internal.TableKey;
import org.jspecify.annotations.Nullable;

/** How the reports name a distribution and say where it came from. */
public final class Sources {
  /** The columns that {@link #row} starts with. */
  static final String KEY_COLUMNS = "test,case,trends,exogenous,sample_size,lags,statistic";

  private Sources() {}

  /** One line for each simulation behind some distributions, naming its cells if there are more. */
  public static List<String> lines(List<Distribution> rows) {
    Map<Provenance, List<TableKey>> sources = bySource(rows);
    List<String> lines = new ArrayList<>();
    sources.forEach(
        (provenance, keys) ->
            lines.add(
                (sources.size() == 1
                        ? "From "
                        : "Trends "
                            + ranges(keys, TableKey::trends)
                            + ", exogenous "
                            + ranges(keys, TableKey::exogenous)
                            + ": from ")
                    + provenance
                    + "."));
    return lines;
  }

  /** The key's columns, then some more. */
  static List<@Nullable Object> row(TableKey key, @Nullable Object... more) {
    boolean limit = key.sampleSize() == 0;
    List<@Nullable Object> row =
        new ArrayList<>(List.of(key.test(), key.deterministic(), key.trends(), key.exogenous()));
    row.add(limit ? null : key.sampleSize());
    row.add(limit ? null : key.lags());
    row.add(key.statistic());
    Collections.addAll(row, more);
    return row;
  }

  /** The JSON of a report: the program's version, the simulations, and the CSV's rows. */
  static Map<String, Object> tree(List<Distribution> rows, Records results) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("cointsim_version", Version.current());
    tree.put("provenance", records(rows));
    tree.put("results", results);
    return tree;
  }

  /** One row for each simulation behind some distributions. */
  public static Records records(List<Distribution> rows) {
    Records sources =
        new Records("trends,exogenous,replications,seed,method,terms,steps,sampler_version");
    bySource(rows)
        .forEach(
            (how, keys) ->
                sources.add(
                    Arrays.asList(
                        ranges(keys, TableKey::trends),
                        ranges(keys, TableKey::exogenous),
                        how.replications(),
                        how.seed(),
                        how.method(),
                        how.terms() > 0 ? how.terms() : null,
                        how.steps() > 0 ? how.steps() : null,
                        how.samplerVersion())));
    return sources;
  }

  private static Map<Provenance, List<TableKey>> bySource(List<Distribution> rows) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                Distribution::provenance,
                LinkedHashMap::new,
                Collectors.mapping(Distribution::key, Collectors.toList())));
  }

  private static String ranges(List<TableKey> keys, Function<TableKey, Integer> part) {
    return Ranges.format(keys.stream().map(part).toList());
  }
}
