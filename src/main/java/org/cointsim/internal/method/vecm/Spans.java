package org.cointsim.internal.method.vecm;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * The user's restrictions β = H φ and α = A ψ, as the vectors that span H and A.
 *
 * @param beta the columns of H, or none for no restriction
 * @param alpha the columns of A, or none for no restriction
 */
public record Spans(List<double[]> beta, List<double[]> alpha) implements Serializable {
  /** No restriction. */
  public static final Spans NONE = new Spans(List.of(), List.of());

  private static final double DEPENDENT = 1e-10;

  /**
   * Copies some vectors. Throws {@link InvalidInputException} if there is none, or one is not
   * finite.
   */
  public static List<double[]> copy(double[][] vectors) {
    if (vectors.length == 0
        || !Arrays.stream(vectors).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw new InvalidInputException("a span needs one vector or more, of finite numbers");
    }
    return Arrays.stream(vectors).map(double[]::clone).toList();
  }

  /** H, checked against a model; the identity if β is free. */
  public SimpleMatrix h(VecmDesign design, int rank) {
    List<String> rows = design.terms.levelNames();
    if (beta.isEmpty()) {
      return SimpleMatrix.identity(rows.size());
    }
    List<double[]> vectors = beta;
    int series = design.terms.variables.names.size();
    if (series < rows.size() && beta.stream().allMatch(vector -> vector.length == series)) {
      requireEnough("beta", beta.size(), rank, series - 1);
      double[][] terms =
          Matrices.toRows(Matrices.rows(SimpleMatrix.identity(rows.size()), series, rows.size()));
      vectors =
          Lists.joined(
              Lists.map(beta, vector -> Arrays.copyOf(vector, rows.size())), List.of(terms));
    }
    double[] lengths = Matrices.columnLengths(design.z1);
    return checked("beta", vectors, rows, rank, i -> lengths[i]);
  }

  /** A, checked against a model; the identity if α is free. */
  public SimpleMatrix a(VecmDesign design, int rank) {
    List<String> rows = design.terms.series();
    double[] lengths = Matrices.columnLengths(design.z0);
    return alpha.isEmpty()
        ? SimpleMatrix.identity(rows.size())
        : checked("alpha", alpha, rows, rank, i -> 1 / lengths[i]);
  }

  /**
   * The vectors as columns. Independence is judged in the data's units, which {@code scale} gives.
   */
  public static SimpleMatrix checked(
      String name,
      List<double[]> vectors,
      List<String> rows,
      int fewest,
      IntToDoubleFunction scale) {
    for (double[] vector : vectors) {
      if (vector.length != rows.size()) {
        throw new InvalidInputException(
            "a vector of the "
                + name
                + " span has "
                + vector.length
                + " entries, but needs "
                + rows.size()
                + ": one for each of "
                + String.join(", ", rows));
      }
    }
    requireEnough(name, vectors.size(), fewest, rows.size() - 1);
    SimpleMatrix span = Matrices.of(rows.size(), vectors.size(), (i, j) -> vectors.get(j)[i]);
    int[] dependent =
        Triangular.firstDependence(Triangular.of(Matrices.scaleRows(span, scale)), DEPENDENT);
    if (dependent.length > 0) {
      throw new InvalidInputException(
          "the "
              + name
              + " span is not of full rank: vector "
              + (dependent[dependent.length - 1] + 1)
              + " is zero or is linearly dependent on the others; leave it out");
    }
    if (vectors.size() == rows.size()) {
      throw new InvalidInputException(
          "the "
              + name
              + " span is the whole space, so it restricts nothing; give fewer vectors"
              + (fewest < rows.size() ? ", from " + fewest + " to " + (rows.size() - 1) : ""));
    }
    return span;
  }

  private static void requireEnough(String name, int vectors, int rank, int most) {
    if (rank == 0) {
      throw new InvalidInputException(
          "at rank 0 there is no "
              + name
              + " to restrict; choose a rank of 1 or more, or leave the span out");
    }
    if (vectors < rank) {
      throw new InvalidInputException(
          "the "
              + name
              + " span has "
              + Numbers.counted(vectors, "vector")
              + ", too few for rank "
              + rank
              + "; give at least "
              + rank
              + (most < rank ? "" : " and at most " + most));
    }
  }
}
