package org.cointsim.internal.method.cointegration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cointsim.internal.analysis.equation.Batch;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.regression.Bartlett;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.FiniteSamples;
import org.cointsim.internal.simulate.finite.WalkRegression;
import org.cointsim.model.internal.Tail;
import org.cointsim.table.internal.TableKey;
import org.cointsim.table.internal.TestStatistic;

/**
 * Phillips and Ouliaris's (1990) Z_t and Z_α of the residuals of the first series on the others.
 */
public record PhillipsOuliaris() implements ResidualTest {
  @Override
  public String name() {
    return "phillips-ouliaris";
  }

  @Override
  public String title() {
    return "Phillips-Ouliaris test of no cointegration";
  }

  @Override
  public List<String> examples() {
    return List.of("test phillips-ouliaris examples/ppp.csv --bandwidth 12 --case const_drift");
  }

  @Override
  public List<TestStatistic> statistics() {
    return List.of(
        statistic(UnitRootStatistics.TAU, "Z_t (tau)"),
        statistic(UnitRootStatistics.Z, "Z_alpha (z)"));
  }

  @Override
  public Correction correction() {
    return Correction.byBandwidth(1);
  }

  @Override
  public Computed ofResiduals(EquationSpec spec, Variables residuals) {
    // The regression on the lagged residual is refused here if it fits exactly.
    SolvedDesign.of(UnitRootStatistics.design(List.of(), 1), residuals, LagOrder.fixed(1));
    int bandwidth = spec.bandwidth(residuals.rows);
    double[] both =
        Bartlett.corrected(
            residuals.levels[0], residuals.segments.starts(), bandwidth, new double[2]);
    return Computed.of(
        LagOrder.fixed(bandwidth + 1),
        Map.of(UnitRootStatistics.TAU, both[0], UnitRootStatistics.Z, both[1]));
  }

  @Override
  public Optional<Batch> batchOfResiduals(EquationSpec spec, Variables like) {
    int bandwidth = spec.bandwidth(like.rows);
    return Optional.of(
        Batch.ofEach(
            (residuals, statistics) ->
                Bartlett.corrected(residuals, like.segments.starts(), bandwidth, statistics)));
  }

  @Override
  public Optional<String> gap(TableKey key) {
    return UnitRootStatistics.gap(key)
        .or(
            () ->
                Optional.of(name() + " has finite-sample tables only for 2 variables or more")
                    .filter(reason -> key.get(Subject.VARIABLES) == 1 && key.sampleSize() > 0));
  }

  @Override
  public FiniteSamples finite() {
    return UnitRootStatistics.finite(WalkRegression.Form.CORRECTED);
  }

  private TestStatistic statistic(String name, String label) {
    return TestStatistic.of(name, Tail.LOWER, title() + ": " + label).labelled(label);
  }
}
