package org.cointsim.internal.dgp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.ejml.simple.SimpleMatrix;

/**
 * What a process knows of its own error-correction form. Matrices are arrays of rows, with a row
 * for each variable, and nobody changes them.
 *
 * @param beta a basis of the cointegrating vectors, one to a column, in no set normalisation
 * @param alpha the adjustment coefficients that go with that basis, if the process is a VECM
 * @param gamma the matrices of the lagged differences, if it is a VECM
 * @param omega the covariance of its errors, if it is a VECM and they are white noise
 */
public record Truth(
    Optional<double[][]> beta,
    Optional<double[][]> alpha,
    List<double[][]> gamma,
    Optional<double[][]> omega) {
  /** The truth of a process that tells nothing. */
  public static final Truth UNKNOWN =
      new Truth(Optional.empty(), Optional.empty(), List.of(), Optional.empty());

  /** The same truth with the variables in another order, which must name each of them once. */
  public Truth reordered(int[] order) {
    UnaryOperator<double[][]> rows =
        matrix -> Arrays.stream(order).mapToObj(i -> matrix[i]).toArray(double[][]::new);
    UnaryOperator<double[][]> columns =
        matrix ->
            Arrays.stream(matrix)
                .map(row -> Arrays.stream(order).mapToDouble(j -> row[j]).toArray())
                .toArray(double[][]::new);
    return new Truth(
        beta.map(rows),
        alpha.map(rows),
        gamma.stream().map(rows).map(columns).toList(),
        omega.map(rows).map(columns));
  }

  /** β with the identity on top, if it is known, has this rank and can be so normalised. */
  public Optional<double[][]> normalisedBeta(int rank) {
    return top(rank)
        .map(top -> Matrices.toRows(new SimpleMatrix(beta.orElseThrow()).mult(top.invert())));
  }

  /** The α that goes with {@link #normalisedBeta}, if it is known. */
  public Optional<double[][]> normalisedAlpha(int rank) {
    return top(rank)
        .flatMap(
            top ->
                alpha.map(rows -> Matrices.toRows(new SimpleMatrix(rows).mult(top.transpose()))));
  }

  private Optional<SimpleMatrix> top(int rank) {
    return beta.filter(rows -> rank > 0 && rows[0].length == rank)
        .map(rows -> Matrices.rows(new SimpleMatrix(rows), 0, rank))
        .filter(top -> Triangular.firstDependence(Triangular.of(top), 1e-10).length == 0);
  }
}
