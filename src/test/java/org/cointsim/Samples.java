package org.cointsim;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cointsim.data.Series;
import org.cointsim.internal.engine.Block;

/** Data for tests: the examples, and seeded simulations. */
public final class Samples {
  public static final Series DENMARK = Series.read(Path.of("examples/denmark.csv"));
  public static final Series US = Series.read(Path.of("examples/us-macro.csv"));

  /** Hamilton's sample, from 1973-02. */
  public static final Series PPP = Series.read(Path.of("examples/ppp.csv")).slice(1, 202);

  private static final int BURN_IN = 50;

  private Samples() {}

  /** Independent Gaussian random walks, named y1, y2 and so on. */
  public static Series walks(int series, int length, long seed) {
    return vecm(new double[series], new double[series], length, seed);
  }

  /** Δy = α β' y + ε from zero, with independent standard normal ε. */
  public static Series vecm(double[] alpha, double[] beta, int length, long seed) {
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(new Block(seed, 0, 1).stream(0));
    double[][] rows = new double[length][alpha.length];
    for (int t = 1; t < length; t++) {
      double[] last = rows[t - 1];
      double relation = IntStream.range(0, beta.length).mapToDouble(i -> beta[i] * last[i]).sum();
      Arrays.setAll(rows[t], i -> last[i] + alpha[i] * relation + normal.sample());
    }
    return Series.of(IntStream.rangeClosed(1, alpha.length).mapToObj(i -> "y" + i).toList(), rows);
  }

  /** y = x1 + x2 + … + u, for random walks x and AR(1) errors u with standard normal shocks. */
  public static Series relation(int regressors, double root, int length, long seed) {
    Series walks = walks(regressors + 1, length + BURN_IN, seed);
    double[][] all = walks.names().stream().map(walks::column).toArray(double[][]::new);
    double[][] rows = new double[length + BURN_IN][regressors + 1];
    double error = 0;
    for (int t = 1; t < rows.length; t++) {
      error = root * error + all[0][t] - all[0][t - 1];
      rows[t][0] = error;
      for (int i = 1; i <= regressors; i++) {
        rows[t][i] = all[i][t];
        rows[t][0] += all[i][t];
      }
    }
    return Series.of(
            IntStream.rangeClosed(0, regressors).mapToObj(i -> i == 0 ? "y" : "x" + i).toList(),
            rows)
        .slice(BURN_IN, rows.length);
  }

  /** One of the awkward inputs among the tests' resources. */
  public static Series awkward(String name) {
    return Series.read(Path.of("src/test/resources/cases/" + name + ".csv"));
  }

  /** The data with a column added, or replaced if it has the name. */
  public static Series with(Series data, String name, IntToDoubleFunction value) {
    List<String> names = Stream.concat(data.names().stream(), Stream.of(name)).distinct().toList();
    double[][] rows = new double[data.length()][names.size()];
    for (int c = 0; c < names.size(); c++) {
      double[] column =
          names.get(c).equals(name)
              ? IntStream.range(0, rows.length).mapToDouble(value).toArray()
              : data.column(names.get(c));
      for (int t = 0; t < rows.length; t++) {
        rows[t][c] = column[t];
      }
    }
    return Series.of(names, rows);
  }

  /** The data with one column multiplied by a factor. */
  public static Series scaled(Series data, String name, double factor) {
    double[] column = data.column(name);
    return with(data, name, t -> factor * column[t]);
  }

  /** One column of a matrix. */
  public static double[] column(double[][] matrix, int index) {
    return Arrays.stream(matrix).mapToDouble(row -> row[index]).toArray();
  }
}
