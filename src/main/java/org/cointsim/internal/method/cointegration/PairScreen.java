package org.cointsim.internal.method.cointegration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.inference.Method;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.Remedy;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.EquationTables;
import org.cointsim.internal.analysis.equation.SampleStatistics;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.table.PValue;
import org.cointsim.table.internal.Distribution;
import org.cointsim.table.internal.TableKey;

/**
 * Engle and Granger's test of every pair of some series.
 *
 * @param sample the settings, and all the rows
 * @param inference where the distributions came from
 * @param tested the pairs that have a statistic, by rising p-value
 * @param marked the others, in the order of the data
 * @param tables the distributions that were used
 * @param notices what the reader should know
 */
public record PairScreen(
    EquationSample sample,
    Inference inference,
    List<Tested> tested,
    List<PairStatistics.Pair> marked,
    List<Distribution> tables,
    List<String> notices) {
  /**
   * One pair's test.
   *
   * @param pair its statistic
   * @param table its distribution
   * @param p its p-value
   * @param q Benjamini and Hochberg's (1995) adjustment: the lowest false-discovery rate at which
   *     the pair is a discovery
   */
  public record Tested(PairStatistics.Pair pair, Distribution table, PValue p, double q) {}

  /**
   * Screens some data against tables that can answer for {@code levels}. The threads never change a
   * digit.
   */
  public static PairScreen of(
      EquationSpec spec, Series data, Inference inference, List<Double> levels, int threads) {
    PairStatistics statistics = new PairStatistics(spec, data);
    EquationSample sample = statistics.sample();
    List<PairStatistics.Pair> pairs = inParallel(statistics, threads);
    List<PairStatistics.Pair> marked =
        pairs.stream().filter(pair -> !pair.fault().isEmpty()).toList();
    if (marked.size() == pairs.size()) {
      throw new InvalidInputException(
          "no pair can be tested (the first: "
              + marked.get(0).fault()
              + "); mend the data, or "
              + Remedy.OTHER_SERIES);
    }
    TableKey tau = spec.key(spec.test().statistics().get(0), 2);
    Map<Integer, Distribution> byLags = new TreeMap<>();
    List<Tested> sorted =
        pairs.stream()
            .filter(pair -> pair.fault().isEmpty())
            .map(
                pair -> {
                  Distribution table =
                      byLags.computeIfAbsent(
                          pair.lags(),
                          lags ->
                              inference
                                  .lookUp(
                                      new EquationTables(spec.test()),
                                      List.of(tau),
                                      sample.observations() - lags,
                                      lags,
                                      levels)
                                  .get(0));
                  return new Tested(pair, table, table.pValue(pair.tau()), 1);
                })
            .sorted(
                Comparator.comparingDouble((Tested each) -> each.p.value())
                    .thenComparingDouble(each -> each.pair.tau()))
            .toList();
    List<String> notices =
        new ArrayList<>(statistics.cautions(inference.method() == Method.ASYMPTOTIC));
    notices.addAll(SampleStatistics.leftOut(sample, inference.method()));
    notices.addAll(notices(sorted, marked.size()));
    return new PairScreen(
        sample,
        inference,
        adjusted(sorted),
        marked,
        byLags.values().stream().distinct().toList(),
        notices);
  }

  /** The pairs that are discoveries at a false-discovery rate. */
  public long discoveries(double rate) {
    return tested.stream().filter(each -> each.q <= rate).count();
  }

  private static List<PairStatistics.Pair> inParallel(PairStatistics statistics, int threads) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return IntStream.range(0, statistics.sample().series().size())
          .mapToObj(i -> pool.submit(() -> statistics.startingAt(i)))
          .toList()
          .stream()
          .flatMap(task -> task.join().stream())
          .toList();
    } finally {
      pool.shutdownNow();
    }
  }

  private static List<Tested> adjusted(List<Tested> sorted) {
    Tested[] all = sorted.toArray(Tested[]::new);
    double q = 1;
    for (int i = all.length - 1; i >= 0; i--) {
      q = Math.min(q, all[i].p.value() * all.length / (i + 1));
      all[i] = new Tested(all[i].pair, all[i].table, all[i].p, q);
    }
    return List.of(all);
  }

  private static List<String> notices(List<Tested> sorted, int marked) {
    List<String> notices = new ArrayList<>();
    if (marked > 0) {
      notices.add(
          Numbers.counted(marked, "pair")
              + " could not be tested; each is marked with its reason, and left out of the adjustment");
    }
    long cut = sorted.stream().filter(each -> each.pair.cut()).count();
    if (cut > 0) {
      notices.add(
          "for "
              + Numbers.counted(cut, "pair")
              + " the longest lags are collinear, so the criterion chose among the orders that can be fitted");
    }
    long beyond = sorted.stream().filter(each -> each.p.bound() == PValue.Bound.BELOW).count();
    if (beyond > 0) {
      notices.add(
          "for "
              + Numbers.counted(beyond, "pair")
              + " tau lies beyond the table, so the p-value and the q-value are upper bounds");
    }
    return notices;
  }
}
