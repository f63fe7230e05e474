package org.cointsim.internal.inference;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cointsim.InvalidInputException;
import org.cointsim.engine.internal.Blocks;
import org.cointsim.engine.internal.Experiment;
import org.cointsim.engine.internal.Ledger;
import org.cointsim.engine.internal.Ledgers;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.method.johansen.RankMethod;
import org.cointsim.internal.method.johansen.sampler.RankRegression;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.model.Statistic;

/** The bootstrap of some ranks on one data set, as an experiment with a ledger for each rank. */
public final class Bootstrap implements Experiment<Ledgers> {
  private static final long serialVersionUID = 1L;
  private static final int BLOCK_SIZE = 64;
  private static final int BITS = 12;

  /** Less work than this is done before the vector kernels would be compiled. */
  private static final double SHORT_JOB = 1e9;

  /** A repeated unit root is found only to about this accuracy. */
  private static final double ROUNDING = 1e-6;

  private final RankRegression regression;
  private final double[] observed;
  private final ArrayList<Resampler> models = new ArrayList<>();
  private final ArrayList<String> notices = new ArrayList<>();
  private final int draws;

  public Bootstrap(VecmDesign design, RankMethod method) {
    regression = RankRegression.of(design);
    observed = RankMethod.increments(design);
    draws = method.draws();
    for (int rank : method.ranks(observed.length)) {
      NullProcess fit = NullProcess.of(design, rank);
      models.add(new Resampler(fit, rank, method.method() == Method.WILD));
      double root = fit.largestRoot();
      if (root > 1 + ROUNDING) {
        notices.add(
            "the estimates at rank "
                + rank
                + " have an explosive root of modulus "
                + Numbers.fixed(root, 4)
                + ", so that rank's bootstrap may be unreliable");
      }
    }
  }

  /** The tests of the ranks, for each statistic. */
  public Map<Statistic, List<TestOutcome>> run(Simulator simulator, long seed) {
    Ledgers tally =
        simulator.track(
            draws,
            progress -> simulator.executor().run(this, Blocks.of(this, seed, draws), progress));
    Map<Statistic, List<TestOutcome>> outcomes = new EnumMap<>(Statistic.class);
    for (Resampler model : models) {
      Ledger ledger = ledger(tally, model);
      if (ledger.failed() > draws / 2) {
        throw new InvalidInputException(
            "most bootstrap samples of rank "
                + model.rank()
                + " are singular; use fewer lags or series, or another method");
      }
      if (ledger.failed() > 0) {
        notices.add(
            Numbers.counted(ledger.failed(), "bootstrap sample")
                + " of rank "
                + model.rank()
                + " had collinear series, and the p-values rest on the others");
      }
      for (int s = 0; s < RankMethod.STATISTICS.size(); s++) {
        Statistic statistic = RankMethod.STATISTICS.get(s);
        outcomes
            .computeIfAbsent(statistic, unused -> new ArrayList<>())
            .add(
                new Resampled(
                    RankMethod.value(statistic, observed, model.rank()),
                    ledger.count(s),
                    ledger.histogram(s).sample(),
                    seed));
      }
    }
    return outcomes;
  }

  /** What the reader should know, once it has run. */
  public List<String> notices() {
    return notices;
  }

  @Override
  public int blockSize() {
    return BLOCK_SIZE;
  }

  @Override
  public Ledgers newTally() {
    return new Ledgers();
  }

  @Override
  public Worker<Ledgers> newWorker() {
    RankRegression.Solver solver =
        (double) regression.work() * draws * models.size() < SHORT_JOB
            ? regression.newPlainSolver()
            : regression.newSolver();
    return (block, tally) -> {
      for (Resampler model : models) {
        Ledger ledger = ledger(tally, model);
        model.draw(block, solver, increments -> enter(increments, model.rank(), ledger));
      }
    };
  }

  private void enter(double[] increments, int rank, Ledger ledger) {
    if (!Double.isFinite(increments[0])) {
      ledger.fail(0, "collinear series");
      return;
    }
    for (int s = 0; s < RankMethod.STATISTICS.size(); s++) {
      double value = RankMethod.value(RankMethod.STATISTICS.get(s), increments, rank);
      ledger.histogram(s).add(value);
      if (value >= RankMethod.value(RankMethod.STATISTICS.get(s), observed, rank)) {
        ledger.increment(s);
      }
    }
  }

  private static Ledger ledger(Ledgers tally, Resampler model) {
    return tally.get(model.rank(), () -> new Ledger(new int[] {BITS, BITS}, 0, 2));
  }
}
