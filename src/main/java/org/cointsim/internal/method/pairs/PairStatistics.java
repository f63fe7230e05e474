package org.cointsim.internal.method.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.analysis.checks.Signs;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.data.format.Limits;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;
import org.jspecify.annotations.Nullable;

/** Engle and Granger's tau for every pair of some series, each in the rows that both have. */
final class PairStatistics {
  private static final int MOST_SERIES = 2000;
  private static final int MOST_ALIKE = 16;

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
    static final Comparator<Pair> IN_ORDER =
        Comparator.comparingInt(Pair::y).thenComparingInt(Pair::x);

    /** A pair that has no statistic. The reason loses its remedy, and is kept once for all. */
    static Pair marked(int y, int x, int rows, InvalidInputException reason) {
      String message = String.valueOf(reason.getMessage());
      int end = message.contains("; ") ? message.lastIndexOf("; ") : message.length();
      return new Pair(y, x, rows, 0, 0, 0, 0, false, 0, message.substring(0, end).intern());
    }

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
  private final ThreadLocal<PairFit> fits;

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
    fits =
        ThreadLocal.withInitial(
            () -> new PairFit(spec.terms().lags(), this::search, data.length()));
    columns = names.stream().map(data::column).toArray(double[][]::new);
    rows = Arrays.stream(columns).map(PairStatistics::present).toArray(BitSet[]::new);
    Arrays.stream(shared.dummies)
        .map(PairStatistics::present)
        .forEach(dummy -> Arrays.stream(rows).forEach(own -> own.and(dummy)));
  }

  private static BitSet present(double[] values) {
    BitSet rows = new BitSet();
    for (int t = 0; t < values.length; t++) {
      rows.set(t, !Double.isNaN(values[t]));
    }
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

  /** The order of a pair with some rows, or the largest that a criterion tries. */
  int mostLags(int count) {
    return search(count).most();
  }

  /** The series that clearly drift. */
  long drifting() {
    return IntStream.range(0, rows.length)
        .mapToObj(i -> rows[i].stream().mapToDouble(t -> columns[i][t]).toArray())
        .filter(values -> values.length > 3 && Signs.of(values).drifts())
        .count();
  }

  /** The series in small sets, each of which has the same rows, by rising place. */
  List<List<Integer>> alike() {
    List<List<Integer>> sets = new ArrayList<>();
    Map<BitSet, List<Integer>> open = new HashMap<>();
    for (int i = 0; i < rows.length; i++) {
      List<Integer> set = open.get(rows[i]);
      if (set == null || set.size() == MOST_ALIKE) {
        set = new ArrayList<>();
        sets.add(set);
        open.put(rows[i], set);
      }
      set.add(i);
    }
    return sets;
  }

  /**
   * The pairs of each series in such a set with each that has more rows, or as many and comes
   * later. Many of those pairs have the same rows, so the set's series are prepared once for them,
   * and each partner once for the set. Threads may call this at once.
   */
  List<Pair> withLonger(List<Integer> set) {
    Map<BitSet, List<Integer>> partners = new HashMap<>();
    for (int other = 0; other < rows.length; other++) {
      if (isLonger(other, set.get(0))) {
        partners
            .computeIfAbsent(overlap(set.get(0), other), unused -> new ArrayList<>())
            .add(other);
      }
    }
    Pair[] found = new Pair[rows.length * set.size()];
    partners.forEach((both, others) -> test(set, others, both, found));
    return Arrays.stream(found).filter(Objects::nonNull).toList();
  }

  private boolean isLonger(int other, int index) {
    int lead = rows[other].cardinality() - rows[index].cardinality();
    return lead > 0 || (lead == 0 && index < other);
  }

  /** Tests a set's pairs with some partners in the rows that they all share. */
  private void test(List<Integer> set, List<Integer> others, BitSet both, Pair[] found) {
    PairFit fit = fits.get();
    int count = both.cardinality();
    boolean enough = count >= rowsNeeded(count);
    PairRows window = null;
    PairRows.@Nullable Prepared[] own = new PairRows.Prepared[set.size()];
    for (int other : others) {
      PairRows.Prepared partner = null;
      for (int i = 0; i < own.length && isLonger(other, set.get(i)); i++) {
        int index = set.get(i);
        try {
          if (!enough) {
            throw new InvalidInputException("too few observations in common");
          }
          window = window == null ? new PairRows(both, shared, fixed) : window;
          PairRows.Prepared first = prepared(own[i], window, index);
          own[i] = first;
          partner = prepared(partner, window, other);
          found[other * own.length + i] =
              index < other
                  ? fit.pair(index, other, first, partner, window.jumps)
                  : fit.pair(other, index, partner, first, window.jumps);
        } catch (InvalidInputException e) {
          found[other * own.length + i] =
              Pair.marked(Math.min(index, other), Math.max(index, other), count, e);
        }
      }
    }
  }

  private PairRows.Prepared prepared(
      PairRows.@Nullable Prepared known, PairRows window, int index) {
    return known == null ? window.prepare(names.get(index), columns[index]) : known;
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
    LagSearch known = searches.get(count);
    return known != null
        ? known
        : searches.computeIfAbsent(
            count,
            size ->
                new LagSearch(
                    spec.terms().lags(), size, lags -> UnitRootStatistics.design(List.of(), lags)));
  }
}
