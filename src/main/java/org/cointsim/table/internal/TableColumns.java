package org.cointsim.table.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Distributions as the columns of a data frame, one group a test, and back. */
final class TableColumns {
  private static final String PROBABILITIES = "probabilities";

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
    rows.stream()
        .collect(Collectors.groupingBy(row -> row.key().test()))
        .forEach((test, group) -> new TableColumns(datasets, test).put(group));
    return datasets;
  }

  /** The distributions of one test. Other tests' groups, perhaps unknown here, are left alone. */
  static List<Distribution> decode(Datasets datasets, String test) {
    if (!datasets.groups().contains(test)) {
      return List.of();
    }
    TableColumns columns = new TableColumns(datasets, test);
    return IntStream.range(0, columns.get("case", String[].class).length)
        .mapToObj(i -> columns.row(test, i))
        .toList();
  }

  private void put(List<Distribution> rows) {
    put("case", rows.stream().map(r -> r.key().deterministic().toString()).toArray(String[]::new));
    put("statistic", rows.stream().map(r -> r.key().statistic().toString()).toArray(String[]::new));
    put("trends", rows.stream().mapToInt(r -> r.key().trends()).toArray());
    put("exogenous", rows.stream().mapToInt(r -> r.key().exogenous()).toArray());
    put("sample_size", rows.stream().mapToInt(r -> r.key().sampleSize()).toArray());
    put("lags", rows.stream().mapToInt(r -> r.key().lags()).toArray());
    put("replications", rows.stream().mapToLong(Distribution::replications).toArray());
    put("seed", rows.stream().mapToLong(Distribution::seed).toArray());
    put("method", rows.stream().map(r -> r.provenance().method()).toArray(String[]::new));
    put("terms", rows.stream().mapToInt(r -> r.provenance().terms()).toArray());
    put("steps", rows.stream().mapToInt(r -> r.provenance().steps()).toArray());
    put("sampler_version", rows.stream().mapToInt(r -> r.provenance().samplerVersion()).toArray());
    put("mean", rows.stream().mapToDouble(Distribution::mean).toArray());
    put("variance", rows.stream().mapToDouble(Distribution::variance).toArray());
    put("quantiles", rows.stream().map(r -> r.stored().values).toArray(double[][]::new));
    put("se", rows.stream().map(r -> r.stored().errors).toArray(double[][]::new));
  }

  private Distribution row(String test, int i) {
    TableKey key =
        new TableKey(
            test,
            TableKey.caseNamed(test, get("case", String[].class)[i]),
            integer("trends", i),
            integer("exogenous", i),
            integer("sample_size", i),
            integer("lags", i),
            TableKey.statisticNamed(test, get("statistic", String[].class)[i]));
    Provenance provenance =
        new Provenance(
            get("replications", long[].class)[i],
            get("seed", long[].class)[i],
            get("method", String[].class)[i],
            integer("terms", i),
            integer("steps", i),
            integer("sampler_version", i));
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
        get("variance", double[].class)[i]);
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
