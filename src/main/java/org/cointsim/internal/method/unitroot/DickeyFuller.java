package org.cointsim.internal.method.unitroot;

import java.util.function.Function;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.NullDraws;
import org.cointsim.internal.analysis.equation.Statement;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.inference.Sieve;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.model.Criterion;
import org.cointsim.model.Lags;

/** The augmented Dickey-Fuller test (Hamilton 1994, section 17.7). */
public record DickeyFuller() implements EquationDefinition.Source {
  private static final String TITLE = "Dickey-Fuller test of a unit root";

  @Override
  public String name() {
    return "adf";
  }

  @Override
  public EquationDefinition define() {
    return new EquationDefinition.Builder(
            this,
            TITLE,
            "a unit root",
            Subject.EACH_SERIES,
            EquationCases.POLYNOMIAL,
            Correction.byLags(Lags.chosenBy(Criterion.AIC)))
        .examples(
            "examples/ppp.csv --vectors 1,-1,-1 --diff-lags 12",
            "examples/us-macro.csv --case trend --lags bic",
            "examples/denmark.csv --columns IBO --method wild")
        .describe(deterministic -> UnitRootStatistics.describe(deterministic, 4))
        .gap(UnitRootStatistics::gap)
        .limit(UnitRootStatistics.limit())
        .nullProcess(DickeyFuller::sieve)
        .takesBreaks()
        .of(UnitRootStatistics.of(TITLE), NullDraws.NESTED, DickeyFuller::state);
  }

  /** Its statistics of a plan's first series. */
  public static Statement state(Plan plan, EquationSpec spec) {
    Variables like = plan.like();
    return UnitRootStatistics.state(
        plan,
        Regressor.level(0, 0),
        order -> like.fixed(spec.deterministic(), order),
        spec.lags(like.rows));
  }

  /** An autoregression of the differences. */
  static Function<Run, NullProcess> sieve(Plan plan, EquationSpec spec, int lags) {
    return new Sieve(plan, plan.like(), 1, spec.deterministic()).at(lags);
  }
}
