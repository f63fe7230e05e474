package org.cointsim.internal.method.unitroot;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.NullDraws;
import org.cointsim.internal.analysis.equation.Statement;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.limit.Coordinates;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Remedy;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/**
 * Elliott, Rothenberg and Stock's (1996) Dickey-Fuller test of a series that is detrended by GLS.
 */
public record DfGls() implements EquationDefinition.Source {
  /**
   * T times the distance from a unit root at which the test is most powerful, with a constant and
   * with a trend.
   */
  private static final double[] DISTANCE = {7, 13.5};

  private static final String TITLE = "DF-GLS test of a unit root";

  @Override
  public String name() {
    return "df-gls";
  }

  @Override
  public EquationDefinition define() {
    return new EquationDefinition.Builder(
            this,
            TITLE,
            "a unit root",
            Subject.EACH_SERIES,
            List.of(EquationCase.CONST, EquationCase.TREND),
            Correction.byLags(Lags.chosenBy(Criterion.AIC)))
        .examples("examples/denmark.csv", "examples/us-macro.csv --case trend --diff-lags 4")
        .limit(
            new Limit(
                List.of(name() + ".h5"),
                name(),
                key -> 1,
                6,
                (keys, expansion, route) -> sampler(keys, new Coordinates(expansion)),
                Limit.Kind.DOUBLE))
        .nullProcess(DickeyFuller::sieve)
        // The modified criterion takes the lags that a moderate moving average needs.
        .advice(
            (spec, checks) ->
                checks
                    .advise(
                        Assumption.NO_MODERATE_MOVING_AVERAGE,
                        ", and with few lags the test then rejects far too often; prefer df-gls with a criterion, for which "
                            + Remedy.FINITE
                            + " the search for lags")
                    .unless(
                        spec.terms().lags().criterion().isPresent(),
                        Assumption.NO_MODERATE_MOVING_AVERAGE))
        .fewObservations(series -> 150)
        .of(UnitRootStatistics.of(TITLE).subList(0, 1), NullDraws.walks(4), DfGls::state);
  }

  private static Statement state(Plan plan, EquationSpec spec) {
    Variables like = plan.like();
    List<Regressor> fixed = like.fixed(spec.deterministic());
    Regressor y = Regressor.level(0, 0);
    Function<Regressor, LagSearch> searches =
        series ->
            new LagSearch(
                spec.lags(like.rows),
                like.rows - fixed.size(),
                order -> UnitRootStatistics.design(List.of(), order).on(series.index()));
    LagSearch shape = searches.apply(y);
    Design levels = Design.of(y, fixed);
    plan.check(data -> data.requireRoom(shape.rowsNeeded() + fixed.size()));
    // This refuses collinear columns by name.
    plan.check(data -> data.factor(levels.columns(), 1, 0, data.rows));
    Slot<LagOrder> order =
        shape.searches()
            ? ModifiedCriterion.choose(plan, searches.apply(plan.residuals(plan.regress(levels))))
            : plan.choose(shape);
    double root = 1 - DISTANCE[spec.deterministic() == EquationCase.TREND ? 1 : 0] / like.rows;
    Slot<Solved> gls =
        plan.regress(
            Design.of(
                plan.quasiDifference(y, root),
                fixed.stream().map(term -> plan.quasiDifference(term, root)).toList()));
    Slot<Solved> fit =
        plan.regress(
            searches.apply(plan.remainder(like.names.get(0), gls, levels.columns())), order);
    return new Statement(run -> run.get(order))
        .with(UnitRootStatistics.TAU, run -> run.get(fit).value(Formula.T_RATIO))
        .details((run, tau) -> tau.noting(farStart(spec, run.variables())))
        .details(
            (run, tau) ->
                shape.searches() ? tau.choosing(Parameter.own("penalty"), "modified") : tau);
  }

  private static Optional<String> farStart(EquationSpec spec, Variables variables) {
    LeastSquares fit =
        LeastSquares.of(variables, Regressor.level(0, 0), variables.fixed(spec.deterministic()));
    return Math.pow(fit.residuals().get(0), 2) > 4 * fit.squares() / variables.rows
        ? Optional.of(
            "'"
                + variables.names.get(0)
                + "' starts over two standard deviations from its mean or trend, where this test has little power; compare adf")
        : Optional.empty();
  }

  /**
   * The limit is (V(1)² − 1) / (2 √∫V²), where V is W less a line through the origin, if there is a
   * trend.
   */
  private static Sampler sampler(List<TableKey> keys, Coordinates space) {
    double c = DISTANCE[1];
    double share = (1 + c) / (1 + c + c * c / 3);
    double[] one = space.constant();
    double[] time = space.integrate(one, new double[space.length]);
    double timeSquared = space.product(time, time);
    double[] steps = new double[space.length];
    double[] w = new double[space.length];
    double[] tau = new double[1];
    return (block, sink) -> {
      NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(block.stream(0));
      for (int left = block.size(); left > 0; left--) {
        space.integrate(space.draw(normal, steps), w);
        double end = space.product(one, steps);
        double moment = space.product(time, w);
        double square = space.product(w, w) + space.remainder;
        for (int cell = 0; cell < keys.size(); cell++) {
          double slope =
              keys.get(cell).deterministic() == EquationCase.TREND
                  ? share * end + 3 * (1 - share) * moment
                  : 0;
          tau[0] =
              ((end - slope) * (end - slope) - 1)
                  / (2 * Math.sqrt(square - slope * (2 * moment - slope * timeSquared)));
          sink.accept(cell, tau, 0, 1);
        }
      }
    };
  }
}
