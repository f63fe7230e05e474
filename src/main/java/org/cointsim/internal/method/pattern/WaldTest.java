package org.cointsim.internal.method.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Pivots;
import org.cointsim.internal.linalg.Triangular;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;

/** Wald's test that an identified β has a pattern. */
public final class WaldTest {
  private static final double NULL = 1e-8;

  /** Keeps the decomposition to seconds. */
  private static final int MOST_ENTRIES = 900;

  private WaldTest() {}

  /**
   * Restrictions that the estimates meet by construction, such as their normalisation, do not
   * count.
   *
   * @param changes gives independent changes of β, each of one standard error
   * @param units the size of each row's variable
   */
  public static ChiSquaredTest of(
      LinearPattern hypothesis,
      SimpleMatrix beta,
      Supplier<List<SimpleMatrix>> changes,
      double[] units) {
    int entries = beta.getNumElements();
    if (entries > MOST_ENTRIES) {
      throw new InvalidInputException(
          "a Wald test takes a beta of up to "
              + MOST_ENTRIES
              + " entries, not "
              + entries
              + "; test a span instead");
    }
    double[] sizes = Matrices.columnLengths(Matrices.scaleRows(beta, i -> units[i]));
    Function<List<SimpleMatrix>, SimpleMatrix> scaled =
        matrices ->
            Matrices.scaleRows(
                Matrices.flattened(entries, matrices),
                k -> units[k / sizes.length] / sizes[k % sizes.length]);
    SimpleMatrix restrictions =
        Matrices.complement(
                scaled.apply(
                    hypothesis.directions().stream()
                        .filter(direction -> direction.normF() > 0)
                        .toList()))
            .transpose();
    SimpleMatrix root = scaled.apply(changes.get());
    SimpleMatrix gap = restrictions.mult(scaled.apply(List.of(beta.minus(hypothesis.fixed()))));
    SimpleMatrix tested =
        range(
            restrictions.mult(
                Matrices.orthonormal(
                    Matrices.rows(root.transpose(), Pivots.independentColumns(root)).transpose())));
    if (gap.minus(tested.mult(tested.transpose().mult(gap))).normF()
        > NULL * Math.max(1, gap.normF())) {
      throw new InvalidInputException(
          "the Wald hypothesis contradicts the entries that are fixed in beta; write it in beta's own normalisation, or estimate a pattern instead");
    }
    if (tested.getNumCols() == 0) {
      throw new InvalidInputException(
          "the Wald hypothesis restricts no entry that is free in beta; fix or tie one of those");
    }
    double length =
        Triangular.inverseRoot(tested.transpose().mult(restrictions).mult(root).transpose())
            .transpose()
            .mult(tested.transpose().mult(gap))
            .normF();
    return new ChiSquaredTest(
        "wald_beta", "beta has the tested pattern (Wald)", length * length, tested.getNumCols());
  }

  /** An orthonormal basis of the columns of a matrix whose singular values are at most 1. */
  private static SimpleMatrix range(SimpleMatrix matrix) {
    if (matrix.getNumElements() == 0) {
      return new SimpleMatrix(matrix.getNumRows(), 0);
    }
    SimpleSVD<SimpleMatrix> svd = matrix.svd(true);
    return Matrices.columns(
        svd.getU(),
        0,
        (int) Arrays.stream(svd.getSingularValues()).filter(size -> size > NULL).count());
  }
}
