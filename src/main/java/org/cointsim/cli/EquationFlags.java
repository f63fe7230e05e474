package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import java.util.Optional;
import org.cointsim.internal.method.longrun.LongRunSpec;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.cointsim.model.internal.EquationCases;
import org.jspecify.annotations.Nullable;

/** The options that specify the regressors of a single equation. */
final class EquationFlags {
  static final String BANDWIDTH = "--bandwidth";

  @Parameter(
      names = CellFlags.CASE,
      description =
          "NAME none, const (the default) or trend; for unit-root and residual tests also const_drift and quadratic; for ardl-bounds also rconst and rtrend; for estimators also quadratic")
  @Nullable String deterministic;

  @Parameter(names = ModelFlags.SEASONS, description = "N add centred dummies for N seasons")
  @Nullable String seasons;

  @Parameter(
      names = ModelFlags.DUMMIES,
      description = "LIST columns that enter the regression as they are")
  @Nullable String dummies;

  /** The options that give the lags. */
  static final class Order {
    @Parameter(
        names = ModelFlags.LAGS,
        description =
            "P the order in levels, or aic, bic or hq to choose it (default: aic for adf and engle-granger, 2 for horvath-watson and ardl-bounds, 1 for ecm)")
    @Nullable String lags;

    @Parameter(
        names = ModelFlags.DIFF_LAGS,
        description = "Q the lagged differences instead: Q = P - 1")
    @Nullable String diffLags;

    @Parameter(
        names = ModelFlags.MAX_LAGS,
        description =
            "P the largest order in levels that a criterion tries (default: 12, or fewer in a short sample)")
    @Nullable String maxLags;
  }

  /** The fixed terms, with the dummies as the options name them. */
  static EquationTerms terms(Settings settings, List<EquationCase> cases, Lags lags) {
    return new EquationTerms(
        settings
            .get(CellFlags.CASE, text -> EquationCases.parse(text, cases))
            .orElse(EquationCase.CONST),
        lags,
        settings.get(ModelFlags.SEASONS, Values::integer).orElse(1),
        ModelFlags.listed(settings, ModelFlags.DUMMIES));
  }

  /** The bandwidth, if it is given. */
  static Optional<Integer> bandwidth(Settings settings) {
    return settings.get(BANDWIDTH, text -> LongRunSpec.checkedBandwidth(Values.integer(text)));
  }
}
