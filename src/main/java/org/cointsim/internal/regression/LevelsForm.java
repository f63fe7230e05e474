package org.cointsim.internal.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.linalg.Matrices;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.simple.SimpleMatrix;

/** A VECM rewritten as a VAR in levels. */
public final class LevelsForm {
  /** A repeated real root may come out with an imaginary part of this share of it. */
  private static final double ROUNDING = 1e-12;

  private LevelsForm() {}

  /**
   * A_1 to A_p, from A_i = Γ_i − Γ_{i−1}, with Π added to A_1.
   *
   * @param differences Γ_0 to Γ_{p−1}. Γ_0 is −I for the modelled series, beside the coefficients
   *     of the current differences of the weakly exogenous ones
   */
  public static List<SimpleMatrix> matrices(SimpleMatrix pi, List<SimpleMatrix> differences) {
    List<SimpleMatrix> levels = new ArrayList<>();
    for (int i = 1; i <= differences.size(); i++) {
      SimpleMatrix matrix =
          i < differences.size()
              ? differences.get(i).minus(differences.get(i - 1))
              : differences.get(i - 1).negative();
      levels.add(i == 1 ? matrix.plus(pi) : matrix);
    }
    return levels;
  }

  /**
   * The companion matrix's eigenvalues, as rows of real part, imaginary part and modulus. They are
   * found in units of the series' {@code sizes}, because EJML does not balance a matrix.
   */
  public static double[][] roots(List<SimpleMatrix> levels, double[] sizes) {
    int n = sizes.length;
    int order = n * levels.size();
    SimpleMatrix companion =
        Matrices.of(
            order,
            order,
            (i, j) ->
                i < n
                    ? levels.get(j / n).get(i, j % n) * sizes[j % n] / sizes[i]
                    : i == j + n ? 1 : 0);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(order, false, false);
    if (!eigen.decompose(companion.getDDRM())) {
      throw new ArithmeticException("the companion matrix's eigenvalues did not converge");
    }
    return IntStream.range(0, order)
        .mapToObj(eigen::getEigenvalue)
        .sorted(
            Comparator.comparingDouble(Complex_F64::getMagnitude)
                .thenComparingDouble(Complex_F64::getImaginary)
                .reversed())
        .map(
            root ->
                new double[] {
                  root.real,
                  Math.abs(root.imaginary) < ROUNDING * root.getMagnitude() ? 0 : root.imaginary,
                  root.getMagnitude()
                })
        .toArray(double[][]::new);
  }
}
