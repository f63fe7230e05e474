package org.cointsim.internal.analysis.checks;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;
import org.cointsim.internal.regression.Variables;

/**
 * The checks for a null of seasonal walks. Their first differences keep the seasonal roots, which
 * hide the shocks, but their sums over a year are plain walks.
 */
public final class SeasonalChecks {
  private SeasonalChecks() {}

  /**
   * Checks some assumptions on the sums instead. It leaves data with breaks or dummies, whose jumps
   * the sums would spread over a year.
   */
  public static void onSums(Checks checks, Collection<Assumption> assumed, int powers) {
    Variables data = checks.variables();
    int year = data.seasons();
    if (data.dummies.length > 0 || !data.segments.starts().isEmpty() || data.rows < 4 * year) {
      return;
    }
    double[][] sums =
        Arrays.stream(data.levels)
            .map(
                values ->
                    IntStream.rangeClosed(year, values.length)
                        .mapToDouble(end -> Arrays.stream(values, end - year, end).sum())
                        .toArray())
            .toArray(double[][]::new);
    assumed.forEach(each -> checks.unless(true, each));
    checks.noting(
        new Checks(Variables.of(data.names, sums), powers)
            .assume(assumed)
            .assume(Checks.OF_UNIT_ROOTS)
            .notices());
  }
}
