package org.cointsim.internal.method.longrun;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.cointsim.data.Series;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Choices;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.FitPlan;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;

/**
 * A single-equation estimator in a study: its coefficients, their t tests, any Wald test, and two
 * numbers that describe the fit.
 *
 * @param model the estimator
 * @param restrictions what is tested; if empty, that each coefficient is zero
 */
public record RegressionProcedure(EquationModel model, String restrictions)
    implements Procedure, Serializable {
  @Override
  public int extraRows() {
    return model.extraRows();
  }

  @Override
  public Prepared plan(CellFacts setting) {
    EquationFit probe = model.fit(setting.probe(extraRows()));
    List<Restriction> tested = Restriction.of(restrictions, probe.main());
    // The process's β is that of the equation only if the equation is a relation among all its
    // series.
    Optional<double[][]> beta =
        !(model instanceof OlsSpec) && probe.sample().series().equals(setting.names())
            ? setting.truth().normalisedBeta(1)
            : Optional.empty();
    List<Quantity> quantities = new ArrayList<>();
    for (String name : probe.main().names()) {
      int place = setting.names().indexOf(name);
      quantities.add(
          Quantity.estimate(
              name, beta.filter(rows -> place > 0).map(rows -> -rows[place][0]), true));
    }
    Restriction.ratios(tested, probe.main())
        .forEach(
            ratio ->
                quantities.add(
                    Quantity.withPValue("t[" + ratio.hypothesis() + "]", "", Tail.UPPER)));
    if (!tested.isEmpty()) {
      quantities.add(Quantity.withPValue("wald", "", Tail.UPPER));
    }
    quantities.add(Quantity.number("r_squared"));
    quantities.add(Quantity.number("durbin_watson"));
    List<String> names = List.copyOf(setting.names());
    int rows = setting.sampleSize() + extraRows();
    Prepared plan =
        new Prepared(
            quantities,
            () ->
                fitter(model, CellFacts.probe(names, rows))
                    .reporting((fit, findings) -> report(fit, tested, findings)));
    return choices(probe).addedTo(plan, data -> choices(model.fit(data)));
  }

  private static Choices choices(EquationFit fit) {
    Choices choices = new Choices().withLags(fit.sample().lags(), "");
    new TreeMap<>(fit.settings()).forEach((name, value) -> choices.withSetting(name, "", value));
    return choices;
  }

  private static void report(EquationFit fit, List<Restriction> tested, Findings findings) {
    double[] errors = Matrices.rowLengths(fit.main().root());
    int next = 0;
    for (; next < errors.length; next++) {
      findings.estimate(next, fit.main().estimates().get(next), errors[next]);
    }
    for (Restriction.Ratio ratio : Restriction.ratios(tested, fit.main())) {
      if (findings.isWanted(next)) {
        findings.test(next, ratio.value(), ratio.pValue());
      }
      next++;
    }
    if (!tested.isEmpty()) {
      ChiSquaredTest wald = Restriction.wald(tested, fit.main());
      findings.test(next++, wald.value(), wald.pValue());
    }
    findings.value(next, fit.rSquared());
    findings.value(next + 1, fit.durbinWatson());
  }

  /** Fits an estimator that is one regression by a plan, and any other as on data. */
  private static FitPlan.Fitter<EquationFit> fitter(EquationModel model, Series like) {
    return model
        .regression(like)
        .map(regression -> regression.fitter(model.fit(like), like.names()))
        .orElseGet(() -> FitPlan.Fitter.ofSeries(like, model::fit));
  }
}
