package org.cointsim.internal.method.vecm;

import java.util.Arrays;
import java.util.Optional;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Pivots;
import org.ejml.simple.SimpleMatrix;

/** β with the identity in as many rows as it has columns, and the α that goes with it. */
public final class Normalised {

  /** The rows that hold the identity: the first ones that can. */
  public final int[] rows;

  public final SimpleMatrix beta;
  final SimpleMatrix alpha;

  /** Rows are judged in the units of the data. */
  public Normalised(AlphaBeta longRun) {
    this(longRun.beta(), longRun.alpha(), longRun.levels());
  }

  /** From any basis and its α. The {@code levels} give the units. */
  public Normalised(SimpleMatrix anyBeta, SimpleMatrix anyAlpha, SimpleMatrix levels) {
    double[] lengths = Matrices.columnLengths(levels);
    rows = Pivots.first(anyBeta, lengths);
    beta = Pivots.withIdentity(anyBeta, rows, lengths);
    alpha = anyAlpha.mult(Matrices.rows(anyBeta, rows).transpose());
  }

  /** A pair that a pattern has normalised, each vector on one of some rows. */
  Normalised(int[] rows, SimpleMatrix beta, SimpleMatrix alpha) {
    this.rows = rows;
    this.beta = beta;
    this.alpha = alpha;
  }

  /** A notice if the identity is in rows other than the leading ones. */
  public static Optional<String> notice(int[] rows, VecmTerms terms) {
    if (rows.length == 0 || rows[rows.length - 1] < rows.length) {
      return Optional.empty();
    }
    return Optional.of(
        "the leading variables cannot carry the normalisation, because their block of beta is singular; beta is normalised on "
            + String.join(
                ", ", Arrays.stream(rows).mapToObj(row -> terms.levelNames().get(row)).toList())
            + " instead");
  }
}
