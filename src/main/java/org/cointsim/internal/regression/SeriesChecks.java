package org.cointsim.internal.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;
import org.ejml.simple.SimpleMatrix;

/** Refuses series that no regression could use. */
public final class SeriesChecks {
  /** Differences that others explain to this share of their length differ only by rounding. */
  public static final double COLLINEAR = 1e-6;

  /** Variances of values outside this range would not fit a double. */
  private static final double LARGEST = 1e100;

  private SeriesChecks() {}

  /** There must be more rows than series. */
  static void requireIndependent(Variables variables) {
    double[][] levels = variables.levels;
    IntStream.range(0, levels.length)
        .forEach(i -> requireVarying(variables.names.get(i), levels[i]));
    IntStream.range(0, variables.dummies.length)
        .forEach(i -> requireVarying(variables.dummyNames.get(i), variables.dummies[i]));
    SimpleMatrix steps =
        Triangular.of(
            variables.rows - 1,
            1 + levels.length,
            (t, j) -> j == 0 ? 1 : levels[j - 1][t + 1] - levels[j - 1][t]);
    List<String> dependent =
        Arrays.stream(Triangular.firstDependence(steps, COLLINEAR))
            .filter(j -> j > 0)
            .mapToObj(j -> "'" + variables.names.get(j - 1) + "'")
            .toList();
    if (dependent.size() == 1) {
      throw new InvalidInputException(
          "column "
              + dependent.get(0)
              + " is a straight line in every row, like an index or a trend; "
              + Remedy.LEAVE_OUT
              + ", and fit a trend "
              + Remedy.BY_CASE);
    }
    if (!dependent.isEmpty()) {
      throw new InvalidInputException(
          "columns "
              + String.join(", ", dependent)
              + " are collinear: in every row one is a combination of the others, up to a constant or a trend; "
              + Remedy.LEAVE_ONE_OUT);
    }
  }

  /**
   * Throws {@link InvalidInputException} if a series is constant, or too large or small to compute
   * with.
   */
  public static void requireVarying(String name, double[] values) {
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new InvalidInputException(
          "'" + name + "' is too large to compute; rescale the vector or the series");
    }
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      throw new InvalidInputException(
          "column '"
              + name
              + "' is constant: it is "
              + Numbers.exact(values[0])
              + " in every row; "
              + Remedy.LEAVE_OUT
              + ", and fit a constant "
              + Remedy.BY_CASE);
    }
    double size = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    if (size > LARGEST || size < 1 / LARGEST) {
      throw new InvalidInputException(
          "column '"
              + name
              + "' has values of size "
              + Numbers.significant(size, 2)
              + ", outside the range 1e-100 to 1e100; rescale it");
    }
  }

  /** Refuses collinear regressors, and an equation that fits exactly, by their names. */
  static void requireIndependent(
      Variables variables, SimpleMatrix factor, List<Regressor> columns, int regressors) {
    int[] exact = Triangular.firstDependence(factor, Variables.EXACT_FIT);
    int[] dependent =
        exact.length == 0 || exact[exact.length - 1] >= regressors
            ? exact
            : Triangular.firstDependence(factor, Variables.DEPENDENT);
    if (dependent.length > 0) {
      throw new InvalidInputException(
          Arrays.stream(dependent)
                  .mapToObj(j -> "'" + variables.name(columns.get(j)) + "'")
                  .collect(Collectors.joining(", "))
              + (dependent.length > 1 ? " are collinear" : " is zero")
              + " in the rows that the regression uses; leave a column out, or change the case, the lags or the sample");
    }
  }
}
