package org.cointsim.internal.method.vecm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cointsim.estimate.Coefficients;
import org.cointsim.estimate.VecmSample;
import org.cointsim.internal.dgp.Truth;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Pivots;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.study.procedure.CellFacts;
import org.ejml.simple.SimpleMatrix;

/**
 * A process's parameters, in the shapes and the normalisation of a model of its rank. Each is
 * absent where the process does not determine it.
 *
 * @param truth what the process knows
 * @param beta β, without any restricted term
 */
public record TrueModel(Truth truth, Optional<SimpleMatrix> beta) {
  private static final double DEPENDENT = 1e-10;

  /** The truth is in the process's order, which a model keeps only if it models every series. */
  public static Truth seenBy(VecmSample model, CellFacts setting) {
    return model.series().equals(setting.names()) ? setting.truth() : Truth.UNKNOWN;
  }

  /** Takes the way in which the model picks its β from a basis, if it can. */
  public static TrueModel of(
      Truth truth, int rank, Function<SimpleMatrix, Optional<SimpleMatrix>> normalisation) {
    return new TrueModel(
        truth,
        basis(truth, rank)
            .flatMap(basis -> rank == 0 ? Optional.of(basis) : normalisation.apply(basis)));
  }

  /** The basis with the identity in some rows, if they can carry it. */
  public static Optional<SimpleMatrix> withIdentity(SimpleMatrix basis, int[] rows) {
    return Optional.of(basis)
        .filter(some -> Arrays.stream(rows).allMatch(row -> row < some.getNumRows()))
        .filter(some -> Pivots.choose(some, balancing(some), rows).isPresent())
        .map(some -> Pivots.withIdentity(some, rows, balancing(some)));
  }

  /** The first rows of some estimates that can carry the identity. */
  public static int[] firstRows(Coefficients estimates) {
    SimpleMatrix basis = Matrices.ofRows(estimates.values());
    return Pivots.first(basis, balancing(basis));
  }

  /**
   * The rows that carry the identity in every sample: the first that can in the truth, unless a
   * restriction keeps the estimates from that, and else the first that can in those.
   */
  public static int[] rows(Optional<SimpleMatrix> truth, Coefficients estimates) {
    return truth
        .map(basis -> Pivots.first(basis, balancing(basis)))
        .filter(rows -> withIdentity(Matrices.ofRows(estimates.values()), rows).isPresent())
        .orElseGet(() -> firstRows(estimates));
  }

  /** The α that goes with β. */
  public Optional<SimpleMatrix> alpha() {
    return beta.flatMap(
        chosen ->
            anyAlpha(chosen.getNumCols())
                .map(
                    alpha ->
                        alpha.mult(
                            Regression.of(basis(truth, chosen.getNumCols()).orElseThrow(), chosen)
                                .coefficients()
                                .transpose())));
  }

  /** A basis of α⊥. */
  public Optional<SimpleMatrix> weights(int rank) {
    return anyAlpha(rank).flatMap(alpha -> span(alpha, rank)).map(Matrices::complement);
  }

  /** Θ = [Γ_1 … Γ_{lags−1} α], where a Γ that the process lacks is zero. */
  public Optional<SimpleMatrix> theta(int lags) {
    return alpha().map(alpha -> beforeAlpha(alpha, lags - 1));
  }

  /** A basis of ξ⊥, if the process has this rank and this many cycles. */
  public Optional<SimpleMatrix> cofeature(int rank, int cycles) {
    return anyAlpha(rank)
        .flatMap(alpha -> span(beforeAlpha(alpha, truth.gamma().size()), cycles))
        .map(Matrices::complement);
  }

  /** Ω. */
  public Optional<SimpleMatrix> omega() {
    return truth.omega().map(Matrices::ofRows);
  }

  /** A basis of a matrix's columns, if their span has some dimension. */
  public static Optional<SimpleMatrix> span(SimpleMatrix matrix, int dimension) {
    return Optional.of(Pivots.independentColumns(matrix))
        .filter(columns -> columns.length == dimension)
        .map(columns -> Matrices.rows(matrix.transpose(), columns).transpose());
  }

  private SimpleMatrix beforeAlpha(SimpleMatrix alpha, int differences) {
    int n = alpha.getNumRows();
    List<double[][]> gamma = truth.gamma();
    return Matrices.beside(
        Matrices.of(
            n, n * differences, (i, j) -> j / n < gamma.size() ? gamma.get(j / n)[i][j % n] : 0),
        alpha);
  }

  private Optional<SimpleMatrix> anyAlpha(int rank) {
    return truth.alpha().map(Matrices::ofRows).filter(alpha -> alpha.getNumCols() == rank);
  }

  private static Optional<SimpleMatrix> basis(Truth truth, int rank) {
    return truth
        .beta()
        .map(Matrices::ofRows)
        .filter(beta -> beta.getNumCols() == rank)
        .flatMap(beta -> span(beta, rank));
  }

  /** Units in which the rows are of one size, but for those that are zero to rounding. */
  private static double[] balancing(SimpleMatrix basis) {
    double[] lengths = Matrices.rowLengths(basis);
    double largest = Arrays.stream(lengths).max().orElse(0);
    return Arrays.stream(lengths)
        .map(length -> length > DEPENDENT * largest ? largest / length : 1)
        .toArray();
  }
}
