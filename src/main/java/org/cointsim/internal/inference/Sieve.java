package org.cointsim.internal.inference;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.LevelsForm;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Lists;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.cointsim.model.Shift;
import org.ejml.simple.SimpleMatrix;

/**
 * Null processes that are autoregressions of the differences, for tests whose null leaves the
 * levels out.
 */
public final class Sieve {
  private Sieve() {}

  /**
   * The first series' differences on the lagged differences of all, and on the current ones of the
   * others, which stay as they are.
   *
   * @param lags the order in levels
   */
  public static NullProcess of(
      Variables variables, int modelled, EquationCase deterministic, int lags) {
    return of(variables, modelled, deterministic, lags, column -> true);
  }

  /** The same, with only some of the regressors. */
  public static NullProcess of(
      Variables variables,
      int modelled,
      EquationCase deterministic,
      int lags,
      Predicate<Regressor> kept) {
    Design design = design(variables, modelled, deterministic, lags).keeping(kept);
    List<LeastSquares> fits =
        design.dependent().stream()
            .map(dependent -> LeastSquares.of(variables, dependent, design.given()))
            .toList();
    List<SimpleMatrix> differences =
        IntStream.range(0, lags)
            .mapToObj(
                lag ->
                    Matrices.of(
                        modelled,
                        modelled,
                        (i, j) -> {
                          int place = design.given().indexOf(Regressor.difference(j, lag));
                          return lag == 0
                              ? (i == j ? -1 : 0)
                              : place < 0 ? 0 : fits.get(i).coefficients().get(place);
                        }))
            .toList();
    return NullProcess.of(
        LevelsForm.matrices(new SimpleMatrix(modelled, modelled), differences),
        variables.levels,
        Matrices.of(variables.rows - lags, modelled, (t, i) -> fits.get(i).residuals().get(t)));
  }

  /**
   * The order that BIC chooses for all the series, for a test that has none of its own. AIC takes
   * far too many lags when the variance changes.
   */
  public static int order(Variables variables, EquationCase deterministic) {
    return new LagSearch(
            Lags.chosenBy(Criterion.BIC),
            variables.rows,
            lags -> design(variables, variables.size(), deterministic, lags))
        .choose(variables)
        .order();
  }

  /** The differences have one power of time fewer than the levels, unless the case has a drift. */
  private static Design design(
      Variables variables, int modelled, EquationCase deterministic, int lags) {
    int powers =
        deterministic == EquationCase.CONST_DRIFT
            ? 1
            : Math.max(0, EquationCases.polynomials(deterministic) - 1);
    List<Regressor> fixed =
        variables.fixed(powers).stream()
            .filter(
                term ->
                    term.kind() != Regressor.Kind.SHIFT || variables.segments.shift() == Shift.ALL)
            .toList();
    return Design.errorCorrection(
            Lists.joined(fixed, variables.impulses(lags, 0)), modelled, variables.size(), lags)
        .testing(List.of());
  }
}
