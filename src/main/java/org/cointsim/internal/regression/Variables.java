package org.cointsim.internal.regression;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Remedy;
import org.cointsim.model.EquationCase;
import org.ejml.simple.SimpleMatrix;

/**
 * Series, seasonals and dummies in their roles. Every {@link Regressor} takes its values from
 * these.
 */
public final class Variables {
  /** An equation that fits to this share has residuals that are mostly rounding error. */
  public static final double EXACT_FIT = 1e-9;

  /** A regressor that others explain to this share of its length is theirs but for rounding. */
  public static final double DEPENDENT = 1e-11;

  /** Keeps the factor's cubic cost to seconds. */
  public static final int MOST_COLUMNS = 2000;

  private static final int MOST_SERIES = 100;
  private static final List<String> POWERS = List.of("const", "trend", "trend^2");

  /** The names of the modelled and then the weakly exogenous series. */
  public final List<String> names;

  public final double[][] levels;
  public final List<String> dummyNames;
  public final double[][] dummies;
  public final int rows;
  public final Segments segments;
  private final int modelled;
  private final int seasons;
  private final Map<Integer, Integer> dominated;

  /** The terms that are not series. */
  private record Fixed(
      List<String> dummyNames, double[][] dummies, int seasons, Segments segments) {}

  private Variables(
      List<String> names,
      double[][] levels,
      int modelled,
      Fixed fixed,
      Map<Integer, Integer> dominated) {
    this.names = names;
    this.levels = levels;
    this.modelled = modelled;
    this.dominated = dominated;
    dummyNames = fixed.dummyNames;
    dummies = fixed.dummies;
    seasons = fixed.seasons;
    segments = fixed.segments;
    rows = levels[0].length;
  }

  /** Some series of one name, and nothing else. */
  public static Variables of(String name, double[]... levels) {
    return of(Collections.nCopies(levels.length, name), levels);
  }

  /** Some series, and nothing else. */
  public static Variables of(List<String> names, double[]... levels) {
    return new Variables(
        names,
        levels,
        levels.length,
        new Fixed(List.of(), new double[0][], 1, Segments.NONE),
        Map.of());
  }

  /**
   * Data in their roles, unchecked. Whatever is not named as exogenous or as a dummy is modelled.
   */
  public static Variables of(
      Series data, int seasons, List<String> dummies, List<String> exogenous) {
    String[] named = Stream.concat(exogenous.stream(), dummies.stream()).toArray(String[]::new);
    List<String> others = named.length == 0 ? List.of() : data.select(named).names();
    List<String> modelled = data.names().stream().filter(name -> !others.contains(name)).toList();
    List<String> names =
        Stream.concat(modelled.stream(), others.stream().limit(exogenous.size())).toList();
    if (modelled.isEmpty() || names.size() > MOST_SERIES) {
      throw new InvalidInputException(
          "a model takes from 1 to "
              + MOST_SERIES
              + " series, at least one of them modelled, not "
              + modelled.size()
              + " modelled and "
              + exogenous.size()
              + " weakly exogenous; "
              + Remedy.CHOOSE_SERIES);
    }
    List<String> dummyNames = others.subList(exogenous.size(), others.size());
    return new Variables(
        names,
        columns(data, names),
        modelled.size(),
        new Fixed(dummyNames, columns(data, dummyNames), seasons, Segments.NONE),
        Map.of());
  }

  /** These variables, unless a series is constant, straight or collinear with others. */
  public Variables checked() {
    requireRoom(size() + 2);
    SeriesChecks.requireIndependent(this);
    return this;
  }

  /** Other series beside the same seasonals and dummies. */
  public Variables withSeries(List<String> others, double[]... values) {
    return new Variables(others, values, others.size(), terms(dummies, segments), dominated);
  }

  /** The same roles, with other values of the series. */
  public Variables withLevels(double[][] values) {
    return new Variables(names, values, modelled, terms(dummies, segments), dominated);
  }

  /** The series and then the dummies, as the lane kernels take a sample. */
  public double[][] sample() {
    double[][] all = Arrays.copyOf(levels, levels.length + dummies.length);
    System.arraycopy(dummies, 0, all, levels.length, dummies.length);
    return all;
  }

  /** The names of those. */
  public List<String> sampleNames() {
    return Lists.joined(names, dummyNames);
  }

  /** The same roles, with a copy of the first rows of such a sample. */
  public Variables withSample(double[][] sample) {
    double[][] values = new double[levels.length][];
    double[][] drawn = new double[dummies.length][];
    Arrays.setAll(values, i -> Arrays.copyOf(sample[i], rows));
    Arrays.setAll(drawn, i -> Arrays.copyOf(sample[levels.length + i], rows));
    return new Variables(names, values, modelled, terms(drawn, segments), dominated);
  }

  /** The same series, with other fixed terms. */
  public Variables withTerms(int otherSeasons, double[][] otherDummies, Segments otherSegments) {
    return new Variables(
        names,
        levels,
        modelled,
        new Fixed(
            Estimates.numbered("dummy", otherDummies.length),
            otherDummies,
            otherSeasons,
            otherSegments),
        dominated);
  }

