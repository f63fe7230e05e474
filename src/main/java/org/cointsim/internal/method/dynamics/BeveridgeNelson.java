package org.cointsim.internal.method.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.Decomposition;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.model.JohansenCases;
import org.ejml.simple.SimpleMatrix;

/**
 * The trends and cycles of Beveridge and Nelson (1981). A cycle is minus the sum of all the
 * forecast changes, each less its deterministic mean: −J F (I − F)⁻¹ (s_t − E s_t), where J picks
 * Δy from the state. The trend is the rest, and moves by C(1) ε_t and a drift.
 */
public final class BeveridgeNelson {
  private static final double SINGULAR = 1e-11;

  /** C(1) = J (I − F)⁻¹ B, which is β⊥ (α⊥'Ψβ⊥)⁻¹ α⊥' with Ψ = I − ΣΓ_i. */
  public final SimpleMatrix impact;

  private final Dynamics dynamics;

  /** (I − F)⁻¹. */
  private final SimpleMatrix multiplier;

  public BeveridgeNelson(Dynamics dynamics) {
    this.dynamics = dynamics;
    double[] units = dynamics.units;
    int size = units.length;
    SimpleMatrix balanced =
        Matrices.of(
            size,
            size,
            (i, j) -> (i == j ? 1 : 0) - dynamics.transition.get(i, j) * units[j] / units[i]);
    if (Triangular.isDeficient(balanced, SINGULAR)) {
      throw new InvalidInputException(
          "the model has more unit roots than common trends, as if the series were I(2), so C(1) and the trends do not exist; change the rank, the lags or the restrictions");
    }
    SimpleMatrix inverse = balanced.invert();
    multiplier = Matrices.of(size, size, (i, j) -> inverse.get(i, j) * units[i] / units[j]);
    impact = Matrices.rows(multiplier, 0, dynamics.beta.getNumRows()).mult(dynamics.shocks);
  }

  /** The trends and cycles, and the common trends that some weights make of the trends. */
  public Decomposition decomposition(SimpleMatrix weights) {
    VecmTerms terms = dynamics.terms;
    int n = weights.getNumRows();
    // In each segment the state's mean is level + slope × t, which solves its recursion with no
    // shocks.
    List<SimpleMatrix> slopes = new ArrayList<>();
    List<SimpleMatrix> means = new ArrayList<>();
    for (int j = 0; j <= terms.breaks().size(); j++) {
      SimpleMatrix start = dynamics.polynomial(0, j);
      slopes.add(multiplier.mult(dynamics.shocks.mult(dynamics.polynomial(1, j).minus(start))));
      means.add(
          multiplier.mult(
              dynamics.shocks.mult(start).minus(dynamics.transition.mult(slopes.get(j)))));
    }
    SimpleMatrix forecast = Matrices.rows(dynamics.transition, 0, n).mult(multiplier);
    SimpleMatrix levels = terms.variables.levelMatrix();
    SimpleMatrix relations = levels.mult(dynamics.beta);
    SimpleMatrix seasonal = seasonal();
    SimpleMatrix cycles = new SimpleMatrix(terms.observations(), n);
    for (int row = 0; row < cycles.getNumRows(); row++) {
      int t = row + terms.lags();
      SimpleMatrix level = means.get(terms.variables.segments.of(t));
      SimpleMatrix slope = slopes.get(terms.variables.segments.of(t));
      SimpleMatrix state =
          Matrices.of(
              level.getNumRows(),
              1,
              (j, unused) ->
                  (j < dynamics.differences
                          ? levels.get(t - j / n, j % n) - levels.get(t - j / n - 1, j % n)
                          : relations.get(t, j - dynamics.differences))
                      - level.get(j)
                      - slope.get(j) * t);
      SimpleMatrix changes = forecast.mult(state);
      for (int i = 0; i < n; i++) {
        cycles.set(row, i, seasonal.get(i, t % terms.seasons()) - changes.get(i));
      }
    }
    return Dynamics.split(
        terms, terms.lags(), cycles, "common_trend", trends -> trends.mult(weights));
  }

  /**
   * What the seasonals would add to the trends if they were shocks, a column for each season. It
   * goes to the cycles instead. Season j's centred dummy adds up to a sawtooth.
   */
  private SimpleMatrix seasonal() {
    int seasons = dynamics.terms.seasons();
    int first = JohansenCases.unrestrictedTerms(dynamics.terms.deterministic());
    SimpleMatrix sums =
        Matrices.of(
            seasons - 1,
            seasons,
            (j, season) -> ((seasons - 1) / 2.0 - Math.floorMod(season - j, seasons)) / seasons);
    return impact.mult(Matrices.columns(dynamics.shortRun, first, first + seasons - 1)).mult(sums);
  }
}
