package org.cointsim.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.text.Lists;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.cointsim.model.Shift;

/**
 * A null process that is an autoregression of the differences, for a test whose null leaves the
 * levels out. The first series' differences are regressed on the lagged differences of all, and on
 * the current ones of the others, which stay as they are.
 *
 * @param plan what its regressions are added to
 * @param terms the plan's variables, which may take some dummies for jumps
 * @param modelled how many series it makes again
 */
public record Sieve(Plan plan, Variables terms, int modelled, EquationCase deterministic) {
  /** The process at an order in levels. */
  public Function<Run, NullProcess> at(int lags) {
    Design design = design(modelled, lags);
    return at(design, plan.constant(design), same -> same);
  }

  /** The same, whose wild shocks are the {@link NullProcess#predictionErrors}. */
  public Function<Run, NullProcess> predicting(int lags) {
    Function<Run, NullProcess> plain = at(lags);
    List<Regressor> given = design(modelled, lags).given();
    return run -> {
      NullProcess fit = plain.apply(run);
      double[][] x = new double[given.size()][];
      Arrays.setAll(x, j -> run.values(given.get(j), lags, terms.rows - lags));
      return fit.with(
          NullProcess.predictionErrors(
              fit.residuals(), Matrices.of(terms.rows - lags, x.length, (t, j) -> x[j][t])));
    };
  }

  /**
   * That at the order which BIC chooses for all the series, for a test that has none of its own.
   * AIC takes far too many lags when the variance changes.
   */
  public Function<Run, NullProcess> byBic() {
    LagSearch all =
        new LagSearch(Lags.chosenBy(Criterion.BIC), terms.rows, lags -> design(terms.size(), lags));
    LagSearch own =
        new LagSearch(
            Lags.chosenBy(Criterion.BIC, all.most()), terms.rows, lags -> design(modelled, lags));
    return at(own.all(), plan.choose(all), own::at);
  }

  /** That with the regressors which a choice leaves of some. */
  public <C> Function<Run, NullProcess> at(
      Design all, Slot<C> choice, Function<C, Design> designs) {
    List<Slot<Solved>> fits =
        Lists.map(
            all.dependent(),
            y ->
                plan.regress(
                    Design.of(y, all.given()),
                    choice,
                    each -> Design.of(y, designs.apply(each).given())));
    return run -> {
      double[][] coefficients = new double[modelled][];
      Arrays.setAll(coefficients, i -> run.get(fits.get(i)).coefficients());
      return NullProcess.of(run, run.get(fits.get(0)), terms.rows, coefficients);
    };
  }

  /** The differences have one power of time fewer than the levels, unless the case has a drift. */
  public Design design(int equations, int lags) {
    int powers =
        deterministic == EquationCase.CONST_DRIFT
            ? 1
            : Math.max(0, EquationCases.polynomials(deterministic) - 1);
    List<Regressor> fixed =
        terms.fixed(powers).stream()
            .filter(
                term -> term.kind() != Regressor.Kind.SHIFT || terms.segments.shift() == Shift.ALL)
            .map(term -> term.kind() == Regressor.Kind.DUMMY ? inPlan(term) : term)
            .toList();
    return Design.errorCorrection(
            Lists.joined(fixed, terms.impulses(lags, 0)), equations, terms.size(), lags)
        .testing(List.of());
  }

  private Regressor inPlan(Regressor dummy) {
    return new Regressor(
        dummy.kind(), Arrays.asList(plan.like().dummies).indexOf(terms.dummies[dummy.index()]), 0);
  }
}
