package org.cointsim.internal.dgp;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.ejml.simple.SimpleMatrix;

/**
 * How innovations u make the series: states x_t = Σ A_i x_{t−i} + terms + u_t, and y = H x.
 *
 * @param kind what it is, in words
 * @param lags the matrices A_i
 * @param localToUnity a column c: A_1's diagonal is lowered by c / T
 * @param loadings H
 * @param trends the states that take a drift and a starting value
 * @param relations what is known of the cointegrating relations
 * @param bubbles the episodes, in order, in which random walks have other roots
 */
public record Form(
    String kind,
    List<SimpleMatrix> lags,
    SimpleMatrix localToUnity,
    SimpleMatrix loadings,
    Span trends,
    Relations relations,
    List<Bubble> bubbles)
    implements Serializable {
  /**
   * Consecutive states.
   *
   * @param first the index of the first
   * @param count how many there are
   * @param what what each is, for messages
   */
  record Span(int first, int count, String what) implements Serializable {}

  /**
   * A process's error-correction form. A matrix that is unknown has no rows.
   *
   * @param beta the cointegrating vectors
   * @param alpha the adjustment coefficients
   * @param gamma the matrices of the lagged differences
   */
  record Relations(SimpleMatrix beta, SimpleMatrix alpha, List<SimpleMatrix> gamma)
      implements Serializable {
    static Relations of(SimpleMatrix beta) {
      return new Relations(beta, new SimpleMatrix(0, 0), List.of());
    }

    Truth truth(Optional<SimpleMatrix> omega) {
      Function<SimpleMatrix, Optional<double[][]>> known =
          matrix -> Optional.of(Matrices.toRows(matrix)).filter(rows -> rows.length > 0);
      return new Truth(
          known.apply(beta),
          known.apply(alpha),
          gamma.stream().map(Matrices::toRows).toList(),
          omega.filter(unused -> alpha.getNumRows() > 0).map(Matrices::toRows));
    }
  }

  int states() {
    return loadings.getNumCols();
  }

  int variables() {
    return loadings.getNumRows();
  }

  /** The matrices A_i for a sample size. */
  List<SimpleMatrix> lags(int sampleSize) {
    if (localToUnity.elementMaxAbs() > 2.0 * sampleSize) {
      throw new InvalidInputException(
          "the process is explosive at T = "
              + sampleSize
              + ", where the root 1 - c / T is below -1; make c smaller");
    }
    List<SimpleMatrix> all = new ArrayList<>(lags);
    all.set(
        0,
        lags.get(0)
            .minus(
                Matrices.scaleRows(
                    SimpleMatrix.identity(states()), i -> localToUnity.get(i) / sampleSize)));
    return all;
  }
}
