package org.cointsim.internal.method.cointegration;

import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.NullDraws;
import org.cointsim.internal.analysis.equation.Statement;
import org.cointsim.internal.method.unitroot.DickeyFuller;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.model.Criterion;
import org.cointsim.model.Lags;

/**
 * The Dickey-Fuller test of the residuals of the first series on the others (Engle and Granger
 * 1987).
 */
public record EngleGranger() implements EquationDefinition.Source {
  private static final String TITLE = "Engle-Granger test of no cointegration";

  @Override
  public String name() {
    return "engle-granger";
  }

  @Override
  public EquationDefinition define() {
    return ResidualTest.builder(this, TITLE, Correction.byLags(Lags.chosenBy(Criterion.AIC)))
        .examples(
            "examples/ppp.csv --diff-lags 12 --case const_drift", "examples/denmark.csv --pairs")
        .gap(UnitRootStatistics::gap)
        .limit(UnitRootStatistics.limit())
        .of(UnitRootStatistics.of(TITLE), NullDraws.NESTED, EngleGranger::state);
  }

  /** A plain table of one variable is Dickey and Fuller's. */
  private static Statement state(Plan plan, EquationSpec spec) {
    Variables like = plan.like();
    return like.size() == 1 && FixedTerms.of(like).isEmpty()
        ? DickeyFuller.state(plan, spec)
        : ResidualTest.state(
            plan,
            spec,
            (residuals, jumps) ->
                UnitRootStatistics.state(
                    plan, residuals, order -> jumps.impulses(order, 0), spec.lags(like.rows)));
  }
}