  /**
   * These variables with some breaks. Throws {@link InvalidInputException} if a dummy repeats
   * those.
   */
  public Variables with(Segments others) {
    Variables broken = new Variables(names, levels, modelled, terms(dummies, others), dominated);
    KnownBreaks.requireNoRepeats(broken);
    return broken;
  }

  /**
   * These variables, where a drift dominates one series. Its level is then a power of time, while
   * the constant takes the drift out of its differences.
   */
  public Variables dominated(int series, int power) {
    return new Variables(names, levels, modelled, terms(dummies, segments), Map.of(series, power));
  }

  /** The column whose values another has. */
  public Regressor resolved(Regressor column) {
    Integer power = column.kind() == Regressor.Kind.LEVEL ? dominated.get(column.index()) : null;
    return power == null ? column : Regressor.polynomial(power);
  }

  private Fixed terms(double[][] values, Segments breaks) {
    return new Fixed(dummyNames, values, seasons, breaks);
  }

  /** The seasons in a year, or 1 for none. */
  public int seasons() {
    return seasons;
  }

  /** The number of series. */
  public int size() {
    return names.size();
  }

  /** The names of the series that get an equation in a system. */
  public List<String> modelled() {
    return names.subList(0, modelled);
  }

  /** The names of the others. */
  public List<String> exogenous() {
    return names.subList(modelled, size());
  }

  /** The series, with a row for each observation. */
  public SimpleMatrix levelMatrix() {
    return Matrices.of(rows, size(), (t, i) -> levels[i][t]);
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

  /** A case's powers of time, then {@link #seasonal}, and then the shifts of those powers. */
  public List<Regressor> fixed(EquationCase deterministic) {
    return fixed(EquationCases.polynomials(deterministic));
  }

  /** The same for some powers. */
  public List<Regressor> fixed(int powers) {
    return Lists.joined(Regressor.polynomials(powers), seasonal(), segments.shifts(0, powers));
  }

  /** The {@link Segments#impulses} that some lags and leads need beside the dummies. */
  public List<Regressor> impulses(int lags, int leads) {
    return KnownBreaks.needed(segments.impulses(lags, leads), dummies, lags, rows - leads);
  }

  /** A case's terms, and the impulses of an order in levels. */
  public List<Regressor> fixed(EquationCase deterministic, int order) {
    return Lists.joined(fixed(deterministic), impulses(order, 0));
  }

  /** A column's name, such as {@code const}, {@code gdp} or {@code d(gdp(-1))}. */
  public String name(Regressor column) {
    int i = column.index();
    String shift =
        column.lag() == 0 ? "" : (column.lag() < 0 ? "(+" : "(-") + Math.abs(column.lag()) + ")";
    return switch (column.kind()) {
      case POLYNOMIAL -> unused(POWERS.get(i));
      case SEASON -> unused("season" + (i + 1));
      case DUMMY -> dummyNames.get(i);
      case SHIFT ->
          unused(POWERS.get(column.degree()) + "_" + segments.labels().get(column.breakNumber()));
      case IMPULSE ->
          unused("impulse_" + segments.label(i) + (column.lag() == 0 ? "" : "_" + column.lag()));
      case LEVEL -> names.get(i) + shift;
      case DIFFERENCE -> "d(" + names.get(i) + shift + ")";
    };
  }

  /** A column's value in each row. */
  public IntToDoubleFunction values(Regressor term) {
    Regressor column = resolved(term);
    int i = column.index();
    int lag = column.lag();
    double[] series = column.isStochastic() ? levels[i] : levels[0];
    return switch (column.kind()) {
      case POLYNOMIAL -> t -> i == 0 ? 1 : (t + 1.0 - lag) * (i == 1 ? 1 : t + 1.0 - lag);
      case SEASON -> t -> (t % seasons == i ? 1 : 0) - 1.0 / seasons;
      case DUMMY -> t -> dummies[i][t];
      case SHIFT -> {
        int before = segments.starts().get(column.breakNumber()) + lag - 1;
        int degree = column.degree();
        yield t -> t <= before ? 0 : Math.pow(t - before, degree);
      }
      case IMPULSE -> t -> t - lag == i ? 1 : 0;
      case LEVEL -> t -> series[t - lag];
      case DIFFERENCE -> t -> series[t - lag] - series[t - lag - 1];
    };
  }

  /** Some columns as a table that starts at a row. */
  public Matrices.Entries table(List<Regressor> columns, int from) {
    IntToDoubleFunction[] values =
        columns.stream().map(this::values).toArray(IntToDoubleFunction[]::new);
    return (t, j) -> values[j].applyAsDouble(from + t);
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
              SimpleMatrix factor = Triangular.of(to - from, columns.size(), table(columns, from));
              SeriesChecks.requireIndependent(this, factor, columns, columns.size() - equations);
              return factor;
            });
  }

  /** Throws {@link InvalidInputException} if some columns are too many, for the rows or at all. */
  void requireRoom(List<Regressor> columns, int from, int to) {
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

  /** Throws {@link InvalidInputException} unless there are some rows. */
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

  /** The name of a deterministic term, with underscores added while a column of the data has it. */
  private String unused(String name) {
    return names.contains(name) || dummyNames.contains(name) ? unused(name + "_") : name;
  }

  private static double[][] columns(Series data, List<String> names) {
    return names.stream().map(data::column).toArray(double[][]::new);
  }
}
