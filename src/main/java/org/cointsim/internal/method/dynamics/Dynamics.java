package org.cointsim.internal.method.dynamics;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cointsim.data.Series;
import org.cointsim.estimate.Decomposition;
import org.cointsim.internal.data.Derived;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.regression.Estimates;
import org.cointsim.internal.regression.LevelsForm;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * A full system's companion form s_t = F s_{t−1} + B (ε_t + deterministic terms), in the stationary
 * state of Δy_t, its lags and β'y_t.
 */
public final class Dynamics {
  public final VecmTerms terms;

  /** β without its restricted term. */
  public final SimpleMatrix beta;

  public final SimpleMatrix alpha;

  /** The coefficients of Z2, a row for each equation. */
  final SimpleMatrix shortRun;

  public final SimpleMatrix transition;
  public final SimpleMatrix shocks;

  /** The size of each entry of the state. */
  public final double[] units;

  /** How many of the state's entries are differences. */
  public final int differences;

  /** α times the restricted term's coefficients: one column, or none. */
  private final SimpleMatrix restricted;

  public Dynamics(
      VecmTerms terms,
      SimpleMatrix fullBeta,
      SimpleMatrix alpha,
      SimpleMatrix shortRun,
      double[] sizes) {
    this.terms = terms;
    this.alpha = alpha;
    this.shortRun = shortRun;
    int n = sizes.length;
    int lagged = n * Math.max(1, terms.lags() - 1);
    differences = lagged;
    beta = Matrices.rows(fullBeta, 0, n);
    restricted = alpha.mult(Matrices.rows(fullBeta, n, fullBeta.getNumRows()).transpose());
    shocks =
        Matrices.above(
            Matrices.unitVectors(lagged, IntStream.range(0, n).toArray()), beta.transpose());
    SimpleMatrix gamma =
        terms.lags() == 1
            ? new SimpleMatrix(n, n)
            : Matrices.columns(shortRun, terms.firstColumnOfLag(1), shortRun.getNumCols());
    int size = shocks.getNumRows();
    transition =
        shocks
            .mult(Matrices.beside(gamma, alpha))
            .plus(Matrices.of(size, size, (i, j) -> j == (i < lagged ? i - n : i) ? 1 : 0));
    double[] relations = Matrices.columnLengths(Matrices.scaleRows(beta, i -> sizes[i]));
    units =
        IntStream.range(0, size)
            .mapToDouble(
                i ->
                    i < lagged
                        ? sizes[i % n]
                        : relations[i - lagged] > 0 ? relations[i - lagged] : 1)
            .toArray();
  }

  /** Γ at a lag from 1 on, or zero beyond the last. */
  public SimpleMatrix gamma(int lag) {
    int n = beta.getNumRows();
    return lag < terms.lags()
        ? Matrices.columns(shortRun, terms.firstColumnOfLag(lag), terms.firstColumnOfLag(lag + 1))
        : new SimpleMatrix(n, n);
  }

  /**
   * What the constant and the trend add to Δy at an index of the data, as a column, if a segment
   * lasted for ever.
   */
  SimpleMatrix polynomial(int t, int segment) {
    List<Regressor> tested = terms.design.tested();
    return shortRun
        .mult(values(terms.design.given(), t, segment))
        .plus(
            restricted.mult(values(tested.subList(beta.getNumRows(), tested.size()), t, segment)));
  }

  private SimpleMatrix values(List<Regressor> columns, int t, int segment) {
    return Matrices.of(
        columns.size(),
        1,
        (j, unused) -> {
          Regressor term = columns.get(j);
          if (term.kind() == Regressor.Kind.SHIFT && term.breakNumber() < segment) {
            return Math.pow(
                t + 1.0 - term.lag() - terms.variables.segments.starts().get(term.breakNumber()),
                term.degree());
          }
          return term.kind() == Regressor.Kind.POLYNOMIAL
              ? terms.variables.values(term).applyAsDouble(t)
              : 0;
        });
  }

  /**
   * Splits a model's series into some transitory parts and the rest.
   *
   * @param first the index in the data of the parts' first row
   * @param kind what a factor is called
   * @param factors gives the factors, from the permanent parts
   */
  public static Decomposition split(
      VecmTerms terms,
      int first,
      SimpleMatrix transitory,
      String kind,
      UnaryOperator<SimpleMatrix> factors) {
    SimpleMatrix permanent =
        terms
            .variables
            .levelMatrix()
            .rows(first, first + transitory.getNumRows())
            .minus(transitory);
    SimpleMatrix common = factors.apply(permanent);
    BiFunction<List<String>, SimpleMatrix, Series> dated =
        (names, values) ->
            Derived.of(terms.data, first, names, Matrices.toRows(values.transpose()));
    return new Decomposition(
        dated.apply(Estimates.numbered(kind, common.getNumCols()), common),
        dated.apply(terms.variables.names, permanent),
        dated.apply(terms.variables.names, transitory));
  }

  /** A warning if the state is not stationary. */
  public Optional<String> caution() {
    double largest = LevelsForm.roots(List.of(transition), units)[0][2];
    return largest < 1
        ? Optional.empty()
        : Optional.of(
            "besides its unit roots the model has a root of modulus "
                + Numbers.fixed(largest, 4)
                + ", so its forecasts do not settle, and the trends and cycles are only formal; try another rank, case or lag order");
  }
}
