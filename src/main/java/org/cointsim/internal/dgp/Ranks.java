package org.cointsim.internal.dgp;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.cointsim.internal.linalg.Matrices;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;

/** The numbers of relations and of cycles in a process, where its form settles them. */
public final class Ranks {
  private static final double ROUNDING = 1e-9;

  private final LinearProcess process;

  /** The matrices A_i, less I from the first, in units of the shocks. */
  private final List<SimpleMatrix> lags;

  /** The weights of each series on the common trends. */
  private final SimpleMatrix trends;

  /** Those of a process at a sample size. */
  public Ranks(LinearProcess process, int sampleSize) {
    this.process = process;
    int n = process.shocks();
    double[] units = Matrices.rowLengths(process.innovations().root());
    lags = process.form().lags(sampleSize);
    lags.set(0, lags.get(0).minus(SimpleMatrix.identity(n)));
    lags.replaceAll(lag -> Matrices.of(n, n, (i, j) -> lag.get(i, j) * units[j] / units[i]));
    SimpleSVD<SimpleMatrix> pi = lags.stream().reduce(SimpleMatrix::plus).orElseThrow().svd();
    SimpleMatrix loadings = process.form().loadings().mult(SimpleMatrix.diag(units));
    double[] sizes = Matrices.rowLengths(loadings);
    trends =
        Matrices.scaleRows(loadings, i -> 1 / (sizes[i] + Double.MIN_NORMAL))
            .mult(
                Matrices.of(
                    n, n, (i, j) -> pi.getSingleValue(j) > ROUNDING ? 0 : pi.getV().get(i, j)));
  }

  /**
   * The stationary combinations of the series at some places. A break in the slopes, a bubble, or a
   * moving average that cancels a unit root, leaves their number unknown.
   */
  public OptionalInt relations(int... series) {
    int n = process.shocks();
    return process.changes()
            || rank(
                    process.innovations().ma().stream()
                        .reduce(SimpleMatrix.identity(n), SimpleMatrix::plus))
                < n
        ? OptionalInt.empty()
        : OptionalInt.of(series.length - rank(Matrices.rows(trends, series)));
  }

  /** The rank of [Γ_1 … α], if some series are the whole of a VECM. */
  public OptionalInt cycles(int... series) {
    return process.changes()
            || process.innovations().correlated()
            || series.length < process.shocks()
        ? OptionalInt.empty()
        : OptionalInt.of(rank(lags.stream().reduce(Matrices::beside).orElseThrow()));
  }

  private static int rank(SimpleMatrix matrix) {
    return matrix.getNumRows() == 0
        ? 0
        : (int)
            Arrays.stream(matrix.svd(true).getSingularValues())
                .filter(value -> value > ROUNDING)
                .count();
  }
}
