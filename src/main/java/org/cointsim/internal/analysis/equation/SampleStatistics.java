package org.cointsim.internal.analysis.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.cointsim.internal.regression.Bartlett;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.model.EquationCase;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.internal.EquationKind;

/**
 * A single-equation test's statistics on some data.
 *
 * @param kind the test
 * @param sample the specification and the sample
 * @param values the statistics. The two bounds of one have the same value
 * @param unusable those that their distributions do not describe in this sample
 * @param coefficients those of the estimated relation, by name, if the test estimates one
 * @param relations by name, in every row of the data, the series that are stationary if the null is
 *     false
 */
public record SampleStatistics(
    EquationKind kind,
    EquationSample sample,
    Map<EquationStatistic, Double> values,
    Set<EquationStatistic> unusable,
    Map<String, Double> coefficients,
    Map<String, double[]> relations) {
  /** A mean step of this many standard errors is a drift. */
  private static final double DRIFT = 3.5;

  /** With fewer observations for each series, a 5% test rejects 6% of the time or more. */
  public static final int FEW = 30;

  /** One of the test's statistics. */
  public double value(EquationStatistic statistic) {
    return Objects.requireNonNull(values.get(statistic));
  }

  /** The variables, as the tables count them. */
  public int trends() {
    return kind == EquationKind.ADF || kind == EquationKind.ARDL_BOUNDS
        ? 1
        : sample.series().size();
  }

  /** The known vectors or the regressors, as the tables count them. */
  public int exogenous() {
    return switch (kind) {
      case HORVATH_WATSON -> relations.size();
      case ARDL_BOUNDS -> sample.series().size() - 1;
      default -> 0;
    };
  }

  /** Why the tables may not fit these data; {@code limit} says whether they are asymptotic. */
  public List<String> cautions(boolean limit) {
    List<String> cautions = new ArrayList<>();
    if (limit
        && sample.observations() < FEW * (kind == EquationKind.ADF ? 1 : sample.series().size())) {
      cautions.add(small(sample.observations()));
    }
    if (sample.lags() > 1 || sample.order().isCut()) {
      cautions.addAll(sample.order().notices());
    }
    if (List.of(EquationCase.NONE, EquationCase.RCONST, EquationCase.CONST)
        .contains(sample.deterministic())) {
      boolean known = kind == EquationKind.ADF || kind == EquationKind.HORVATH_WATSON;
      (known ? relations.keySet() : sample.series())
          .stream()
              .filter(
                  name ->
                      drifts(
                          known
                              ? Objects.requireNonNull(relations.get(name))
                              : sample.data().column(name)))
              .findFirst()
              .ifPresent(
                  name ->
                      cautions.add(
                          "'"
                              + name
                              + "' seems to drift, and the table of case "
                              + sample.deterministic()
                              + " assumes no drift; consider --case "
                              + (kind.testsUnitRoot() ? "const_drift or trend" : "trend")));
    }
    return cautions;
  }

  public static boolean drifts(double[] series) {
    int count = series.length - 1;
    double rise = series[count] - series[0];
    double[] steps =
        IntStream.range(0, count)
            .mapToDouble(t -> series[t + 1] - series[t] - rise / count)
            .toArray();
    return Math.abs(rise)
        > DRIFT
            * Math.sqrt(
                Bartlett.sum(steps, Math.min(count - 1, 3 * Bartlett.usualBandwidth(count))));
  }

  public static String small(int observations) {
    return "T = "
        + observations
        + " is small, so the asymptotic test may have the wrong size; --method finite simulates a table for this sample";
  }
}
