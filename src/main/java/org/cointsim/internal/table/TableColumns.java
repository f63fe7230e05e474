package org.cointsim.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Spelling;

/** Distributions as the columns of a data frame, one group a test, and back. */
final class TableColumns {
  private static final String PROBABILITIES = "probabilities";

  private static final String OWN = "parameters";
  private static final String ARITHMETIC = "arithmetic";
  private static final String FAR_LEVELS = "far_levels";

  private final Datasets datasets;
  private final String prefix;

  private TableColumns(Datasets datasets, String test) {
    this.datasets = datasets;
    this.prefix = test + "/";
  }

  /** The datasets of some distributions, which must share their probabilities. */
  static Datasets encode(List<Distribution> rows) {
    double[] probabilities = rows.get(0).stored().probabilities;
    if (!rows.stream().allMatch(row -> Arrays.equals(row.stored().probabilities, probabilities))) {
      throw new IllegalArgumentException("the rows of one file must share their probabilities");
    }
    Datasets datasets = new Datasets();
    datasets.put(PROBABILITIES, probabilities);
    Lists.grouped(rows, row -> row.key().test())
        .forEach((test, group) -> new TableColumns(datasets, test).put(group));
    return datasets;
  }

  /** A group's distributions, as a test's. Other groups, perhaps unknown here, are left alone. */
  static List<Distribution> decode(Datasets datasets, String group, TableSchema test) {
    if (!datasets.groups().contains(group)) {
      return List.of();
    }
    TableColumns columns = new TableColumns(datasets, group);
    return IntStream.range(0, columns.get("case", String[].class).length)
        .mapToObj(i -> columns.row(test, i))
        .toList();
  }

  /** Whether some rows need the column {@code parameters}, which format 1 does not have. */
  static boolean haveOwnParameters(List<Distribution> rows) {
    return rows.stream().anyMatch(row -> !row.key().own().isEmpty());
  }

  private void put(List<Distribution> rows) {
    put("case", rows.stream().map(r -> r.key().deterministic().toString()).toArray(String[]::new));
    put("statistic", rows.stream().map(r -> r.key().statistic().toString()).toArray(String[]::new));
    Parameter.COLUMNS.forEach(
        column -> put(column, rows.stream().mapToInt(r -> r.key().column(column)).toArray()));
    if (haveOwnParameters(rows)) {
      put(OWN, rows.stream().map(r -> r.key().ownParameters()).toArray(String[]::new));
    }
    put("replications", rows.stream().mapToLong(Distribution::replications).toArray());
    put("seed", rows.stream().mapToLong(Distribution::seed).toArray());
    put("method", rows.stream().map(r -> r.provenance().method()).toArray(String[]::new));
    put("terms", rows.stream().mapToInt(r -> r.provenance().terms()).toArray());
    put("steps", rows.stream().mapToInt(r -> r.provenance().steps()).toArray());
    put("sampler_version", rows.stream().mapToInt(r -> r.provenance().samplerVersion()).toArray());
    if (rows.stream().anyMatch(row -> row.provenance().isSingle())) {
      put(
          ARITHMETIC,
          rows.stream().map(r -> r.provenance().arithmetic().toString()).toArray(String[]::new));
    }
    put("mean", rows.stream().mapToDouble(Distribution::mean).toArray());
    put("variance", rows.stream().mapToDouble(Distribution::variance).toArray());
    put("quantiles", rows.stream().map(r -> r.stored().values).toArray(double[][]::new));
    put("se", rows.stream().map(r -> r.stored().errors).toArray(double[][]::new));
    List<FarTail> tails = rows.stream().flatMap(row -> row.far().stream()).toList();
    if (!tails.isEmpty()) {
      double[] levels = tails.get(0).levels;
      if (tails.stream().filter(tail -> Arrays.equals(tail.levels, levels)).count() < rows.size()) {
        throw new IllegalArgumentException("the rows of one test must share their far levels");
      }
      put(FAR_LEVELS, levels);
      put("far_quantiles", tails.stream().map(tail -> tail.values).toArray(double[][]::new));
      put("far_se", tails.stream().map(tail -> tail.errors).toArray(double[][]::new));
      put("far_runs", tails.stream().mapToInt(tail -> tail.runs).toArray());
    }
  }

  private Distribution row(TableSchema test, int i) {
    TableKey key =
        test.stored(
            get("case", String[].class)[i],
            Parameter.COLUMNS.stream().mapToInt(column -> integer(column, i)).toArray(),
            get("statistic", String[].class)[i],
            datasets.has(prefix + OWN) ? get(OWN, String[].class)[i] : "");
    Provenance provenance =
        new Provenance(
            get("replications", long[].class)[i],
            get("seed", long[].class)[i],
            get("method", String[].class)[i],
            integer("terms", i),
            integer("steps", i),
            integer("sampler_version", i),
            datasets.has(prefix + ARITHMETIC)
                ? Spelling.constant(
                    ARITHMETIC, get(ARITHMETIC, String[].class)[i], List.of(Arithmetic.values()))
                : Arithmetic.DOUBLE);
    Quantiles quantiles =
        new Quantiles(
            datasets.get(PROBABILITIES, double[].class),
            get("quantiles", double[][].class)[i],
            get("se", double[][].class)[i]);
    return new Distribution(
        key,
        provenance,
        quantiles,
        get("mean", double[].class)[i],
        get("variance", double[].class)[i],
        datasets.has(prefix + FAR_LEVELS)
            ? new FarTail(
                get(FAR_LEVELS, double[].class),
                get("far_quantiles", double[][].class)[i],
                get("far_se", double[][].class)[i],
                integer("far_runs", i))
            : null);
  }

  private void put(String column, Object array) {
    datasets.put(prefix + column, array);
  }

  private <T> T get(String column, Class<T> type) {
    return datasets.get(prefix + column, type);
  }

  private int integer(String column, int i) {
    return get(column, int[].class)[i];
  }
}
