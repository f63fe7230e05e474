package org.cointsim.internal.method.vecm;

import java.util.Arrays;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.regression.Solved;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The reduced-rank regression of one sample of a study, from its factor and in scratch memory. With
 * the factor's blocks R₁₁, R₁₀ and R₀₀, and R₁₀ R₀₀⁻¹ = U Σ V′, each σ² is λ / (1 − λ), β is R₁₁⁻¹
 * U and α is R₁₀′ U. Then α′ Ω⁻¹ α is diagonal, which makes the standard errors of {@link
 * StandardErrors} cheap. Matrices are arrays of columns.
 */
final class ReducedRank {
  /** A normalised β with a larger entry, in the data's units, is left to the estimator's care. */
  private static final double LARGEST = 1e4;

  /** R₁₀ R₀₀⁻¹, and then U Σ. */
  final double[][] whitened;

  int observations;
  private int given;
  private final int series;
  private final int levels;
  private final int rank;
  private final double[][] r11;
  private final double[][] r10;
  private final double[][] r00;
  private final double[] squares;
  private final double[][] beta;
  private final double[][] alpha;
  private final double[][] free;
  private final double[][] freeFactor;
  private final double[][] freeRoot;
  private final DMatrixRMaj top;
  private final DMatrixRMaj inverse;
  private final LinearSolverDense<DMatrixRMaj> inverter;

  /** Prepares for designs with some equations, whose last regressors have a rank. */
  ReducedRank(int series, int levels, int rank) {
    this.rank = rank;
    this.series = series;
    this.levels = levels;
    r11 = new double[levels][levels];
    r10 = new double[series][levels];
    r00 = new double[series][series];
    whitened = new double[series][levels];
    squares = new double[series];
    beta = new double[rank][levels];
    alpha = new double[rank][series];
    free = new double[levels - rank][levels];
    freeFactor = new double[levels - rank][levels - rank];
    freeRoot = new double[levels - rank][levels - rank];
    top = new DMatrixRMaj(rank, rank);
    inverse = new DMatrixRMaj(rank, rank);
    inverter = LinearSolverFactory_DDRM.lu(rank);
  }

  /**
   * Writes the free rows of the normalised β and then those of α, and their standard errors.
   *
   * @return whether the leading series carry the normalisation well
   */
  boolean estimate(double[] values, double[] errors) {
    for (int k = 0; k < rank; k++) {
      relation(k);
    }
    if (!inverter.setA(top)) {
      return false;
    }
    inverter.invert(inverse);
    double freedom =
        observations - Math.floorDiv(series * given + rank * (series + levels - rank), series);
    writeAlpha(freedom, values, errors);
    return writeBeta(freedom, values, errors);
  }

  /** The trace statistic of the rank over T, in the sample last decomposed. */
  double trace() {
    double product = 1;
    for (int i = 0; i < series - rank; i++) {
      product *= 1 + squares[i];
    }
    return StrictMath.log(product);
  }

  /** Takes the next sample, as far as the matrix that must be decomposed. */
  void read(Solved factor) {
    observations = factor.observations();
    given = factor.design().given().size();
    int z1 = factor.design().regressors() - levels;
    int z0 = z1 + levels;
    read(factor, z1, z1, r11);
    read(factor, z1, z0, r10);
    read(factor, z0, z0, r00);
    for (int j = 0; j < series; j++) {
      System.arraycopy(r10[j], 0, whitened[j], 0, levels);
    }
    Columns.divide(whitened, r00);
  }

  void decompose() {
    Columns.squaredSingularValues(whitened, squares);
  }

  private static void read(Solved factor, int row, int column, double[][] into) {
    for (int j = 0; j < into.length; j++) {
      for (int i = 0; i < into[j].length && row + i <= column + j; i++) {
        into[j][i] = factor.at(row + i, column + j);
      }
    }
  }

  /** Finds β's and α's column for the largest singular value that is left, and strikes that out. */
  private void relation(int k) {
    double[] u = whitened[0];
    for (double[] column : whitened) {
      u = Columns.dot(column, column) > Columns.dot(u, u) ? column : u;
    }
    double sigma = Math.sqrt(squares[series - 1 - k]);
    for (int i = levels - 1; i >= 0; i--) {
      double rest = u[i] / sigma;
      for (int j = i + 1; j < levels; j++) {
        rest -= r11[j][i] * beta[k][j];
      }
      beta[k][i] = rest / r11[i][i];
    }
    for (int i = 0; i < series; i++) {
      alpha[k][i] = Columns.dot(r10[i], u) / sigma;
    }
    for (int i = 0; i < rank; i++) {
      top.set(i, k, beta[k][i]);
    }
    Arrays.fill(u, 0);
  }

  private void writeAlpha(double freedom, double[] values, double[] errors) {
    int at = (levels - rank) * rank;
    for (int i = 0; i < series; i++) {
      double variance = Columns.dot(r00[i], r00[i]) + Columns.dot(r10[i], r10[i]);
      for (int k = 0; k < rank; k++) {
        variance -= alpha[k][i] * alpha[k][i];
      }
      for (int j = 0; j < rank; j++, at++) {
        double value = 0;
        double length = 0;
        for (int k = 0; k < rank; k++) {
          value += alpha[k][i] * beta[k][j];
          length += beta[k][j] * beta[k][j];
        }
        values[at] = value;
        errors[at] = Math.sqrt(variance / freedom * length);
      }
    }
  }

  private boolean writeBeta(double freedom, double[] values, double[] errors) {
    for (int j = 0; j < free.length; j++) {
      System.arraycopy(r11[rank + j], 0, free[j], 0, levels);
      Arrays.fill(freeRoot[j], 0);
      freeRoot[j][j] = 1;
    }
    Columns.factor(free, freeFactor);
    Columns.divide(freeRoot, freeFactor);
    boolean carried = true;
    for (int i = rank, at = 0; i < levels; i++) {
      double row = 0;
      for (double[] column : freeRoot) {
        row += column[i - rank] * column[i - rank];
      }
      for (int j = 0; j < rank; j++, at++) {
        double value = 0;
        double column = 0;
        for (int k = 0; k < rank; k++) {
          value += beta[k][i] * inverse.get(k, j);
          column += inverse.get(k, j) * inverse.get(k, j) / squares[series - 1 - k];
        }
        values[at] = value;
        errors[at] = Math.sqrt(row * column / freedom);
        carried &=
            value * value * Columns.dot(r11[i], r11[i])
                < LARGEST * LARGEST * Columns.dot(r11[j], r11[j]);
      }
    }
    return carried;
  }
}
