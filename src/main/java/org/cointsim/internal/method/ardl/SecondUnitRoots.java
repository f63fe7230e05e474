package org.cointsim.internal.method.ardl;

import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.regression.Bartlett;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.cointsim.model.Criterion;
import org.cointsim.model.Lags;

/** Looks for series whose differences have a unit root too. */
public final class SecondUnitRoots {
  /** About the 10% point of Dickey and Fuller's t ratio with a constant. */
  private static final double REJECTS = -2.57;

  /**
   * Differences with a smaller first autocorrelation are stationary, whatever a short sample can
   * show.
   */
  private static final double PERSISTENT = 0.8;

  private SecondUnitRoots() {}

  /** A notice for each such series. */
  public static List<String> cautions(Variables variables) {
    return IntStream.range(0, variables.size())
        .filter(i -> hasOne(variables.levels[i]))
        .mapToObj(
            i ->
                "'"
                    + variables.names.get(i)
                    + "' seems to be I(2), for which the bounds and the standard errors do not hold; test its differences for a unit root, and if they have one, use them instead")
        .toList();
  }

  private static boolean hasOne(double[] series) {
    double mean = (series[series.length - 1] - series[0]) / (series.length - 1);
    double[] steps =
        IntStream.range(1, series.length)
            .mapToDouble(t -> series[t] - series[t - 1] - mean)
            .toArray();
    try {
      return Bartlett.sum(steps, 1) / Bartlett.sum(steps, 0) - 1 > PERSISTENT
          && UnitRootStatistics.tau(
                  Variables.of("difference", steps),
                  Regressor.polynomials(1),
                  Lags.chosenBy(Criterion.BIC))
              > REJECTS;
    } catch (InvalidInputException e) {
      // Differences that their own past gives exactly have no stochastic trend.
      return false;
    }
  }
}
