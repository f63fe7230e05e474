package org.cointsim.internal.method.johansen;

import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.finite.Gaussian;
import org.cointsim.internal.simulate.limit.Expansion;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Roots;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.Case;

/** The distributions of Johansen's statistics of rank 0 in samples of Gaussian random walks. */
record JohansenFinite() implements FiniteSamples {
  @Override
  public void require(TableKey key) {
    FiniteSamples.requireSmall(key, TabulatedJohansen.variables(key), 1);
    Variables like = like(key);
    like.segments.requireRoom(
        like.rows, key.lags(), key.lags(), JohansenCases.powers((Case) key.deterministic()));
    FiniteSamples.require(key, columns(key), 1, design(key, like, key.lags()).width());
  }

  @Override
  public double work(TableKey key) {
    return Math.pow(columns(key), 2) * key.sampleSize() / 2;
  }

  @Override
  public List<Gaussian.Walk> walks(TableKey key) {
    return IntStream.range(0, TabulatedJohansen.variables(key))
        .mapToObj(i -> new Gaussian.Walk(i, false, 0))
        .toList();
  }

  @Override
  public Road.Leg state(List<TableKey> keys) {
    TableKey key = keys.get(0);
    Variables like = like(key);
    Case deterministic = (Case) key.deterministic();
    boolean drifts = deterministic == Case.CONST || deterministic == Case.TREND;
    Plan plan =
        new Plan(drifts ? like.dominated(0, JohansenCases.unrestrictedTerms(deterministic)) : like);
    LagSearch search = new LagSearch(key.order(), like.rows, lags -> design(key, like, lags));
    Slot<Roots> roots = plan.roots(plan.regress(search, plan.choose(search)));
    return new Road.Leg(
        plan,
        keys.stream()
            .<Run.Reading>map(
                cell ->
                    cell.statistic().equals(TabulatedJohansen.TRACE)
                        ? run -> run.get(roots).trace()
                        : run -> run.get(roots).largest())
            .toList());
  }

  private static Variables like(TableKey key) {
    return FixedTerms.of(key)
        .variables(TabulatedJohansen.variables(key), key.sampleSize() + key.lags());
  }

  private static Design design(TableKey key, Variables like, int lags) {
    return VecmTerms.design(
        (Case) key.deterministic(),
        like.seasonal(),
        like.segments,
        key.get(TabulatedJohansen.TRENDS),
        like.size(),
        lags);
  }

  /**
   * At most this many: three powers of time, any other fixed terms, and each walk's level and
   * differences.
   */
  private static int columns(TableKey key) {
    Variables like = like(key);
    return like.fixed(Expansion.POLYNOMIALS).size()
        + like.segments.impulses(key.lags(), 0).size()
        + TabulatedJohansen.variables(key) * (key.lags() + 1);
  }
}
