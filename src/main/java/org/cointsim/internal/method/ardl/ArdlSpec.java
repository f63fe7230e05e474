package org.cointsim.internal.method.ardl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cointsim.data.Series;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.method.longrun.EquationChecks;
import org.cointsim.internal.method.longrun.EquationFit;
import org.cointsim.internal.method.longrun.EquationModel;
import org.cointsim.internal.method.longrun.OneRelation;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.text.Lists;

/**
 * An ARDL model, in the bounds test's regression.
 *
 * @param terms the fixed terms, and the largest order or the criterion
 * @param orders how the orders come about
 */
record ArdlSpec(EquationTerms terms, ArdlOrders.Rule orders) implements EquationModel {
  /** About the 5% point of the bounds test's t ratio with one I(1) regressor. */
  private static final double ADJUSTS = -3.2;

  @Override
  public int extraRows() {
    return terms.presample();
  }

  @Override
  public Optional<Regression> regression(Series like) {
    Variables variables = OneRelation.variables(terms, like);
    ArdlDesigns designs = new ArdlDesigns(orders, terms.lags(), terms.deterministic(), variables);
    Plan plan = new Plan(variables);
    Design all = levelsFirst(designs.all());
    Slot<Solved> fit =
        plan.regress(all, designs.choose(plan), each -> levelsFirst(designs.at(each)));
    List<String> names = fit(like).main().names();
    return Optional.of(Regression.of(plan, all, fit, found -> OneRelation.ratios(names, found)));
  }

  private static Design levelsFirst(Design design) {
    return Design.of(Regressor.difference(0, 0), Lists.joined(design.tested(), design.given()));
  }

  @Override
  public EquationFit fit(Series data) {
    Variables variables = OneRelation.variables(terms, data);
    ArdlDesigns designs = new ArdlDesigns(orders, terms.lags(), terms.deterministic(), variables);
    ArdlOrders chosen = designs.choose(variables);
    Design design = designs.at(chosen);
    List<Regressor> columns = levelsFirst(design).given();
    LeastSquares fit = LeastSquares.of(variables, Regressor.difference(0, 0), columns);
    int k = design.tested().size() - 1;
    List<String> relation =
        columns.stream()
            .limit(k)
            .map(column -> variables.name(new Regressor(column.kind(), column.index(), 0)))
            .toList();
    List<String> names = new ArrayList<>(columns.stream().map(variables::name).toList());
    names.set(k, names.contains("adjustment") ? "adjustment_" : "adjustment");
    EquationFit.Terms form =
        new EquationFit.Terms(names, fit.coefficients(), fit.classicalRoot(), fit.freedom())
            .between(k, names.size());
    return new EquationFit(
        "ARDL in error-correction form",
        variables.names.get(0),
        new EquationSample(
            terms,
            data,
            variables.names,
            variables.dummyNames,
            chosen.order(),
            chosen.order().order(),
            fit.observations()),
        Map.of("orders", chosen.toString()),
        OneRelation.ratios(relation, fit),
        () -> form,
        fit,
        () ->
            Lists.joined(
                chosen.order().notices(),
                chosen.caution().stream().toList(),
                OneRelation.checks(terms, variables, true).notices(),
                adjustment(form),
                fit.caution("use larger orders").stream().toList()),
        () -> EquationChecks.of(variables, columns, fit));
  }

  private static List<String> adjustment(EquationFit.Terms form) {
    return form.estimates().get(0) < ADJUSTS * Matrices.rowLengths(form.root())[0]
        ? List.of()
        : List.of(
            "the adjustment is not clearly negative, and without a level relationship neither its p-value nor the long-run coefficients mean anything; see the bounds test");
  }
}
