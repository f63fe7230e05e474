package org.cointsim.internal.method.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.analysis.checks.Signs;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.data.format.Limits;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.LaggedProducts;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.SeriesChecks;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;
import org.jspecify.annotations.Nullable;

/** Engle and Granger's tau for every pair of some series, each in the rows that both have. */
final class PairStatistics {
  private static final int MOST_SERIES = 2000;

  /**
   * One pair.
   *
   * @param y the place of the dependent series, which is the earlier
   * @param x that of the regressor
   * @param rows the rows that they share
   * @param slope the coefficient of x
   * @param intercept that of the constant
   * @param root the coefficient of the residual on its last value
   * @param lags the order in levels
   * @param cut whether the search for it stopped at collinear lags
   * @param tau the statistic
   * @param fault why the pair has no statistic, or empty. If it has none, the numbers mean nothing
   */
  record Pair(
      int y,
      int x,
      int rows,
      double slope,
      double intercept,
      double root,
      int lags,
      boolean cut,
      double tau,
      String fault) {
    int observations() {
      return rows - lags;
    }

    /** The rows in which a gap is expected to halve, or null if it is not expected to shrink. */
    @Nullable Double halfLife() {
      return root >= 1 ? null : root <= 0 ? 0 : Math.log(0.5) / Math.log(root);
    }
  }

  final EquationSpec spec;
  final List<String> names;
  private final Series data;
  private final double[][] columns;

  /** The rows in which each series and every dummy has a value. */
  private final BitSet[] rows;

  private final Variables shared;
  private final List<Regressor> fixed;
  private final Map<Integer, LagSearch> searches = new ConcurrentHashMap<>();

  /**
   * Takes data with NaN for missing values. Throws {@link InvalidInputException} for a fault that
   * every pair would have.
   */
  PairStatistics(EquationSpec spec, Series data) {
    this.data = data;
    this.spec = spec;
    names = spec.terms().series(data);
    if (names.size() < 2 || names.size() > MOST_SERIES) {
      throw new InvalidInputException(
          "a screen of pairs takes from 2 to "
              + Numbers.grouped(MOST_SERIES)
              + " series, not "
              + names.size()
              + "; "
              + Remedy.CHOOSE_SERIES);
    }
    shared = spec.terms().variables(data, names.subList(0, 1));
    fixed = shared.fixed(spec.deterministic());
    shared.requireRoom(rowsNeeded(data.length()));
    Limits.requireMemory(
        "a screen of these series",
        3L * Double.BYTES * names.size() * data.length(),
        Remedy.CHOOSE_SERIES.toString());
    columns = names.stream().map(data::column).toArray(double[][]::new);
    rows = Arrays.stream(columns).map(PairStatistics::present).toArray(BitSet[]::new);
    Arrays.stream(shared.dummies)
        .map(PairStatistics::present)
        .forEach(dummy -> Arrays.stream(rows).forEach(own -> own.and(dummy)));
  }

  private static BitSet present(double[] values) {
    BitSet rows = new BitSet();
    IntStream.range(0, values.length).filter(t -> !Double.isNaN(values[t])).forEach(rows::set);
    return rows;
  }

  /** The settings and all the rows, with the order, or the largest that a criterion tries. */
  EquationSample sample() {
    return new EquationSample(
        spec.terms(),
        data,
        names,
        shared.dummyNames,
        LagOrder.fixed(search(data.length()).most()),
        0,
        data.length());
  }

  int pairs() {
    return names.size() * (names.size() - 1) / 2;
  }

  /** How many different numbers of rows the pairs have. */
  long sampleSizes() {
    return IntStream.range(0, rows.length)
        .flatMap(i -> IntStream.range(0, i).map(j -> overlap(i, j).cardinality()))
        .distinct()
        .count();
  }

  /** The series that clearly drift. */
  long drifting() {
    return IntStream.range(0, rows.length)
        .mapToObj(i -> rows[i].stream().mapToDouble(t -> columns[i][t]).toArray())
        .filter(values -> values.length > 3 && Signs.of(values).drifts())
        .count();
  }

  /**
   * The pairs of a series with each that has more rows, or as many and comes later. Most of those
   * pairs have just this series' rows, so it is prepared once for them. Threads may call this at
   * once.
   */
  List<Pair> withLonger(int index) {
    List<Pair> pairs = new ArrayList<>();
    PairRows window = null;
    PairRows.Prepared own = new PairRows.Prepared();
    for (int other = 0; other < rows.length; other++) {
      int lead = rows[other].cardinality() - rows[index].cardinality();
      if (lead < 0 || (lead == 0 && other <= index)) {
        continue;
      }
      BitSet both = overlap(index, other);
      int count = both.cardinality();
      int y = Math.min(index, other);
      int x = Math.max(index, other);
      try {
        if (count < rowsNeeded(count)) {
          throw new InvalidInputException("too few observations in common");
        }
        if (window == null || !window.rows.equals(both)) {
          PairRows next = new PairRows(both, shared, fixed);
          own = next.prepare(names.get(index), columns[index]);
          window = next;
        }
        PairRows.Prepared partner = window.prepare(names.get(other), columns[other]);
        pairs.add(
            y == index
                ? pair(y, x, own, partner, window.jumps)
                : pair(y, x, partner, own, window.jumps));
      } catch (InvalidInputException e) {
        pairs.add(new Pair(y, x, count, 0, 0, 0, 0, false, 0, cause(e)));
      }
    }
    return pairs;
  }

  private Pair pair(
      int first, int second, PairRows.Prepared y, PairRows.Prepared x, Variables jumps) {
    int count = y.level.length;
    double[] left = x.steps.clone();
    Columns.sweep(left, y.steps);
    double[] residuals = y.level.clone();
    double slope = Columns.sweep(residuals, x.level);
    if (PairRows.length(left) <= SeriesChecks.COLLINEAR * x.stepLength
        || PairRows.length(residuals) <= Variables.EXACT_FIT * PairRows.length(y.level)) {
      throw new InvalidInputException(
          Arrays.equals(y.values, x.values) ? "identical" : "collinear");
    }
    Variables series = jumps.withLevels(new double[][] {residuals});
    LagSearch search =
        jumps.segments.jumps().isEmpty()
            ? search(count)
            : new LagSearch(
                spec.terms().lags(),
                count,
                lags -> UnitRootStatistics.design(jumps.impulses(lags, 0), lags));
    LagOrder order = search.choose(series);
    Solved fitted = new SolvedDesign(search.at(order), series, Extents.WHOLE);
    return new Pair(
        first,
        second,
        count,
        slope,
        y.constant - slope * x.constant,
        LaggedProducts.dot(residuals, 0, residuals, 1, count - 1)
            / LaggedProducts.dot(residuals, 0, residuals, 0, count - 1),
        order.order(),
        order.isCut(),
        fitted.value(Formula.T_RATIO),
        "");
  }

  private BitSet overlap(int first, int second) {
    BitSet both = new BitSet();
    both.or(rows[first]);
    both.and(rows[second]);
    return both;
  }

  private int rowsNeeded(int count) {
    return Math.max(search(count).rowsNeeded(), fixed.size() + 4);
  }

  private LagSearch search(int count) {
    return searches.computeIfAbsent(
        count,
        size ->
            new LagSearch(
                spec.terms().lags(), size, lags -> UnitRootStatistics.design(List.of(), lags)));
  }

  /** A message without its remedy, kept once however many pairs have it. */
  private static String cause(InvalidInputException e) {
    String message = String.valueOf(e.getMessage());
    return message
        .substring(0, message.contains("; ") ? message.lastIndexOf("; ") : message.length())
        .intern();
  }
}
