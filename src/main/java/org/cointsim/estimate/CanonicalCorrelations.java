package org.cointsim.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.linalg.Canonical;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.ejml.simple.SimpleMatrix;

/**
 * The sample canonical correlations of two sets of variables, as in Hamilton (1994), section 20.1.
 * Variables are measured from their means, and moments are divided by the number of rows.
 */
public final class CanonicalCorrelations {
  private static final double TOLERANCE = 1e-10;

  private final Canonical canonical;
  private final double rootOfRows;

  private CanonicalCorrelations(Canonical canonical, int rows) {
    this.canonical = canonical;
    this.rootOfRows = Math.sqrt(rows);
  }

  /**
   * Analyses two arrays with one row for each observation.
   *
   * @throws InvalidInputException if their lengths differ, a value is not finite, or a set has a
   *     constant column, collinear columns or no more rows than columns
   */
  public static CanonicalCorrelations of(double[][] y, double[][] x) {
    if (y.length != x.length) {
      throw new InvalidInputException(
          "y has "
              + y.length
              + " rows and x has "
              + x.length
              + "; give both the same observations");
    }
    SimpleMatrix ones = SimpleMatrix.ones(y.length, 1);
    return new CanonicalCorrelations(
        Canonical.of(checked("y", y, ones), checked("x", x, ones), ones), y.length);
  }

  /** The correlations, from the largest down; as many as the smaller set has variables. */
  public double[] correlations() {
    return canonical.correlations();
  }

  /** The weights of y's variates of unit variance: a row for each variable, a column for each. */
  public double[][] yWeights() {
    return Matrices.toRows(canonical.yWeights().scale(rootOfRows));
  }

  /**
   * The weights of x's variates, likewise. The first weight of each that is not zero is positive.
   */
  public double[][] xWeights() {
    return Matrices.toRows(canonical.xWeights().scale(rootOfRows));
  }

  private static SimpleMatrix checked(String name, double[][] rows, SimpleMatrix ones) {
    List<String> names =
        IntStream.rangeClosed(1, rows.length == 0 ? 0 : rows[0].length)
            .mapToObj(i -> name + i)
            .toList();
    if (Series.of(names, rows).length() <= names.size()) {
      throw new InvalidInputException(
          name + " needs at least " + (names.size() + 1) + " rows, not " + rows.length);
    }
    SimpleMatrix matrix = new SimpleMatrix(rows);
    int[] dependent =
        Triangular.firstDependence(Triangular.of(Matrices.beside(ones, matrix)), TOLERANCE);
    if (dependent.length > 0) {
      throw new InvalidInputException(
          "constant or collinear columns: "
              + Arrays.stream(dependent).filter(j -> j > 0).mapToObj(j -> names.get(j - 1)).toList()
              + "; leave one out");
    }
    return matrix;
  }
}
