package org.cointsim.internal.method.unitroot;

import java.util.List;
import java.util.function.Function;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.NullDraws;
import org.cointsim.internal.analysis.equation.Statement;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.Lagged;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.EquationCase;

/** Kwiatkowski, Phillips, Schmidt and Shin's (1992) test, whose null is stationarity. */
public record Kpss() implements EquationDefinition.Source {
  /** The name of its statistic. */
  public static final String ETA = "eta";

  private static final String TITLE = "KPSS test of stationarity";

  @Override
  public String name() {
    return "kpss";
  }

  @Override
  public EquationDefinition define() {
    return new EquationDefinition.Builder(
            this,
            TITLE,
            "stationarity",
            Subject.EACH_SERIES,
            List.of(EquationCase.CONST, EquationCase.TREND),
            Correction.byBandwidth(0))
        .examples("examples/denmark.csv", "examples/us-macro.csv --case trend --bandwidth 12")
        .limit(new Limit(List.of("kpss.h5"), name(), key -> 1, 3, BridgeSquares::newSampler))
        .takesBreaks()
        .of(
            List.of(TestStatistic.of(ETA, Tail.UPPER, TITLE + ": eta")),
            NullDraws.noise(1),
            Kpss::state);
  }

  private static Statement state(Plan plan, EquationSpec spec) {
    Variables like = plan.like();
    return ofResiduals(
        plan,
        spec,
        plan.regress(Design.of(Regressor.level(0, 0), like.fixed(spec.deterministic()))));
  }

  /** The statistic of a regression's residuals. */
  public static Statement ofResiduals(Plan plan, EquationSpec spec, Slot<Solved> fit) {
    Regressor residuals = plan.residuals(fit);
    Slot<Lagged> errors = plan.products(residuals);
    Slot<Lagged> sums = plan.products(plan.runningSum("sum", residuals));
    int count = plan.like().rows - plan.extents().of(residuals).both();
    Function<Lagged, Taper> rule = spec.taper(count);
    return new Statement(run -> LagOrder.fixed(rule.apply(run.get(errors)).bandwidth() + 1))
        .with(
            ETA,
            run ->
                run.get(sums).product(0)
                    / (count * rule.apply(run.get(errors)).sum(run.get(errors))));
  }
}
