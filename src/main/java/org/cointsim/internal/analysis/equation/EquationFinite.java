package org.cointsim.internal.analysis.equation;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.finite.Gaussian;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.EquationCase;

/**
 * A definition's finite-sample tables: its own plan on Gaussian samples of its null, with any
 * seasons, dummies and breaks of a user's regression.
 *
 * @param test the definition
 */
record EquationFinite(EquationDefinition test) implements FiniteSamples {
  /** Drifts of this many shocks a period dominate: in a plain cell, and in any other. */
  private static final double PLAIN_DRIFT = 1000;

  private static final double DRIFT = 100;

  /** In the cost of a nested cell, a normal draw counts as this many products. */
  private static final int DRAW = 40;

  /** In that of another, each product counts as this many. */
  private static final int SLOWER = 10;

  /** The most powers of time. */
  private static final int POWERS = 3;

  @Override
  public void require(TableKey key) {
    requirePlain(key);
    if (!FixedTerms.of(key).isEmpty()) {
      Variables like = like(key);
      EquationSpec spec = EquationSpec.of(test, key);
      EquationSpec.of(test, key.chosenBy(Optional.empty())).requireSegments(like);
      int powers = EquationCases.polynomials(spec.deterministic());
      // What is too short for the plain regression with as many rows fewer is too short for this.
      int more =
          like.fixed(powers).size()
              - powers
              + like.impulses(test.correction().presample(key.lags()), 0).size();
      FiniteSamples.require(key, more, 1, more);
      requirePlain(key.at(key.sampleSize() - more, key.lags()));
    }
  }

  private void requirePlain(TableKey given) {
    TableKey key = FixedTerms.NONE.in(given);
    if (test.draws().nested().test(key)) {
      FiniteSamples.requireSmall(key, test.subject().series(key), 2);
      IntSummaryStatistics widths = widths(key);
      FiniteSamples.require(key, (int) widths.getSum(), 2, Math.max(key.lags(), widths.getMax()));
    } else {
      FiniteSamples.require(key, columns(key), 1, columns(key));
      // One sample shows whether the test's own parameters leave it enough rows.
      newSampler(List.of(key), false).sample(new Block(0, 0, 1), (cell, values, from, count) -> {});
    }
  }

  @Override
  public double work(TableKey key) {
    TableKey plain = FixedTerms.NONE.in(key);
    int series = test.subject().series(key);
    double row =
        test.draws().nested().test(plain)
            ? Math.pow((double) widths(plain).getSum(), 2) / 2
                + DRAW * (series > 1 && drifts(key) ? series - 1 : series)
            : Math.pow(columns(key), 2) * SLOWER * test.draws().regressions();
    return key.sampleSize() * (row + Math.pow(like(key).fixed(2).size() - 2, 2));
  }

  @Override
  public List<Gaussian.Walk> walks(TableKey key) {
    int n = test.subject().series(key);
    boolean nested = isNested(key);
    int drawn = nested && drifts(key) ? Math.max(1, n - 1) : n;
    double drift = nested || !drifts(key) ? 0 : FixedTerms.of(key).isEmpty() ? PLAIN_DRIFT : DRIFT;
    return IntStream.range(0, n)
        .mapToObj(
            i ->
                new Gaussian.Walk(
                    nested && test.subject() == Subject.RESIDUALS ? (i + drawn - 1) % drawn : i,
                    test.draws().stationary().test(key, i),
                    i == n - 1 ? drift : 0))
        .toList();
  }

  @Override
  public Road.Leg state(List<TableKey> keys) {
    TableKey key =
        keys.stream().filter(each -> !each.statistic().usual()).findFirst().orElse(keys.get(0));
    Variables like = like(key);
    Plan plan = new Plan(isNested(key) && drifts(key) ? like.dominated(like.size() - 1, 1) : like);
    Statement statement = EquationSpec.of(test, key).state(plan);
    return new Road.Leg(
        plan, keys.stream().map(each -> statement.reading(each.statistic().onData())).toList());
  }

  private boolean isNested(TableKey key) {
    return FixedTerms.of(key).isEmpty() && test.draws().nested().test(key);
  }

  private static boolean drifts(TableKey key) {
    return key.deterministic() == EquationCase.CONST_DRIFT;
  }

  /** Those of the regressions of its usual statistics. */
  private IntSummaryStatistics widths(TableKey key) {
    return state(List.of(key.with(test.statistics().get(0))))
        .part()
        .plan()
        .widths()
        .summaryStatistics();
  }

  /** At least as many as the test's regression has, or the lags of its long-run variance. */
  private int columns(TableKey key) {
    int series = test.subject().series(key);
    return POWERS
        + (test.correction().hasBandwidth()
            ? Math.max(series, key.lags())
            : series * (key.lags() + 1));
  }

  private Variables like(TableKey key) {
    return FixedTerms.of(key)
        .variables(
            test.subject().series(key), key.sampleSize() + EquationSpec.of(test, key).presample());
  }
}
