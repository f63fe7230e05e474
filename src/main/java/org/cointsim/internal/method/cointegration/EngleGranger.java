package org.cointsim.internal.method.cointegration;

import java.util.List;
import java.util.Optional;
import org.cointsim.internal.analysis.equation.Batch;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.finite.WalkRegression;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.Criterion;
import org.cointsim.model.Lags;

/**
 * The Dickey-Fuller test of the residuals of the first series on the others (Engle and Granger
 * 1987).
 */
public record EngleGranger() implements ResidualTest {
  @Override
  public String name() {
    return "engle-granger";
  }

  @Override
  public String title() {
    return "Engle-Granger test of no cointegration";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "test engle-granger examples/ppp.csv --diff-lags 12 --case const_drift",
        "test engle-granger examples/denmark.csv --pairs");
  }

  @Override
  public List<TestStatistic> statistics() {
    return UnitRootStatistics.of(title());
  }

  @Override
  public Correction correction() {
    return Correction.byLags(Lags.chosenBy(Criterion.AIC));
  }

  @Override
  public Computed ofResiduals(EquationSpec spec, Variables residuals) {
    return UnitRootStatistics.compute(residuals, search(spec, residuals));
  }

  private static LagSearch search(EquationSpec spec, Variables residuals) {
    return UnitRootStatistics.search(
        residuals, residuals.segments::impulses, spec.lags(residuals.rows));
  }

  @Override
  public Optional<Batch> batchOfResiduals(EquationSpec spec, Variables like) {
    return UnitRootStatistics.batch(like, search(spec, like));
  }

  @Override
  public FiniteSamples finite() {
    return UnitRootStatistics.finite(WalkRegression.Form.RESIDUALS);
  }
}
