package org.cointsim.internal.method.johansen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.inference.SolvedSamples;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Segments;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.finite.Walks;
import org.cointsim.internal.simulate.limit.Expansion;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.Case;

/** The distributions of Johansen's statistics of rank 0 in samples of Gaussian random walks. */
public record JohansenFinite() implements FiniteSamples {
  /**
   * One regression of a table.
   *
   * @param design its columns
   * @param trace the number of the cell that wants its trace statistic, or −1
   * @param maxeig likewise for its max-eigenvalue statistic
   */
  record Task(Design design, int trace, int maxeig) {}

  /** Some walks of {@code lags} + T steps from zero, and the regressions on them. */
  record Group(int walks, int observations, int lags, List<Task> tasks) {}

  @Override
  public void require(TableKey key) {
    Segments segments = like(key).segments;
    segments.requireRoom(
        key.sampleSize() + key.lags(),
        key.lags(),
        key.lags(),
        JohansenCases.powers((Case) key.deterministic()));
    FiniteSamples.require(key, columns(key), 1, design(key).width());
  }

  @Override
  public boolean isStationary(TableKey key, int series) {
    return false;
  }

  @Override
  public double work(TableKey key) {
    return Math.pow(columns(key), 2) * key.sampleSize() / 2;
  }

  @Override
  public Sampler newSampler(List<TableKey> keys, boolean vector) {
    if (!FixedTerms.of(keys.get(0)).isEmpty()) {
      return Sampler.all(
          keys.stream()
              .map(cell -> cell.with(TabulatedJohansen.TRACE))
              .distinct()
              .map(key -> own(key, keys, vector))
              .toList());
    }
    int walks = keys.stream().mapToInt(TabulatedJohansen::variables).max().orElseThrow();
    Map<List<Integer>, Group> groups = new LinkedHashMap<>();
    for (TableKey key :
        keys.stream().map(cell -> cell.with(TabulatedJohansen.TRACE)).distinct().toList()) {
      groups
          .computeIfAbsent(
              List.of(key.sampleSize(), key.lags()),
              unused -> new Group(walks, key.sampleSize(), key.lags(), new ArrayList<>()))
          .tasks
          .add(
              new Task(
                  design(key),
                  keys.indexOf(key),
                  keys.indexOf(key.with(TabulatedJohansen.MAXEIG))));
    }
    return Sampler.all(
        groups.values().stream()
            .map(group -> vector ? new LaneFinite(group) : plain(group))
            .toList());
  }

  /** The sampler of a cell with seasons, dummies or breaks. */
  private static Sampler own(TableKey key, List<TableKey> keys, boolean vector) {
    Variables like = like(key);
    RankRegression regression = RankRegression.of(design(key), like, like.size(), key.lags());
    Map<Integer, ToDoubleFunction<double[]>> cells = new TreeMap<>();
    cells.put(keys.indexOf(key), increments -> Arrays.stream(increments).sum());
    cells.put(keys.indexOf(key.with(TabulatedJohansen.MAXEIG)), increments -> increments[0]);
    cells.remove(-1);
    return new SolvedSamples(
        like,
        series -> false,
        0,
        vector ? regression.newSolver() : regression.newPlainSolver(),
        key.get(TabulatedJohansen.TRENDS),
        cells);
  }

  private static Variables like(TableKey key) {
    FixedTerms fixed = FixedTerms.of(key);
    return fixed.variables(
        TabulatedJohansen.variables(key),
        fixed.isEmpty() ? 0 : Math.min(MOST_ELEMENTS, key.sampleSize() + key.lags()));
  }

  /**
   * Where a drift dominates, the first walk's level is the next power of time, and the unrestricted
   * terms take out the drift in its differences.
   */
  private static Design design(TableKey key) {
    Case deterministic = (Case) key.deterministic();
    int all = TabulatedJohansen.variables(key);
    Variables like = like(key);
    Design design =
        VecmTerms.design(
            deterministic,
            like.seasonal(),
            like.segments,
            key.get(TabulatedJohansen.TRENDS),
            all,
            key.lags());
    return deterministic == Case.CONST || deterministic == Case.TREND
        ? design.testing(
            Regressor.join(
                List.of(Regressor.polynomial(JohansenCases.unrestrictedTerms(deterministic))),
                Regressor.levels(1, all, 1)))
        : design;
  }

  /**
   * At most this many: three powers of time, any other fixed terms, and each walk's level and
   * differences.
   */
  private static int columns(TableKey key) {
    Variables like = like(key);
    return like.fixed(Expansion.POLYNOMIALS).size()
        + like.segments.impulses(key.lags()).size()
        + TabulatedJohansen.variables(key) * (key.lags() + 1);
  }

  /** The plain twin of {@link LaneFinite}, from the same draws. */
  private static Sampler plain(Group group) {
    List<Bootstrap.Solver> solvers =
        group.tasks.stream()
            .map(
                task ->
                    RankRegression.onWalks(task.design, group.observations, group.lags)
                        .newPlainSolver())
            .toList();
    return (block, sink) -> {
      UniformRandomProvider[] streams = Walks.streams(group.walks, block);
      for (int left = block.size(); left > 0; left--) {
        double[][][] sample = {Walks.next(streams, group.observations + group.lags, walk -> false)};
        for (int i = 0; i < solvers.size(); i++) {
          Task task = group.tasks.get(i);
          double[][] increments = new double[1][task.design.dependent().size()];
          solvers.get(i).solve(sample, 1, increments);
          if (task.trace >= 0) {
            sink.accept(task.trace, new double[] {Arrays.stream(increments[0]).sum()}, 0, 1);
          }
          if (task.maxeig >= 0) {
            sink.accept(task.maxeig, increments[0], 0, 1);
          }
        }
      }
    };
  }
}
