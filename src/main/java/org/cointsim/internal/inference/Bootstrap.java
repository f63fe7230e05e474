package org.cointsim.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.engine.Experiment;
import org.cointsim.internal.engine.Job;
import org.cointsim.internal.engine.Ledger;
import org.cointsim.internal.engine.Ledgers;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.plan.Samples;
import org.cointsim.internal.text.Numbers;

/**
 * The bootstrap, for data and for studies alike. A draw that cannot be tested is left out, and the
 * p-values rest on the others unless those are under half. It serves one thread.
 */
public final class Bootstrap {
  private static final int BLOCK_SIZE = 64;
  private static final int BITS = 12;

  /** From this many products in all the draws, the lane kernels repay their compiling. */
  private static final double WORTH_COMPILING = 1e8;

  private final boolean wild;
  private final boolean vector;
  private final Map<Object, Road> roads = new HashMap<>();
  private final Map<Road, List<double[][]>> waiting = new HashMap<>();

  /** Prepares for the many bootstraps of a study. */
  public Bootstrap(Method method) {
    this(method, true);
  }

  private Bootstrap(Method method, boolean vector) {
    wild = method == Method.WILD;
    this.vector = vector;
  }

  /** The p-value that a count of draws at or beyond the statistic gives. */
  static double pValue(long beyond, long draws) {
    return (beyond + 1.0) / (draws + 1);
  }

  /** A hypothesis's p-values, from one block of draws. */
  public double[] pValues(Hypothesis hypothesis, Block block) {
    Ledger ledger = new Ledger(new int[0], 0, hypothesis.tails().size());
    draw(hypothesis, block, ledger, false);
    requireMost(hypothesis, ledger, block.size());
    return IntStream.range(0, hypothesis.tails().size())
        .mapToDouble(s -> pValue(ledger.count(s), block.size() - ledger.failed()))
        .toArray();
  }

  /**
   * A hypothesis's statistics in the only sample of a block. All the samples that are drawn before
   * one of them is read are solved together, and must be read before more are.
   */
  public Supplier<double[]> single(Hypothesis hypothesis, Block block) {
    Road road = road(hypothesis);
    List<double[][]> batch = waiting.computeIfAbsent(road, unused -> new ArrayList<>());
    Samples drawn = resampler(hypothesis).start(block).apply(1);
    int place = batch.size();
    batch.add(new double[hypothesis.data().sample().length][]);
    Arrays.setAll(batch.get(place), i -> drawn.series(0, i));
    return () -> {
      if (waiting.remove(road, batch)) {
        road.start(Samples.of(batch.toArray(new double[0][][]), batch.size()));
      }
      try {
        return road.statistics(place);
      } catch (InvalidInputException | ArithmeticException e) {
        throw new ArithmeticException("in its bootstrap sample, " + e.getMessage());
      }
    };
  }

  /**
   * The outcome of each statistic of each of some data's hypotheses, whose streams differ. There
   * must be enough draws to reject at some levels.
   */
  public static List<List<TestOutcome>> run(
      List<Hypothesis> hypotheses, Inference how, List<Double> levels, Consumer<String> notices) {
    levels.forEach(how::requireLevel);
    double work = 0;
    for (Hypothesis each : hypotheses) {
      each.process()
          .explosiveRoot()
          .ifPresent(
              root ->
                  notices.accept(
                      "the estimates under "
                          + each.name()
                          + " have "
                          + root
                          + ", so that bootstrap may be unreliable"));
      work +=
          (double) each.data().rows
              * each.statistics().plan().get().part().plan().widths().map(k -> k * k).sum();
    }
    boolean vector = work * how.draws() > WORTH_COMPILING;
    Experiment<Ledgers> experiment =
        Experiment.local(
            BLOCK_SIZE,
            Ledgers::new,
            () -> {
              Bootstrap own = new Bootstrap(how.method(), vector);
              return (block, found) ->
                  hypotheses.forEach(each -> own.draw(each, block, ledger(found, each), true));
            });
    Ledgers tally = how.simulator().run(new Job<>(experiment, how.seed(), how.draws()));
    List<List<TestOutcome>> outcomes = new ArrayList<>();
    for (Hypothesis each : hypotheses) {
      Ledger ledger = ledger(tally, each);
      requireMost(each, ledger, how.draws());
      if (ledger.failed() > 0) {
        notices.accept(
            Numbers.counted(ledger.failed(), "bootstrap sample")
                + " of "
                + each.name()
                + " could not be tested, and the p-values rest on the others; in the first, "
                + cause(ledger));
      }
      outcomes.add(
          IntStream.range(0, each.tails().size())
              .<TestOutcome>mapToObj(
                  s ->
                      new Resampled(
                          each.observed()[s],
                          each.tails().get(s),
                          ledger.count(s),
                          ledger.histogram(s).sample(),
                          how.seed()))
              .toList());
    }
    return outcomes;
  }

  /** Counts the draws that are at least as extreme as the data, and may keep their histograms. */
  private void draw(Hypothesis each, Block block, Ledger ledger, boolean keep) {
    road(each)
        .run(
            resampler(each),
            block,
            (s, values, from, count) -> {
              for (int b = from; b < from + count; b++) {
                if (keep) {
                  ledger.histogram(s).add(values[b]);
                }
                if (!each.tails().get(s).rejects(each.observed()[s], values[b])) {
                  ledger.increment(s);
                }
              }
            },
            (failure, place) ->
                ledger.fail(
                    block.index() * BLOCK_SIZE + place, String.valueOf(failure.getMessage())));
  }

  private Road road(Hypothesis each) {
    return roads.computeIfAbsent(
        each.statistics().key(), key -> new Road(List.of(each.statistics().plan().get()), vector));
  }

  private Resampler resampler(Hypothesis each) {
    return new Resampler(each.process(), each.data().sample(), wild, each.stream());
  }

  private static void requireMost(Hypothesis each, Ledger ledger, int draws) {
    if (ledger.failed() > draws / 2) {
      throw new InvalidInputException(
          "most bootstrap samples of "
              + each.name()
              + " cannot be tested (in the first, "
              + cause(ledger)
              + "); change the lags or the series, or use another method");
    }
  }

  /** Why the first draw failed, without the remedy that would suit a user's data. */
  private static String cause(Ledger ledger) {
    return ledger.reasons().values().iterator().next().replaceFirst("; [^;]*$", "");
  }

  private static Ledger ledger(Ledgers tally, Hypothesis hypothesis) {
    int count = hypothesis.tails().size();
    return tally.get(
        hypothesis.stream(),
        () -> new Ledger(IntStream.range(0, count).map(s -> BITS).toArray(), 0, count));
  }
}
