package org.cointsim.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.inference.ShippedTables;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Ranges;
import org.jspecify.annotations.Nullable;

/** How the reports name a distribution and say where it came from. */
public final class Sources {
  private Sources() {}

  /**
   * One line for each simulation behind some distributions. If there are more, a line names its
   * cells, and its statistics unless it has them all.
   */
  public static List<String> lines(List<Distribution> rows) {
    Map<Provenance, List<TableKey>> sources = bySource(rows);
    int all = statistics(rows.stream().map(Distribution::key).toList()).size();
    List<String> lines = new ArrayList<>();
    sources.forEach(
        (provenance, keys) ->
            lines.add(
                (sources.size() == 1
                        ? "From "
                        : "Trends "
                            + ranges(keys, Parameter.TRENDS)
                            + ", exogenous "
                            + ranges(keys, Parameter.EXOGENOUS)
                            + (statistics(keys).size() < all
                                ? ", for " + String.join(", ", statistics(keys))
                                : "")
                            + ": from ")
                    + provenance
                    + "."));
    rows.stream()
        .flatMap(row -> row.splitting().stream())
        .distinct()
        .forEach(how -> lines.add("Far tail: " + how + "."));
    return lines;
  }

  /** Likewise for the tables or the bootstrap of a test on data. */
  public static List<String> lines(Inference inference, List<Distribution> tables) {
    return inference.resamples()
        ? List.of(
            "From "
                + Numbers.counted(inference.draws(), "draw")
                + ", seed "
                + inference.seed()
                + ".")
        : lines(tables);
  }

  /** Those lines, after one that says which method they are of, and before some more. */
  public static List<String> paragraph(
      String method, Inference inference, List<Distribution> tables, List<String> more) {
    return Lists.joined(
        List.of("P-values and critical values are " + method + "."),
        lines(inference, tables),
        more);
  }

  /**
   * How often the shipped limits would reject at 5% in the samples of some finite-sample tables.
   * Empty where no limit ships.
   */
  public static List<String> usualSizes(TabulatedTest test, List<Distribution> tables) {
    Map<String, TreeSet<Double>> sizes = new LinkedHashMap<>();
    for (Distribution table : tables) {
      TableKey limit = table.key().at(0, 0);
      for (Parameter each : table.key().own()) {
        limit = each.optional() && !each.equals(Parameter.BREAKS) ? limit.with(each, "0") : limit;
      }
      ShippedTables.find(test, limit)
          .filter(unused -> table.key().sampleSize() > 0)
          .map(shipped -> table.pValue(shipped.criticalValue(0.05)).value())
          .ifPresent(
              size ->
                  sizes
                      .computeIfAbsent(table.key().statistic().name(), name -> new TreeSet<>())
                      .add(Math.rint(1000 * size) / 1000));
    }
    List<String> parts = new ArrayList<>();
    sizes.forEach(
        (name, all) ->
            parts.add(
                Numbers.percent(all.first())
                    + (all.size() > 1 ? " to " + Numbers.percent(all.last()) : "")
                    + " by "
                    + name));
    return parts.isEmpty()
        ? List.of()
        : List.of(
            "In this design the asymptotic 5% test rejects a true null at a rate of "
                + String.join(", ", parts)
                + ".");
  }

  /** Adds a test's method to its JSON, with a bootstrap's draws and seed. */
  public static void addMethod(Map<String, Object> tree, Inference inference) {
    tree.put("method", inference.method());
    if (inference.resamples()) {
      tree.put("replications", inference.draws());
      tree.put("seed", inference.seed());
    }
  }

  /**
   * An empty table for the rows of cells like one: its key's columns, some more, and then its own
   * parameters.
   */
  static Records table(TableKey key, String more) {
    return new Records(
        "test,case,trends,exogenous,sample_size,lags,statistic,"
            + more
            + key.own().stream()
                .map(parameter -> "," + parameter.name())
                .collect(Collectors.joining()));
  }

  /** A row of such a table. */
  static List<@Nullable Object> row(TableKey key, @Nullable Object... more) {
    boolean limit = key.sampleSize() == 0;
    List<@Nullable Object> row =
        new ArrayList<>(
            List.of(
                key.test(),
                key.deterministic(),
                key.column(Parameter.TRENDS),
                key.column(Parameter.EXOGENOUS)));
    Collections.addAll(
        row, limit ? null : key.sampleSize(), limit ? null : key.lags(), key.statistic());
    Collections.addAll(row, more);
    key.own().forEach(parameter -> row.add(key.parameters().get(parameter)));
    return row;
  }

  /** The JSON of a report: the program's version, the simulations, and the CSV's rows. */
  static Map<String, Object> tree(List<Distribution> rows, Records results) {
    Map<String, Object> tree = Report.newTree();
    tree.put("provenance", records(rows));
    tree.put("results", results);
    return tree;
  }

  /** One row for each simulation behind some distributions. */
  public static Records records(List<Distribution> rows) {
    Records sources =
        new Records(
            "trends,exogenous,replications,seed,method,terms,steps,sampler_version,arithmetic");
    bySource(rows)
        .forEach(
            (how, keys) ->
                sources.add(
                    Arrays.asList(
                        ranges(keys, Parameter.TRENDS),
                        ranges(keys, Parameter.EXOGENOUS),
                        how.replications(),
                        how.seed(),
                        how.method(),
                        how.terms() > 0 ? how.terms() : null,
                        how.steps() > 0 ? how.steps() : null,
                        how.samplerVersion(),
                        how.arithmetic())));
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

  private static List<String> statistics(List<TableKey> keys) {
    return keys.stream().map(key -> key.statistic().name()).distinct().toList();
  }

  private static String ranges(List<TableKey> keys, String column) {
    return Ranges.format(keys.stream().map(key -> key.column(column)).toList());
  }
}
