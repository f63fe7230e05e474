package org.cointsim.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.text.Lists;
import org.ejml.simple.SimpleMatrix;

/**
 * A critical value as b_inf + b1/T + b2/T² + b3/T³ (MacKinnon 2010), by weighted least squares on
 * independent simulations.
 *
 * @param rows the distributions of one cell, by rising T
 * @param level the size of the test
 * @param coefficients from b_inf to b3
 * @param errors their standard errors
 * @param pValue that of the χ² test that the curve fits, to within the simulations' errors
 */
public record Surface(
    List<Distribution> rows,
    double level,
    List<Double> coefficients,
    List<Double> errors,
    double pValue) {
  /** The names of the coefficients. */
  public static final List<String> TERMS = List.of("b_inf", "b1", "b2", "b3");

  /**
   * Throws {@link InvalidInputException} unless some cells have enough sample sizes to fit and test
   * a surface.
   */
  public static void requireSizes(List<TableKey> keys) {
    if (keys.stream().map(TableKey::sampleSize).distinct().count() <= TERMS.size()) {
      throw new InvalidInputException(
          "a surface has "
              + TERMS.size()
              + " coefficients, and its test needs one sample size more; list "
              + (TERMS.size() + 1)
              + " or more, as in --sample-size 25,35,50,100,250,1000");
    }
  }

  /** The surfaces of each cell, at each of some levels. */
  public static List<Surface> of(List<Distribution> rows, List<Double> levels) {
    return Lists.grouped(
            rows.stream().sorted(Comparator.comparingInt(row -> row.key().sampleSize())).toList(),
            row -> row.key().at(0, 0))
        .values()
        .stream()
        .flatMap(cell -> levels.stream().map(level -> fit(cell, level)))
        .toList();
  }

  private static Surface fit(List<Distribution> rows, double level) {
    SimpleMatrix x =
        Matrices.of(
            rows.size(),
            TERMS.size(),
            (i, k) ->
                StrictMath.pow(rows.get(i).key().sampleSize(), -k)
                    / rows.get(i).standardError(level));
    SimpleMatrix y =
        Matrices.of(
            rows.size(),
            1,
            (i, k) -> rows.get(i).criticalValue(level) / rows.get(i).standardError(level));
    Regression fit = Regression.of(y, x);
    return new Surface(
        rows,
        level,
        Arrays.stream(fit.coefficients().getDDRM().data).boxed().toList(),
        Arrays.stream(Matrices.rowLengths(Triangular.inverseRoot(x))).boxed().toList(),
        ChiSquaredDistribution.of(rows.size() - TERMS.size())
            .survivalProbability(fit.residuals().dot(fit.residuals())));
  }

  /** The cell, at the smallest sample size. */
  public TableKey key() {
    return rows.get(0).key();
  }

  /** The curve at some 1/T. */
  public double at(double reciprocal) {
    return IntStream.range(0, TERMS.size())
        .mapToDouble(k -> coefficients.get(k) * StrictMath.pow(reciprocal, k))
        .sum();
  }
}
