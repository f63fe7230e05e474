package org.cointsim.internal.method.pairs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.equation.SampleStatistics;
import org.cointsim.internal.data.format.Limits;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.inference.Observer;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;
import org.cointsim.table.PValue;

/**
 * Engle and Granger's test of every pair of some series.
 *
 * @param sample the settings, and all the rows
 * @param tables the pairs' distributions
 * @param tested the pairs that have a statistic, by rising p-value
 * @param marked the others, in the order of the data
 * @param stationary the series that reject a unit root on their own
 * @param notices what the reader should know
 */
record PairScreen(
    EquationSample sample,
    PairTables tables,
    TestedPairs tested,
    List<PairStatistics.Pair> marked,
    Set<String> stationary,
    List<String> notices) {
  /**
   * The memory for a pair with its test, and for its row in a document, with room to collect
   * garbage.
   */
  private static final long PAIR_BYTES = 170;

  private static final long ROW_BYTES = 1800;

  private static final int MOST_NAMED = 10;

  /**
   * One pair's test.
   *
   * @param pair its statistic
   * @param p its p-value, or the bound on it
   * @param bound which of those
   * @param q Benjamini and Hochberg's (1995) adjustment: the lowest false-discovery rate at which
   *     the pair is a discovery
   */
  record Tested(PairStatistics.Pair pair, double p, PValue.Bound bound, double q) {}

  /** Refuses a screen that would run out of memory before it starts. */
  static void requireRoom(PairStatistics statistics, int listed) {
    int pairs = statistics.pairs();
    Limits.requireMemory(
        "a screen of " + Numbers.counted(pairs, "pair"),
        PAIR_BYTES * pairs
            + ROW_BYTES * Math.min(Math.min(pairs, listed), PairReport.MOST_ROWS)
            + 3L * Double.BYTES * statistics.names.size() * statistics.sample().observations(),
        "screen fewer series");
  }

  /** Screens the pairs. The threads never change a digit. */
  static PairScreen of(
      PairStatistics statistics,
      PairTables tables,
      Set<String> stationary,
      int threads,
      Observer observer) {
    TestedPairs tested = new TestedPairs(statistics.pairs());
    List<PairStatistics.Pair> marked = new ArrayList<>();
    Consumer<PairStatistics.Pair> sink =
        found -> {
          PairStatistics.Pair pair = found.fault().isEmpty() ? tables.enter(found) : found;
          if (pair.fault().isEmpty()) {
            tested.enter(pair);
          } else {
            marked.add(pair);
          }
        };
    observer.track(statistics.pairs(), "pair", done -> inParallel(statistics, threads, sink, done));
    marked.sort(PairStatistics.Pair.IN_ORDER);
    if (tested.isEmpty()) {
      throw new InvalidInputException(
          "no pair can be tested (the first: "
              + marked.get(0).fault()
              + "); mend the data, or "
              + Remedy.OTHER_SERIES);
    }
    tables.fill();
    tested.rank(tables);
    PairScreen screen =
        new PairScreen(statistics.sample(), tables, tested, marked, stationary, new ArrayList<>());
    screen.noteCautions(statistics);
    screen.noteCounts();
    return screen;
  }

  /** The pairs that are discoveries at a false-discovery rate. */
  long discoveries(double rate) {
    return tested.count(each -> each.q <= rate);
  }

  /**
   * Which of a pair's series reject a unit root on their own: dependent, regressor, both or
   * neither.
   */
  String stationaryIn(PairStatistics.Pair pair) {
    boolean x = stationary.contains(sample.series().get(pair.x()));
    return stationary.contains(sample.series().get(pair.y()))
        ? (x ? "both" : "dependent")
        : x ? "regressor" : "neither";
  }

  /** Hands the pairs to a sink on this thread, in one order, and returns their number. */
  private static int inParallel(
      PairStatistics statistics,
      int threads,
      Consumer<PairStatistics.Pair> sink,
      LongConsumer done) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      Queue<ForkJoinTask<List<PairStatistics.Pair>>> tasks = new ArrayDeque<>();
      statistics.alike().forEach(set -> tasks.add(pool.submit(() -> statistics.withLonger(set))));
      while (!tasks.isEmpty()) {
        List<PairStatistics.Pair> pairs = tasks.remove().join();
        pairs.forEach(sink);
        done.accept(pairs.size());
      }
      return statistics.pairs();
    } finally {
      pool.shutdownNow();
    }
  }

  /** Why the tables may not fit these data. */
  private void noteCautions(PairStatistics statistics) {
    if (tables.inference.method() == Method.ASYMPTOTIC) {
      notices.add(
          "a screen rests on the far tail, where the limit's p-values are several times too small, so it makes too many false discoveries; "
              + Remedy.FINITE
              + " each pair's own distribution");
    } else if (sample.criterion().isPresent()
        && tables.anchors().stream().anyMatch(table -> table.key().order().criterion().isEmpty())) {
      notices.add(Inference.FIXED_TABLES);
    }
    long drifting =
        SampleStatistics.assumesNoDrift(sample.deterministic()) ? statistics.drifting() : 0;
    // A few among many are to be expected by chance.
    if (drifting * 20 > sample.series().size()) {
      notices.add(
          drifting
              + " of the series "
              + (drifting == 1 ? "seems" : "seem")
              + " to drift"
              + SampleStatistics.driftAdvice(statistics.spec));
    }
    notices.addAll(SampleStatistics.leftOut(sample, tables.inference.method()));
    if (!stationary.isEmpty()) {
      long doubtful =
          tested.count(
              each ->
                  each.q <= StationarySeries.LEVEL && !stationaryIn(each.pair).equals("neither"));
      notices.add(
          stationary.size()
              + " of the series "
              + (stationary.size() == 1
                  ? "rejects a unit root on its own"
                  : "reject a unit root on their own")
              + " at "
              + Numbers.percent(StationarySeries.LEVEL)
              + " ("
              + stationary.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
              + (stationary.size() > MOST_NAMED ? ", ..." : "")
              + "); a pair with a stationary series can reject with no cointegration"
              + (doubtful == 0
                  ? ""
                  : ", and "
                      + Numbers.grouped(doubtful)
                      + " of the "
                      + Numbers.grouped(discoveries(StationarySeries.LEVEL))
                      + " discoveries at a false-discovery rate of "
                      + Numbers.percent(StationarySeries.LEVEL)
                      + " have one"));
    }
  }

  private void noteCounts() {
    if (!marked.isEmpty()) {
      notices.add(
          Numbers.counted(marked.size(), "pair")
              + " could not be tested; each is marked with its reason, and left out of the adjustment");
    }
    long cut = tested.count(each -> each.pair.cut());
    if (cut > 0) {
      notices.add(
          "for "
              + Numbers.counted(cut, "pair")
              + " the longest lags are collinear, so the criterion chose among the orders that can be fitted");
    }
    long beyond = tested.count(each -> each.bound == PValue.Bound.BELOW);
    if (beyond > 0) {
      notices.add(
          "for "
              + Numbers.counted(beyond, "pair")
              + " tau lies beyond the table, so the p-value and the q-value are upper bounds");
    }
  }
}
