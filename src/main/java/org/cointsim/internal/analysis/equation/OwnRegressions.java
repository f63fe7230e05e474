package org.cointsim.internal.analysis.equation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cointsim.internal.inference.SolvedSamples;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.EquationCase;

/**
 * A definition's finite-sample tables, and beside them those of a user's own regression, with its
 * seasons, dummies and breaks.
 *
 * @param test the definition
 */
record OwnRegressions(EquationDefinition test) implements FiniteSamples {
  /** A drift of this many shocks a period dominates, and leaves the lane kernels enough digits. */
  private static final double DRIFT = 100;

  @Override
  public void require(TableKey key) {
    test.finite().require(key);
    FixedTerms fixed = FixedTerms.of(key);
    if (!fixed.isEmpty()) {
      Variables like = like(key);
      int powers = EquationCases.polynomials((EquationCase) key.deterministic());
      like.segments.requireRoom(like.rows, test.correction().presample(key.lags()), 0, powers);
      // What is too short for the plain regression with as many rows fewer is too short for this
      // one.
      int more = like.fixed(powers).size() - powers;
      FiniteSamples.require(key, more, 1, more);
      test.finite().require(FixedTerms.NONE.in(key).at(key.sampleSize() - more, key.lags()));
    }
  }

  @Override
  public boolean isStationary(TableKey key, int series) {
    return test.finite().isStationary(key, series);
  }

  @Override
  public double work(TableKey key) {
    return test.finite().work(key) + key.sampleSize() * Math.pow(like(key).fixed(2).size() - 2, 2);
  }

  @Override
  public Sampler newSampler(List<TableKey> keys, boolean vector) {
    if (FixedTerms.of(keys.get(0)).isEmpty()) {
      return test.finite().newSampler(keys, vector);
    }
    List<String> names = SampleStatistics.names(test);
    Map<List<Object>, Map<Integer, ToDoubleFunction<double[]>>> groups = new LinkedHashMap<>();
    for (int cell = 0; cell < keys.size(); cell++) {
      TableKey key = keys.get(cell);
      int place = names.indexOf(key.statistic().onData());
      groups
          .computeIfAbsent(
              List.of(
                  key.with(test.statistics().get(0)),
                  key.statistic().bound(),
                  key.statistic().usual()),
              unused -> new TreeMap<>())
          .put(cell, results -> results[place]);
    }
    return Sampler.all(
        groups.values().stream()
            .map(cells -> sampler(keys.get(cells.keySet().iterator().next()), cells, vector))
            .toList());
  }

  private Sampler sampler(
      TableKey key, Map<Integer, ToDoubleFunction<double[]>> cells, boolean vector) {
    EquationSpec spec = EquationSpec.of(test, key);
    Variables like = like(key);
    boolean[] stationary = new boolean[like.size()];
    IntStream.range(0, stationary.length).forEach(i -> stationary[i] = isStationary(key, i));
    return new SolvedSamples(
        like,
        i -> stationary[i],
        key.deterministic() == EquationCase.CONST_DRIFT ? DRIFT : 0,
        new EquationSolver(spec, like, vector ? test.batch(spec, like) : Optional.empty()),
        SampleStatistics.names(test).size(),
        cells);
  }

  private Variables like(TableKey key) {
    return FixedTerms.of(key)
        .variables(
            test.subject().series(key), key.sampleSize() + EquationSpec.of(test, key).presample());
  }
}
