package org.cointsim.internal.analysis.equation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.regression.Bartlett;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.cointsim.model.internal.EquationCases;
import org.cointsim.model.internal.EquationKind;
import org.jspecify.annotations.Nullable;

/**
 * A single-equation test, before it meets any data.
 *
 * @param kind the test
 * @param deterministic its case
 * @param lags the order in levels, or null for the test's usual one. For Phillips and Ouliaris's
 *     test, the order less one is the bandwidth
 * @param seasons the seasons in a year, or 1 for none
 * @param dummies the names of the unrestricted regressors
 * @param vectors the known cointegrating vectors
 */
public record EquationSpec(
    EquationKind kind,
    EquationCase deterministic,
    @Nullable Lags lags,
    int seasons,
    List<String> dummies,
    List<List<Double>> vectors)
    implements Serializable {
  public EquationSpec {
    deterministic = EquationCases.among(deterministic, kind.cases());
    if (kind == EquationKind.PHILLIPS_OULIARIS && lags != null && lags.criterion().isPresent()) {
      throw new InvalidInputException(
          kind
              + " has no lags for a criterion to choose; give --bandwidth, or leave it to the usual rule");
    }
    if (kind == EquationKind.HORVATH_WATSON && vectors.isEmpty()) {
      throw new InvalidInputException(
          kind
              + " needs the known cointegrating vectors; give them like --vectors \"1,0,-1;0,1,-1\"");
    }
    if (!vectors.stream()
        .allMatch(
            vector ->
                vector.stream().allMatch(Double::isFinite)
                    && vector.stream().anyMatch(weight -> weight != 0))) {
      throw new InvalidInputException(
          "a vector must have finite entries, and not only zeros; correct it or leave it out");
    }
  }

  /** The same test with other dummies. */
  public EquationSpec withDummies(List<String> names) {
    return new EquationSpec(kind, deterministic, lags, seasons, names, vectors);
  }

  /** A copy of some vectors, as the specification holds them. */
  public static List<List<Double>> listed(double[]... vectors) {
    return Arrays.stream(vectors).map(vector -> Arrays.stream(vector).boxed().toList()).toList();
  }

  /**
   * The rows that the lags take: the order, or the largest that a criterion is told to try, or 1.
   */
  public int presample() {
    return kind == EquationKind.PHILLIPS_OULIARIS ? 1 : terms(1).presample();
  }

  /** The regressors for data with some rows, with the lags settled. */
  public EquationTerms terms(int rows) {
    Lags usual =
        switch (kind) {
          case ADF, ENGLE_GRANGER -> Lags.chosenBy(Criterion.AIC);
          case PHILLIPS_OULIARIS -> Lags.inDifferences(Bartlett.usualBandwidth(rows - 1));
          case HORVATH_WATSON, ARDL_BOUNDS -> Lags.inLevels(2);
        };
    return new EquationTerms(deterministic, lags == null ? usual : lags, seasons, dummies);
  }
}
