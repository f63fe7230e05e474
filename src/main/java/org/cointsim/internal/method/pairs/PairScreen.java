package org.cointsim.internal.method.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.EquationTables;
import org.cointsim.internal.analysis.equation.SampleStatistics;
import org.cointsim.internal.data.format.Limits;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.inference.Observer;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;
import org.cointsim.table.PValue;

/**
 * Engle and Granger's test of every pair of some series.
 *
 * @param sample the settings, and all the rows
 * @param inference where the distributions came from
 * @param tested the pairs that have a statistic, by rising p-value
 * @param marked the others, in the order of the data
 * @param stationary the series that reject a unit root on their own
 * @param notices what the reader should know
 */
record PairScreen(
    EquationSample sample,
    Inference inference,
    List<Tested> tested,
    List<PairStatistics.Pair> marked,
    Set<String> stationary,
    List<String> notices) {
  /**
   * The memory for a pair with its test, and for its row in a document, with room to collect
   * garbage.
   */
  private static final long PAIR_BYTES = 170;

  private static final long ROW_BYTES = 1800;

  /** Each sample size needs finite-sample tables of its own. */
  private static final int MOST_SIZES = 24;

  private static final int MOST_NAMED = 10;

  /**
   * One pair's test.
   *
   * @param pair its statistic
   * @param table its distribution
   * @param p its p-value, or the bound on it
   * @param bound which of those
   * @param q Benjamini and Hochberg's (1995) adjustment: the lowest false-discovery rate at which
   *     the pair is a discovery
   */
  record Tested(
      PairStatistics.Pair pair, Distribution table, double p, PValue.Bound bound, double q) {}

  /** Refuses a screen that would run out of memory, or simulate for hours, before it starts. */
  static void requireRoom(PairStatistics statistics, Inference inference, int listed) {
    int pairs = statistics.pairs();
    Limits.requireMemory(
        "a screen of " + Numbers.counted(pairs, "pair"),
        PAIR_BYTES * pairs
            + ROW_BYTES * Math.min(Math.min(pairs, listed), PairReport.MOST_ROWS)
            + 3L * Double.BYTES * statistics.names.size() * statistics.sample().observations(),
        "screen fewer series");
    if (inference.method() == Method.FINITE && statistics.sampleSizes() > MOST_SIZES) {
      throw new InvalidInputException(
          "the pairs have over "
              + MOST_SIZES
              + " different sample sizes, and each needs finite-sample tables of its own; use the asymptotic method, or "
              + Remedy.COMMON_ROWS);
    }
  }

  /** Screens the pairs. The threads never change a digit. */
  static PairScreen of(
      PairStatistics statistics,
      Inference inference,
      Set<String> stationary,
      int threads,
      Observer observer) {
    List<PairStatistics.Pair> pairs =
        observer.track(statistics.pairs(), "pair", done -> inParallel(statistics, threads, done));
    Comparator<PairStatistics.Pair> inOrder =
        Comparator.comparingInt(PairStatistics.Pair::y).thenComparingInt(PairStatistics.Pair::x);
    List<PairStatistics.Pair> marked =
        pairs.stream().filter(pair -> !pair.fault().isEmpty()).sorted(inOrder).toList();
    if (marked.size() == pairs.size()) {
      throw new InvalidInputException(
          "no pair can be tested (the first: "
              + marked.get(0).fault()
              + "); mend the data, or "
              + Remedy.OTHER_SERIES);
    }
    EquationSpec spec = statistics.spec;
    List<TableKey> tau = List.of(spec.key(spec.test().statistics().get(0), 2));
    Map<List<Integer>, Distribution> tables = new HashMap<>();
    Tested[] tested =
        pairs.stream()
            .filter(pair -> pair.fault().isEmpty())
            .map(
                pair -> {
                  Distribution table =
                      tables.computeIfAbsent(
                          inference.method() == Method.FINITE
                              ? List.of(pair.rows(), pair.lags())
                              : List.of(),
                          size ->
                              inference
                                  .lookUp(
                                      new EquationTables(spec.test()),
                                      tau,
                                      pair.observations(),
                                      pair.lags(),
                                      TestRows.LEVELS)
                                  .get(0));
                  PValue p = table.pValue(pair.tau());
                  return new Tested(pair, table, p.value(), p.bound(), 1);
                })
            .toArray(Tested[]::new);
    Arrays.sort(
        tested,
        Comparator.comparingDouble(Tested::p)
            .thenComparingDouble(each -> each.pair.tau())
            .thenComparing(Tested::pair, inOrder));
    double q = 1;
    for (int i = tested.length - 1; i >= 0; i--) {
      q = Math.min(q, tested[i].p * tested.length / (i + 1));
      tested[i] = new Tested(tested[i].pair, tested[i].table, tested[i].p, tested[i].bound, q);
    }
    PairScreen screen =
        new PairScreen(
            statistics.sample(), inference, List.of(tested), marked, stationary, new ArrayList<>());
    screen.noteCautions(statistics);
    screen.noteCounts();
    return screen;
  }

  /** The pairs that are discoveries at a false-discovery rate. */
  long discoveries(double rate) {
    return tested.stream().filter(each -> each.q <= rate).count();
  }

  /** The distributions that were used, by rising order. */
  List<Distribution> tables() {
    return tested.stream()
        .map(Tested::table)
        .distinct()
        .sorted(Comparator.comparingInt(table -> table.key().lags()))
        .toList();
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

  private static List<PairStatistics.Pair> inParallel(
      PairStatistics statistics, int threads, LongConsumer done) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      List<PairStatistics.Pair> all = new ArrayList<>(statistics.pairs());
      for (ForkJoinTask<List<PairStatistics.Pair>> task :
          IntStream.range(0, statistics.names.size())
              .mapToObj(i -> pool.submit(() -> statistics.withLonger(i)))
              .toList()) {
        List<PairStatistics.Pair> pairs = task.join();
        all.addAll(pairs);
        done.accept(pairs.size());
      }
      return all;
    } finally {
      pool.shutdownNow();
    }
  }

  /** Why the tables may not fit these data. */
  private void noteCautions(PairStatistics statistics) {
    int presample = sample.spec().presample();
    long small = count(each -> each.pair.rows() - presample < 2 * SampleStatistics.FEW);
    if (inference.method() == Method.ASYMPTOTIC && small > 0) {
      int fewest = tested.stream().mapToInt(each -> each.pair.rows()).min().orElseThrow();
      notices.add(
          (fewest == sample.observations()
                  ? ""
                  : Numbers.counted(small, "pair")
                      + " with few rows may mislead: for the shortest, ")
              + SampleStatistics.small(fewest - presample));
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
    notices.addAll(SampleStatistics.leftOut(sample, inference.method()));
    if (!stationary.isEmpty()) {
      long doubtful =
          count(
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
    long cut = count(each -> each.pair.cut());
    if (cut > 0) {
      notices.add(
          "for "
              + Numbers.counted(cut, "pair")
              + " the longest lags are collinear, so the criterion chose among the orders that can be fitted");
    }
    long beyond = count(each -> each.bound == PValue.Bound.BELOW);
    if (beyond > 0) {
      notices.add(
          "for "
              + Numbers.counted(beyond, "pair")
              + " tau lies beyond the table, so the p-value and the q-value are upper bounds");
    }
  }

  private long count(Predicate<Tested> test) {
    return tested.stream().filter(test).count();
  }
}
