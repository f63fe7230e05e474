package org.cointsim.internal.method.pairs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.EquationTables;
import org.cointsim.internal.inference.FileTables;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.FarTail;
import org.cointsim.internal.table.TableKey;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of each pair of a screen. Where the lengths differ, tables are simulated at a
 * few anchors, and quantiles are linear in 1/T between those. An anchor's far tail is followed only
 * if some pair lies there.
 */
final class PairTables {
  /** A longer pair reads the table of this many rows, whose tail is a little heavier. */
  private static final int MOST_ROWS = 1000;

  /** Or that of this many rows for each lag, if that is more. */
  private static final int ROWS_A_LAG = 50;

  /**
   * The anchors' values of T less the lags. Neighbours differ by about 0.01 in the reciprocal, or
   * less. They are the same for every screen, so that the cache serves the next one.
   */
  private static final int[] ANCHORS = {12, 14, 16, 20, 25, 33, 50, 100, 250};

  /** Up to this many lengths get a table each. */
  private static final int FEW = 2;

  /**
   * The finite method, if it is named and the lags are fixed, gives up to this many lengths a table
   * each.
   */
  private static final int MOST_OWN = 24;

  /** A tail that is followed goes at least this far. */
  private static final double NEAREST = 1e-7;

  /** The pairs that have one distribution. */
  private static final class Group {
    final TableKey key;
    double lowest = Double.POSITIVE_INFINITY;
    @Nullable Distribution table;

    Group(TableKey key) {
      this.key = key;
    }
  }

  final Inference inference;
  private final PairStatistics statistics;
  private final EquationTables test;
  private final boolean named;
  private final double rate;
  private final Map<Long, Group> bySize = new HashMap<>();
  private final Map<TableKey, Group> groups = new LinkedHashMap<>();
  private final Map<TableKey, Distribution> anchors = new HashMap<>();

  /**
   * Prepares for a screen.
   *
   * @param named whether the user named the method
   * @param rate the lowest false-discovery rate at which discoveries are counted
   */
  PairTables(PairStatistics statistics, Inference inference, boolean named, double rate) {
    this.statistics = statistics;
    this.inference = inference;
    this.named = named;
    this.rate = rate;
    test = new EquationTables(statistics.spec.test());
  }

  /** Enters a pair that has a statistic, and returns it, marked if it can have no table. */
  PairStatistics.Pair enter(PairStatistics.Pair pair) {
    try {
      Group group = group(pair);
      group.lowest = Math.min(group.lowest, pair.tau());
      return pair;
    } catch (InvalidInputException e) {
      return PairStatistics.Pair.marked(pair.y(), pair.x(), pair.rows(), e);
    }
  }

  /** Finds the distributions of all the pairs that were entered. */
  void fill() {
    boolean own = isFile() || groups.size() <= (keepsLengths() ? MOST_OWN : FEW);
    for (Group group : groups.values()) {
      TableKey key = group.key;
      int lags = key.lags();
      int top = mostRows(lags) - lags;
      int t = Math.min(top, key.sampleSize());
      if (own || t < ANCHORS[0] + lags) {
        fill(group, key, key);
      } else {
        int[] sizes =
            IntStream.concat(Arrays.stream(ANCHORS).map(each -> each + lags), IntStream.of(top))
                .toArray();
        fill(
            group,
            key.at(Arrays.stream(sizes).filter(each -> each <= t).max().orElseThrow(), lags),
            key.at(Arrays.stream(sizes).filter(each -> each >= t).min().orElseThrow(), lags));
      }
    }
  }

  /** The distribution of a pair, once they are filled in. */
  Distribution of(PairStatistics.Pair pair) {
    return Objects.requireNonNull(group(pair).table);
  }

  /** The tables that were read or simulated, by rising T. */
  List<Distribution> anchors() {
    return anchors.values().stream()
        .sorted(
            Comparator.comparingInt((Distribution each) -> each.key().sampleSize())
                .thenComparingInt(each -> each.key().lags()))
        .toList();
  }

  private void fill(Group group, TableKey low, TableKey high) {
    Distribution table = anchor(low).towards(anchor(high), group.key);
    if (inference.method() == Method.FINITE
        && !isFile()
        && table.rejects(group.lowest, FarTail.start(table.replications()))) {
      // One pair alone must be able to be a discovery at the lowest rate.
      double smallest =
          Math.max(FarTail.SMALLEST, Math.min(NEAREST, rate / statistics.pairs() / 2));
      Stream.of(low, high)
          .filter(key -> anchor(key).levels().get(0) > smallest)
          .forEach(key -> anchors.put(key, read(key, List.of(smallest))));
      table = anchor(low).towards(anchor(high), group.key);
    }
    group.table = table;
  }

  private Distribution anchor(TableKey key) {
    return anchors.computeIfAbsent(key, unused -> read(key, TestRows.LEVELS));
  }

  private Distribution read(TableKey key, List<Double> levels) {
    return inference.tables().get(test, List.of(key), levels).get(0);
  }

  private static int mostRows(int lags) {
    return Math.max(MOST_ROWS, ROWS_A_LAG * lags);
  }

  /** Whether every length may have a table of its own, as with a file. */
  private boolean keepsLengths() {
    return isFile() || (named && spec().terms().lags().criterion().isEmpty());
  }

  private Group group(PairStatistics.Pair pair) {
    return bySize.computeIfAbsent(
        (long) pair.rows() * Variables.MOST_COLUMNS + pair.lags(),
        unused -> groups.computeIfAbsent(key(pair), Group::new));
  }

  private TableKey key(PairStatistics.Pair pair) {
    TableKey limit = spec().key(test.statistics().get(0), 2);
    if (inference.method() != Method.FINITE) {
      return limit;
    }
    int most = statistics.mostLags(pair.rows());
    int rows = keepsLengths() ? pair.rows() : Math.min(pair.rows(), mostRows(most));
    TableKey key = limit.at(rows - most, most).chosenBy(spec().terms().lags().criterion());
    // A file's tables may do without the search.
    TableKey had = inference.tables().lacks(key) ? limit.at(pair.observations(), pair.lags()) : key;
    try {
      test.require(had);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          String.valueOf(e.getMessage()).replace(had.toString(), "its table"), e);
    }
    return had;
  }

  private boolean isFile() {
    return inference.tables() instanceof FileTables;
  }

  private EquationSpec spec() {
    return statistics.spec;
  }
}
