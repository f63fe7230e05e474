package org.cointsim.internal.method.johansen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cointsim.data.Series;
import org.cointsim.estimate.Vecm;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.inference.ShippedTables;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.job.TableExperiment;
import org.cointsim.internal.simulate.lanes.PlainNormals;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.cointsim.model.Statistic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JohansenFiniteTest {
  private static final TabulatedJohansen TEST = new TabulatedJohansen();

  private static TableKey key(Case deterministic, int trends, int exogenous, int size, int lags) {
    return TabulatedJohansen.key(Statistic.TRACE, deterministic, trends, exogenous).at(size, lags);
  }

  private static Sampler sampler(List<TableKey> keys) {
    return TEST.finite().newSampler(keys, true);
  }

  private static List<Distribution> simulate(List<TableKey> keys, long replications) {
    return TableExperiment.of(TEST, keys, Sampling.of(replications, 1))
        .run(ForkJoinExecutor.onAllProcessors(), done -> {});
  }

  private static Map<Integer, List<Double>> draw(Sampler sampler, int size) {
    Map<Integer, List<Double>> values = new HashMap<>();
    sampler.sample(
        new Block(5, 3, size),
        (cell, array, from, count) ->
            Arrays.stream(array, from, from + count)
                .forEach(values.computeIfAbsent(cell, unused -> new ArrayList<>())::add));
    return values;
  }

  /**
   * The true 5% values of a NumPy simulation, which are given to one decimal and have an error near
   * 0.1.
   */
  @Test
  void fourWalksHaveTheirKnownCriticalValues() {
    List<Distribution> rows =
        simulate(List.of(key(Case.RCONST, 4, 0, 50, 2), key(Case.RCONST, 4, 0, 100, 2)), 100_000);
    assertThat(rows.get(0).criticalValue(0.05))
        .isCloseTo(61.8, within(3 * Math.hypot(0.1, rows.get(0).standardError(0.05))));
    assertThat(rows.get(1).criticalValue(0.05))
        .isCloseTo(57.5, within(3 * Math.hypot(0.1, rows.get(1).standardError(0.05))));
  }

  @Test
  void everyCaseApproachesItsLimit() {
    List<TableKey> keys = new ArrayList<>();
    for (Case deterministic : JohansenCases.ALL) {
      for (TestStatistic statistic : TEST.statistics()) {
        int exogenous = deterministic == Case.RTREND ? 1 : 0;
        keys.add(key(deterministic, 3, exogenous, 2000, 2).with(statistic));
        keys.add(key(deterministic, 3, exogenous, 30, 2).with(statistic));
      }
    }
    for (Distribution row : simulate(keys, 20_000)) {
      TableKey key = row.key();
      double limit = ShippedTables.find(TEST, key.at(0, 0)).orElseThrow().criticalValue(0.05);
      double errors = (row.criticalValue(0.05) - limit) / row.standardError(0.05);
      assertThat(key.sampleSize() == 30 ? errors > 10 : Math.abs(errors) < 4)
          .as("%s is %s errors off", key, errors)
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 13", "3, 2, 31", "7, 3, 60"})
  void theTwinsAgree(int trends, int lags, int size) {
    List<TableKey> keys =
        JohansenCases.ALL.stream()
            .flatMap(
                c ->
                    TEST.statistics().stream()
                        .map(
                            key(c, trends, JohansenCases.allowsExogenous(c) ? 1 : 0, size, lags)
                                ::with))
            .toList();

    Map<Integer, List<Double>> lanes = draw(sampler(keys), 11);
    assertThat(lanes).hasSize(keys.size());
    draw(TEST.finite().newSampler(keys, false), 11)
        .forEach(
            (cell, values) ->
                assertThat(lanes.get(cell))
                    .zipSatisfy(values, (a, b) -> assertThat(a).isCloseTo(b, within(1e-8))));
  }

  /**
   * The table's columns are those of the estimator, on the same walks given a huge drift where the
   * case has one.
   */
  @Test
  void theStatisticsAreTheEstimators() {
    for (Case deterministic : JohansenCases.ALL) {
      int exogenous = JohansenCases.allowsExogenous(deterministic) ? 1 : 0;
      TableKey key = key(deterministic, 2, exogenous, 40, 3);
      double[][] rows = new double[43][TabulatedJohansen.variables(key)];
      for (int i = 0; i < TabulatedJohansen.variables(key); i++) {
        double[] steps = new double[44];
        new PlainNormals(new Block(5, 3, 1).stream(i)).fill(steps, 0, 43);
        for (int t = 0; t < rows.length; t++) {
          double drift =
              i > 0
                  ? 0
                  : deterministic == Case.CONST ? 1e5 : deterministic == Case.TREND ? 1e4 * t : 0;
          rows[t][i] = (t == 0 ? 0 : rows[t - 1][i]) + steps[t] + drift;
        }
      }
      Vecm model =
          Vecm.withDefaults()
              .with(deterministic)
              .with(Lags.inLevels(3))
              .withWeaklyExogenous(exogenous > 0 ? new String[] {"c"} : new String[0]);
      double trace =
          model
              .eigenvalues(
                  Series.of(
                      List.of("a", "b", "c").subList(0, TabulatedJohansen.variables(key)), rows))
              .values()
              .stream()
              .mapToDouble(lambda -> -40 * Math.log1p(-lambda))
              .sum();
      assertThat(draw(sampler(List.of(key)), 1).get(0).get(0))
          .as(key.toString())
          .isCloseTo(trace, within(exogenous > 0 ? 1e-8 : 1e-3));
    }
  }

  @Test
  void aCellsDigitsDoNotDependOnTheOthers() {
    TableKey key = key(Case.CONST, 2, 0, 25, 2);
    assertThat(
            draw(
                    sampler(List.of(key, key(Case.NONE, 5, 0, 25, 2), key(Case.NONE, 1, 0, 40, 2))),
                    20)
                .get(0))
        .isEqualTo(draw(sampler(List.of(key)), 20).get(0));
  }

  /** If this fails, the draws have changed, and seeded commands have lost their digits. */
  @Test
  void theDrawsOfThisVersionArePinned() {
    assertThat(
            TEST.plan(List.of(key(Case.NONE, 1, 0, 40, 2)), Sampling.of(100, 1)).samplerVersion())
        .isEqualTo(1);
    assertThat(draw(sampler(List.of(key(Case.RTREND, 3, 1, 40, 2))), 10).get(0).get(9))
        .isCloseTo(41.52450892203049, within(1e-8));
  }
}
