package org.cointsim.internal.regression;

import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.estimate.Coefficients;
import org.cointsim.internal.linalg.Matrices;
import org.ejml.simple.SimpleMatrix;

/**
 * A matrix of estimates. The matrices are shared, and nobody changes them.
 *
 * @param rowNames the names of the rows
 * @param columnNames the names of the columns
 * @param matrix the estimates
 * @param errors their standard errors
 */
public record Estimates(
    List<String> rowNames, List<String> columnNames, SimpleMatrix matrix, SimpleMatrix errors)
    implements Coefficients {
  /** The columns from one up to, but not including, another. */
  public Estimates columns(int from, int to) {
    return new Estimates(
        rowNames,
        columnNames.subList(from, to),
        Matrices.columns(matrix, from, to),
        Matrices.columns(errors, from, to));
  }

  @Override
  public double[][] values() {
    return Matrices.toRows(matrix);
  }

  @Override
  public double[][] standardErrors() {
    return Matrices.toRows(errors);
  }

  /** The names of some things of a kind: {@code factor1}, {@code factor2} and so on. */
  public static List<String> numbered(String kind, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> kind + i).toList();
  }

  /** The name of a series' difference at a lag: {@code d(gdp)}, {@code d(gdp(-1))} and so on. */
  public static String difference(String series, int lag) {
    return "d(" + series + (lag == 0 ? "" : "(-" + lag + ")") + ")";
  }
}
