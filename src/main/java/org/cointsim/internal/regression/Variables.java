package org.cointsim.internal.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.data.internal.Derived;
import org.cointsim.estimate.Decomposition;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.linalg.internal.Matrices;
import org.cointsim.linalg.internal.Triangular;
import org.ejml.simple.SimpleMatrix;

/** The data of a VECM, sorted into their roles and checked. */
public final class Variables {
  private static final int MOST_SERIES = 100;

  /** Differences that others explain to this share of their length differ only by rounding. */
  private static final double COLLINEAR = 1e-6;

  /** Variances of values outside this range would not fit a double. */
  private static final double LARGEST = 1e100;

  public final Series data;
  public final List<String> modelled;
  public final List<String> exogenous;
  public final List<String> dummyNames;

  /** The names of the modelled and then the weakly exogenous series. */
  public final List<String> names;

  /** The values of {@link #names}. */
  public final double[][] levels;

  public final double[][] dummies;

  public Variables(VecmSpec spec, Series data) {
    this.data = data;
    List<String> named =
        Stream.concat(spec.weaklyExogenous().stream(), spec.dummies().stream()).toList();
    List<String> others =
        named.isEmpty() ? named : data.select(named.toArray(String[]::new)).names();
    exogenous = others.subList(0, spec.weaklyExogenous().size());
    dummyNames = others.subList(exogenous.size(), others.size());
    modelled = data.names().stream().filter(name -> !others.contains(name)).toList();
    names = Stream.concat(modelled.stream(), exogenous.stream()).toList();
    if (modelled.isEmpty() || names.size() > MOST_SERIES) {
      throw new InvalidInputException(
          "a model takes from 1 to "
              + MOST_SERIES
              + " series, at least one of them modelled, not "
              + modelled.size()
              + " modelled and "
              + exogenous.size()
              + " weakly exogenous; choose them with --columns");
    }
    levels = names.stream().map(data::column).toArray(double[][]::new);
    dummies = dummyNames.stream().map(data::column).toArray(double[][]::new);
  }

  /** The values of {@link #names}, with a row for each observation. */
  public SimpleMatrix levelMatrix() {
    return Matrices.of(data.length(), levels.length, (t, i) -> levels[i][t]);
  }

  /**
   * Splits the series into some transitory parts and the rest.
   *
   * @param first the index in the data of the parts' first row
   * @param kind what a factor is called
   * @param factors gives the factors, from the permanent parts
   */
  public Decomposition split(
      int first, SimpleMatrix transitory, String kind, UnaryOperator<SimpleMatrix> factors) {
    SimpleMatrix permanent =
        Matrices.of(
            transitory.getNumRows(),
            levels.length,
            (t, i) -> levels[i][first + t] - transitory.get(t, i));
    SimpleMatrix common = factors.apply(permanent);
    return new Decomposition(
        dated(first, Estimates.numbered(kind, common.getNumCols()), common),
        dated(first, names, permanent),
        dated(first, names, transitory));
  }

  private Series dated(int first, List<String> columns, SimpleMatrix values) {
    return Derived.of(data, first, columns, Matrices.toRows(values.transpose()));
  }

  /** Refuses series that no case could model. There must be more rows than series. */
  public void requireIndependent() {
    for (int i = 0; i < levels.length; i++) {
      requireVarying(names.get(i), levels[i]);
    }
    for (int i = 0; i < dummies.length; i++) {
      requireVarying(dummyNames.get(i), dummies[i]);
    }
    SimpleMatrix steps =
        Triangular.of(
            data.length() - 1,
            1 + levels.length,
            (t, j) -> j == 0 ? 1 : levels[j - 1][t + 1] - levels[j - 1][t]);
    List<String> dependent =
        Arrays.stream(Triangular.firstDependence(steps, COLLINEAR))
            .filter(j -> j > 0)
            .mapToObj(j -> "'" + names.get(j - 1) + "'")
            .toList();
    if (dependent.size() == 1) {
      throw new InvalidInputException(
          "column "
              + dependent.get(0)
              + " is a straight line in every row, like an index or a trend; leave it out with --columns, and fit a trend with --case");
    }
    if (!dependent.isEmpty()) {
      throw new InvalidInputException(
          "columns "
              + String.join(", ", dependent)
              + " are collinear: in every row one is a combination of the others, up to a constant or a trend; leave one out with --columns");
    }
  }

  public static void requireVarying(String name, double[] values) {
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new InvalidInputException(
          "'" + name + "' is too large to compute; rescale the vector or the series");
    }
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      throw new InvalidInputException(
          "column '"
              + name
              + "' is constant: it is "
              + Numbers.exact(values[0])
              + " in every row; leave it out with --columns, and fit a constant with --case");
    }
    double size = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    if (size > LARGEST || size < 1 / LARGEST) {
      throw new InvalidInputException(
          "column '"
              + name
              + "' has values of size "
              + Numbers.significant(size, 2)
              + ", outside the range 1e-100 to 1e100; rescale it");
    }
  }
}
