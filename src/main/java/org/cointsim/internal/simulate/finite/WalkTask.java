package org.cointsim.internal.simulate.finite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cointsim.engine.internal.Block;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.model.EquationCase;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.internal.EquationCases;
import org.cointsim.model.internal.EquationKind;
import org.cointsim.table.internal.TableKey;

/**
 * One regression of a single-equation finite-sample table.
 *
 * @param regression the test's regression; in a residual test, the second one
 * @param polynomials the powers of time in a residual test's first regression
 * @param walks the random walks that it uses; in a residual test, the last is the dependent one
 * @param outputs the cells that want its statistics
 */
record WalkTask(Design regression, int polynomials, int walks, List<Output> outputs) {
  /** A cell's number and its statistic. */
  record Output(int cell, EquationStatistic statistic) {}

  /** What is done with the walks. */
  enum Form {
    /** They enter the regression as they are. */
    WALKS,
    /** All but the first are replaced by their steps, which are I(0). */
    STATIONARY,
    /** The regression is that of one walk's residuals on the earlier ones. */
    RESIDUALS,
    /** Likewise, with no lagged differences, and a long-run variance in their place. */
    CORRECTED
  }

  /** What some tasks share. As in {@link Walks}, a sample is {@link #rows} steps from zero. */
  record Group(Form form, int observations, int lags) {
    static Group of(TableKey key) {
      EquationKind kind = EquationKind.named(key.test()).orElseThrow();
      Form form =
          switch (key.equationStatistic()) {
            case F_LOWER, T_LOWER -> Form.STATIONARY;
            case TAU, Z ->
                kind == EquationKind.PHILLIPS_OULIARIS
                    ? Form.CORRECTED
                    : key.trends() > 1 ? Form.RESIDUALS : Form.WALKS;
            default -> Form.WALKS;
          };
      return new Group(form, key.sampleSize(), key.lags());
    }

    boolean hasFirstStep() {
      return form == Form.RESIDUALS || form == Form.CORRECTED;
    }

    int presample() {
      return form == Form.CORRECTED ? 1 : lags;
    }

    int rows() {
      return observations + presample();
    }

    /** Whether a series is its walk's steps. */
    boolean isStationary(int walk) {
      return form == Form.STATIONARY && walk > 0;
    }
  }

  /** The tasks of some cells, by what they share. */
  static Map<Group, List<WalkTask>> of(List<TableKey> keys) {
    Map<Group, Map<TableKey, WalkTask>> groups = new LinkedHashMap<>();
    for (int cell = 0; cell < keys.size(); cell++) {
      TableKey key = keys.get(cell);
      groups
          .computeIfAbsent(Group.of(key), unused -> new LinkedHashMap<>())
          .computeIfAbsent(key.with(EquationStatistic.TAU), unused -> of(key))
          .outputs
          .add(new Output(cell, key.equationStatistic()));
    }
    Map<Group, List<WalkTask>> tasks = new LinkedHashMap<>();
    groups.forEach((group, members) -> tasks.put(group, List.copyOf(members.values())));
    return tasks;
  }

  /** A cell's task, with no outputs yet. A drift is taken to dominate, and so to be a trend. */
  static WalkTask of(TableKey key) {
    Group group = Group.of(key);
    int drift = key.equationCase() == EquationCase.CONST_DRIFT ? 1 : 0;
    int polynomials = EquationCases.polynomials(key.equationCase());
    if (group.hasFirstStep()) {
      return new WalkTask(
          Design.dickeyFuller(List.of(), group.presample()),
          polynomials + drift,
          key.trends() - drift,
          new ArrayList<>());
    }
    List<Regressor> fixed = Regressor.polynomials(polynomials);
    Design regression =
        switch (key.equationStatistic()) {
          case TAU, Z ->
              drift > 0 ? Design.drifting(key.lags()) : Design.dickeyFuller(fixed, key.lags());
          case WALD ->
              Design.horvathWatson(
                  fixed,
                  key.lags(),
                  key.trends(),
                  IntStream.range(0, key.exogenous()).boxed().toList());
          default -> Design.conditional(key.equationCase(), List.of(), key.lags(), key.variables());
        };
    return new WalkTask(
        regression,
        0,
        key.equationStatistic() == EquationStatistic.WALD ? key.trends() : key.variables(),
        new ArrayList<>());
  }

  /** The stream of each walk that some tasks use. */
  static UniformRandomProvider[] streams(List<WalkTask> tasks, Block block) {
    return new Walks(walks(tasks), 0, 0).streams(block);
  }

  static int walks(List<WalkTask> tasks) {
    return tasks.stream().mapToInt(WalkTask::walks).max().orElseThrow();
  }
}
