package org.cointsim.internal.method.unitroot;

import java.util.List;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.NullDraws;
import org.cointsim.internal.analysis.equation.Statement;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.inference.Sieve;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Slot;

/**
 * Phillips and Perron's (1988) Z_t and Z_α, in the form of Hamilton's (1994) 17.6.8 and 17.6.12.
 */
public record PhillipsPerron() implements EquationDefinition.Source {
  private static final String TITLE = "Phillips-Perron test of a unit root";

  @Override
  public String name() {
    return "phillips-perron";
  }

  @Override
  public EquationDefinition define() {
    return new EquationDefinition.Builder(
            this,
            TITLE,
            "a unit root",
            Subject.EACH_SERIES,
            EquationCases.POLYNOMIAL,
            Correction.byBandwidth(1))
        .examples(
            "examples/denmark.csv",
            "examples/us-macro.csv --case trend --kernel qs --bandwidth auto")
        .describe(deterministic -> UnitRootStatistics.describe(deterministic, 4))
        .gap(UnitRootStatistics::gap)
        .limit(UnitRootStatistics.limit())
        // A criterion chooses the autoregression's order, since a bandwidth is none.
        .nullProcess(
            (plan, spec, lags) -> new Sieve(plan, plan.like(), 1, spec.deterministic()).byBic())
        .of(UnitRootStatistics.of(TITLE), NullDraws.walks(4), PhillipsPerron::state);
  }

  private static Statement state(Plan plan, EquationSpec spec) {
    Variables like = plan.like();
    List<Regressor> fixed = like.fixed(spec.deterministic());
    Slot<Solved> fit = plan.regress(UnitRootStatistics.design(fixed, 1));
    return UnitRootStatistics.corrected(plan, spec, fit, fixed.size());
  }
}
