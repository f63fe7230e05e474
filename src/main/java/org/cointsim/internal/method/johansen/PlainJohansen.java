package org.cointsim.internal.method.johansen;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.limit.Expansion;
import org.cointsim.internal.simulate.limit.PlainMoments;
import org.cointsim.internal.simulate.limit.VariableDraws;
import org.cointsim.model.Statistic;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Johansen's limits in EJML, one replication at a time, from the same draws as {@link
 * LaneJohansen}. It runs where the Vector API cannot, and is the oracle of that class's tests.
 */
final class PlainJohansen implements Sampler {
  private final Expansion expansion;
  private final List<JohansenCell> cells;

  PlainJohansen(Expansion expansion, List<JohansenCell> cells) {
    this.expansion = expansion;
    this.cells = cells;
  }

  @Override
  public void sample(Block block, Sink sink) {
    VariableDraws[] draws = VariableDraws.of(expansion, block, JohansenCell.variables(cells));
    double[] value = new double[1];
    for (int r = 0; r < block.size(); r++) {
      PlainMoments moments = PlainMoments.next(expansion, draws);
      Map<Integer, DMatrixRMaj> whitened = new HashMap<>();
      for (int c = 0; c < cells.size(); c++) {
        JohansenShape shape = cells.get(c).shape();
        DMatrixRMaj full = whitened.computeIfAbsent(shape.projected(), d -> whiten(moments, d));
        DMatrixRMaj matrix = matrix(shape, full, moments);
        value[0] =
            cells.get(c).statistic() == Statistic.TRACE
                ? Arrays.stream(matrix.data).map(x -> x * x).sum()
                : largestEigenvalue(CommonOps_DDRM.multTransA(matrix, matrix, null));
        sink.accept(c, value, 0, 1);
      }
    }
  }

  /** C_d = chol(B_d)⁻¹ A_d. */
  private static DMatrixRMaj whiten(PlainMoments moments, int d) {
    DMatrixRMaj b = moments.b(d);
    CholeskyDecomposition_F64<DMatrixRMaj> cholesky =
        DecompositionFactory_DDRM.chol(b.numRows, true);
    if (!cholesky.decompose(b)) {
      throw new ArithmeticException("a simulated moment matrix is not positive definite");
    }
    DMatrixRMaj c = moments.a(d);
    TriangularSolver_DDRM.solveL(cholesky.getT(null).data, c.data, c.numRows, c.numCols);
    return c;
  }

  private static DMatrixRMaj matrix(
      JohansenShape shape, DMatrixRMaj whitened, PlainMoments moments) {
    DMatrixRMaj matrix = new DMatrixRMaj(shape.rows() + shape.extraRows(), shape.columns());
    for (int j = 0; j < shape.columns(); j++) {
      for (int i = 0; i < shape.rows(); i++) {
        matrix.set(i, j, whitened.get(i, j));
      }
      for (int k = 0; k < shape.extraRows(); k++) {
        matrix.set(shape.rows() + k, j, moments.increment(shape.projected() - 1 - k, j));
      }
    }
    return matrix;
  }

  private static double largestEigenvalue(DMatrixRMaj symmetric) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(symmetric.numRows, false, true);
    if (!eigen.decompose(symmetric)) {
      throw new ArithmeticException("the eigenvalues of a simulated matrix did not converge");
    }
    return IntStream.range(0, eigen.getNumberOfEigenvalues())
        .mapToDouble(i -> eigen.getEigenvalue(i).real)
        .max()
        .orElseThrow();
  }
}
