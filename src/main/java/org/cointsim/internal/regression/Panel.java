package org.cointsim.internal.regression;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.linalg.internal.Triangular;
import org.cointsim.model.EquationCase;
import org.cointsim.model.internal.EquationCases;
import org.ejml.simple.SimpleMatrix;

/**
 * Series, seasonals and dummies, from which the columns of single-equation regressions are made.
 */
public final class Panel {
  /** A regressor that others explain to this share of its length is theirs but for rounding. */
  private static final double DEPENDENT = 1e-11;

  /** An equation that fits to this share has residuals that are mostly rounding error. */
  public static final double EXACT_FIT = 1e-9;

  /** Keeps the factor's cubic cost to seconds. */
  private static final int MOST_COLUMNS = 2000;

  private static final List<String> POWERS = List.of("const", "trend", "trend^2");

  public final List<String> names;
  public final List<String> dummyNames;
  public final double[][] levels;
  public final int rows;
  private final double[][] dummies;
  private final int seasons;

  Panel(
      List<String> names,
      double[][] levels,
      List<String> dummyNames,
      double[][] dummies,
      int seasons) {
    this.names = names;
    this.levels = levels;
    this.dummyNames = dummyNames;
    this.dummies = dummies;
    this.seasons = seasons;
    rows = levels[0].length;
  }

  /** Some series that need no names, and nothing else. */
  public static Panel of(double[]... levels) {
    return of(Collections.nCopies(levels.length, "walk"), levels);
  }

  public static Panel of(List<String> names, double[]... levels) {
    return new Panel(names, levels, List.of(), new double[0][], 1);
  }

  /** The data in their roles, unchecked. */
  public static Panel of(EquationTerms spec, Series data) {
    Variables variables = new Variables(spec.roles(), data);
    return new Panel(
        variables.names, variables.levels, variables.dummyNames, variables.dummies, spec.seasons());
  }

  /** The data in their roles. Series that are constant, straight or collinear are refused. */
  public static Panel checked(EquationTerms spec, Series data) {
    Panel panel = of(spec, data);
    panel.requireRoom(panel.size() + 2);
    new Variables(spec.roles(), data).requireIndependent();
    return panel;
  }

  /** Other series beside the same seasonals and dummies. */
  public Panel withSeries(List<String> others, double[]... values) {
    return new Panel(others, values, dummyNames, dummies, seasons);
  }

  public int size() {
    return names.size();
  }

  /** The centred seasonals and the dummies. */
  public List<Regressor> seasonal() {
    return Stream.concat(
            IntStream.range(0, seasons - 1)
                .mapToObj(s -> new Regressor(Regressor.Kind.SEASON, s, 0)),
            IntStream.range(0, dummies.length)
                .mapToObj(i -> new Regressor(Regressor.Kind.DUMMY, i, 0)))
        .toList();
  }

  /** A case's powers of time, and then {@link #seasonal}. */
  public List<Regressor> fixed(EquationCase deterministic) {
    return Regressor.join(
        Regressor.polynomials(EquationCases.polynomials(deterministic)), seasonal());
  }

  /** A column's name, such as {@code const}, {@code gdp} or {@code d(gdp(-1))}. */
  public String name(Regressor column) {
    int i = column.index();
    String shift =
        column.lag() == 0 ? "" : (column.lag() < 0 ? "(+" : "(-") + Math.abs(column.lag()) + ")";
    return switch (column.kind()) {
      case POLYNOMIAL -> Estimates.unused(POWERS.get(i), names, dummyNames);
      case SEASON -> Estimates.unused("season" + (i + 1), names, dummyNames);
      case DUMMY -> dummyNames.get(i);
      case LEVEL -> names.get(i) + shift;
      case DIFFERENCE -> "d(" + names.get(i) + shift + ")";
    };
  }

  /** A column's value in each row. */
  IntToDoubleFunction values(Regressor column) {
    int i = column.index();
    int lag = column.lag();
    double[] series = column.isStochastic() ? levels[i] : levels[0];
    return switch (column.kind()) {
      case POLYNOMIAL -> t -> i == 0 ? 1 : (t + 1.0 - lag) * (i == 1 ? 1 : t + 1.0 - lag);
      case SEASON -> t -> (t % seasons == i ? 1 : 0) - 1.0 / seasons;
      case DUMMY -> t -> dummies[i][t];
      case LEVEL -> t -> series[t - lag];
      case DIFFERENCE -> t -> series[t - lag] - series[t - lag - 1];
    };
  }

  /**
   * The triangular factor of some columns, over the rows from one up to, but not including,
   * another.
   *
   * @param equations how many of the last columns are dependent variables
   * @throws InvalidInputException if the rows are too few, or the columns collinear
   */
  public SimpleMatrix factor(List<Regressor> columns, int equations, int from, int to) {
    requireRoom(columns, from, to);
    return LaggedProducts.factor(levels[0], columns, from, to)
        .orElseGet(
            () -> {
              IntToDoubleFunction[] values =
                  columns.stream().map(this::values).toArray(IntToDoubleFunction[]::new);
              SimpleMatrix factor =
                  Triangular.of(
                      to - from, values.length, (t, j) -> values[j].applyAsDouble(from + t));
              requireIndependent(factor, columns, columns.size() - equations);
              return factor;
            });
  }

  /** Throws {@link InvalidInputException} if some columns are too many, for the rows or at all. */
  public void requireRoom(List<Regressor> columns, int from, int to) {
    requireRoom(columns.size() + from + rows - to);
    if (columns.size() > MOST_COLUMNS) {
      throw new InvalidInputException(
          "the regression would have "
              + columns.size()
              + " columns, and the limit is "
              + MOST_COLUMNS
              + "; use fewer lags or series");
    }
  }

  public void requireRoom(int needed) {
    if (rows < needed) {
      throw new InvalidInputException(
          "too few observations: this regression needs at least "
              + needed
              + ", and the data have "
              + rows
              + "; use fewer lags, series or dummies, or a longer sample");
    }
  }

  private void requireIndependent(SimpleMatrix factor, List<Regressor> columns, int regressors) {
    int[] exact = Triangular.firstDependence(factor, EXACT_FIT);
    int[] dependent =
        exact.length == 0 || exact[exact.length - 1] >= regressors
            ? exact
            : Triangular.firstDependence(factor, DEPENDENT);
    if (dependent.length > 0) {
      throw new InvalidInputException(
          Arrays.stream(dependent)
                  .mapToObj(j -> "'" + name(columns.get(j)) + "'")
                  .collect(Collectors.joining(", "))
              + (dependent.length > 1 ? " are collinear" : " is zero")
              + " in the rows that the regression uses; leave a column out, or change the case, the lags or the sample");
    }
  }
}
