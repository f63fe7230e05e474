package org.cointsim.internal.method.unitroot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cointsim.internal.analysis.equation.Batch;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.StatisticOnDraws;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Bartlett;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.EquationCase;

/** Kwiatkowski, Phillips, Schmidt and Shin's (1992) test, whose null is stationarity. */
public record Kpss() implements EquationDefinition {
  /** The name of its statistic. */
  public static final String ETA = "eta";

  /** With this first autocorrelation, the usual bandwidth doubles the size of a 5% test. */
  private static final double PERSISTENT = 0.5;

  @Override
  public String name() {
    return "kpss";
  }

  @Override
  public String title() {
    return "KPSS test of stationarity";
  }

  @Override
  public String nullHypothesis() {
    return "stationarity";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "test kpss examples/denmark.csv",
        "test kpss examples/us-macro.csv --case trend --bandwidth 12");
  }

  @Override
  public Subject subject() {
    return Subject.EACH_SERIES;
  }

  @Override
  public List<EquationCase> cases() {
    return List.of(EquationCase.CONST, EquationCase.TREND);
  }

  @Override
  public List<TestStatistic> statistics() {
    return List.of(TestStatistic.of(ETA, Tail.UPPER, title() + ": eta"));
  }

  @Override
  public Correction correction() {
    return Correction.byBandwidth(0);
  }

  @Override
  public Computed compute(EquationSpec spec, Variables variables) {
    double[] residuals =
        LeastSquares.of(variables, Regressor.level(0, 0), variables.fixed(spec.deterministic()))
            .errors();
    Taper taper = spec.taper(variables.rows, residuals);

    return Computed.of(LagOrder.fixed(taper.bandwidth() + 1), Map.of(ETA, eta(residuals, taper)))
        .noting(
            Optional.of(variables.names.get(0))
                .filter(name -> isPersistent(residuals))
                .map(
                    name ->
                        "'"
                            + name
                            + "' is persistent, and the test then rejects far too often even if it is stationary; compare larger bandwidths, and a unit-root test"));
  }

  @Override
  public Optional<Batch> batch(EquationSpec spec, Variables like) {
    return Batch.ofResiduals(like.fixed(spec.deterministic()), like, ofResiduals(spec));
  }

  /** The statistic of each sample's one series, which holds residuals. */
  public static Batch ofResiduals(EquationSpec spec) {
    return Batch.ofEach(
        (residuals, statistics) ->
            statistics[0] = eta(residuals, spec.taper(residuals.length, residuals)));
  }

  /** Whether some residuals are too persistent for the test to keep its size. */
  public static boolean isPersistent(double[] residuals) {
    // With a bandwidth of 1, the first autocovariance has a weight of 1.
    return Bartlett.sum(residuals, 1) / Bartlett.sum(residuals, 0) - 1 > PERSISTENT;
  }

  /** The statistic of some residuals. */
  public static double eta(double[] residuals, Taper taper) {
    double sum = 0;
    double squares = 0;
    for (double residual : residuals) {
      sum += residual;
      squares += sum * sum;
    }
    return squares / (residuals.length * taper.sum(residuals));
  }

  @Override
  public Optional<Limit> limit() {
    return Optional.of(
        new Limit(List.of("kpss.h5"), name(), key -> 1, 3, BridgeSquares::newSampler));
  }

  @Override
  public boolean takesBreaks() {
    return true;
  }

  @Override
  public FiniteSamples finite() {
    return new StatisticOnDraws(this, series -> true);
  }

  @Override
  public Optional<NullEstimator> nullProcess() {
    return Optional.empty();
  }
}
