package org.cointsim.internal.method.factors;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.Decomposition;
import org.cointsim.internal.linalg.Canonical;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Regression;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.method.dynamics.Dynamics;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.text.Complaints;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/** The permanent-transitory decompositions of Gonzalo and Granger (1995), equations 13 to 16. */
final class Components {
  /** Below this cosine between the spans of α and β, the loadings have no correct digits. */
  private static final double SINGULAR = 1e-8;

  /** Below this one, both parts move over ten times as much as the series that they add up to. */
  private static final double NEARLY_SINGULAR = 0.1;

  private static final int MOST_COLUMNS = 2000;

  final SimpleMatrix factorLoadings;
  final SimpleMatrix relationLoadings;
  private final VecmTerms terms;
  private final SimpleMatrix weights;
  private final SimpleMatrix beta;

  /** Takes α⊥, β without its restricted term, and the series' sizes. */
  Components(VecmTerms terms, SimpleMatrix weights, SimpleMatrix beta, double[] units) {
    this.terms = terms;
    this.weights = weights;
    this.beta = beta;
    SimpleMatrix loadings = Matrices.dual(Matrices.beside(weights, beta), units);
    factorLoadings = Matrices.columns(loadings, 0, weights.getNumCols());
    relationLoadings = Matrices.columns(loadings, weights.getNumCols(), units.length);
  }

  /** Proposition 3. {@code root} is a root of Ω, in whose metric the angles are measured. */
  static void requireExistence(SimpleMatrix beta, SimpleMatrix alpha, SimpleMatrix root) {
    if (!(cosine(beta, alpha, root) > SINGULAR)) {
      throw new InvalidInputException(
          "the permanent-transitory decomposition does not exist, because beta' alpha is singular: a combination of the factors is also a cointegrating relation (Gonzalo and Granger's Proposition 3); change the rank or the restrictions");
    }
  }

  /** A warning if the decomposition only just exists. */
  static Optional<String> caution(SimpleMatrix beta, SimpleMatrix alpha, SimpleMatrix root) {
    return cosine(beta, alpha, root) < NEARLY_SINGULAR
        ? Optional.of(
            "beta' alpha is close to singular, so the permanent and transitory parts are large, nearly cancel, and are unreliable")
        : Optional.empty();
  }

  private static double cosine(SimpleMatrix beta, SimpleMatrix alpha, SimpleMatrix root) {
    SimpleMatrix shocks = root.mult(beta);
    if (Triangular.isDeficient(shocks, SINGULAR)) {
      return 0;
    }
    SimpleMatrix whitened = Triangular.inverseRoot(root).transpose().mult(alpha);
    return Arrays.stream(
            Canonical.of(shocks, whitened, new SimpleMatrix(root.getNumRows(), 0)).correlations())
        .min()
        .orElse(1);
  }

  /** Equation 13. */
  Decomposition plain() {
    SimpleMatrix levels = terms.variables.levelMatrix();
    return Dynamics.split(
        terms,
        0,
        levels.mult(beta).mult(relationLoadings.transpose()),
        "factor",
        permanent -> levels.mult(weights));
  }

  /**
   * Equations 15 and 16. The projection is one of covariances, so the relations keep their mean,
   * and their trend if the model has one.
   */
  Decomposition orthogonal(int leadsAndLags) {
    SimpleMatrix levels = terms.variables.levelMatrix();
    SimpleMatrix factors = levels.mult(weights);
    SimpleMatrix relations = levels.mult(beta);
    int k = factors.getNumCols();
    int powers = Math.max(1, JohansenCases.powers(terms.deterministic()));
    List<Regressor> trends =
        Lists.joined(Regressor.polynomials(powers), terms.variables.segments.shifts(0, powers));
    Matrices.Entries trend = terms.variables.table(trends, leadsAndLags + 1);
    int fixed = trends.size();
    requireRoom(leadsAndLags, levels.getNumRows(), fixed);
    int first = leadsAndLags + 1;
    int rows = levels.getNumRows() - first - leadsAndLags;
    int regressors = fixed + k * (2 * leadsAndLags + 1);
    Matrices.Entries entries =
        (t, j) -> {
          if (j < fixed) {
            return trend.at(t, j);
          }
          if (j >= regressors) {
            return relations.get(first + t, j - regressors);
          }
          int date = t + (j - fixed) / k;
          return factors.get(date + 1, (j - fixed) % k) - factors.get(date, (j - fixed) % k);
        };
    SimpleMatrix factor = Triangular.of(rows, regressors + beta.getNumCols(), entries);
    SimpleMatrix x = Matrices.columns(factor, 0, regressors);
    SimpleMatrix z = Matrices.columns(factor, regressors, factor.getNumCols());
    if (Triangular.isDeficient(x, SINGULAR)) {
      throw new InvalidInputException(
          "the factors' differences are collinear over "
              + leadsAndLags
              + " leads and lags; use fewer");
    }
    SimpleMatrix projection = Regression.of(z, x).coefficients();
    SimpleMatrix kept = Regression.of(z, Matrices.columns(x, 0, fixed)).coefficients();
    SimpleMatrix orthogonal =
        Matrices.of(
            rows,
            beta.getNumCols(),
            (t, i) ->
                relations.get(first + t, i)
                    - IntStream.range(0, regressors)
                        .mapToDouble(
                            j ->
                                entries.at(t, j)
                                    * (projection.get(j, i) - (j < fixed ? kept.get(j, i) : 0)))
                        .sum());
    SimpleMatrix leastSquares =
        Regression.of(SimpleMatrix.identity(factorLoadings.getNumRows()), factorLoadings)
            .coefficients();
    return Dynamics.split(
        terms,
        first,
        orthogonal.mult(relationLoadings.transpose()),
        "factor",
        permanent -> permanent.mult(leastSquares.transpose()));
  }

  private void requireRoom(int leadsAndLags, int rows, int fixed) {
    int k = weights.getNumCols();
    // Each lead and lag costs two rows, and adds 2 k regressors.
    int most =
        Math.min(
            (rows - 1 - fixed - k - beta.getNumCols()) / (2 * k + 2), (MOST_COLUMNS - k) / (2 * k));
    Complaints.requireWithin(
        "the leads and lags",
        leadsAndLags,
        0,
        most,
        " for " + Numbers.counted(k, "factor") + " and " + Numbers.counted(rows, "row"));
  }
}
