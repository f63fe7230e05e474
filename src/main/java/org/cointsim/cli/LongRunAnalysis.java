package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cointsim.internal.Spelling;
import org.cointsim.internal.method.longrun.EquationModel;
import org.cointsim.internal.method.longrun.LongRunSpec;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.model.Lags;
import org.jspecify.annotations.Nullable;

/** {@code fit long-run}: one cointegrating relation, by a single equation. */
final class LongRunAnalysis extends RegressionAnalysis {
  private static final String METHOD = "--method";
  private static final String LEADS_LAGS = "--leads-lags";
  private static final String ERROR_ORDER = "--error-order";
  private static final String ERRORS = "--errors";
  private static final int USUAL_LEADS_LAGS = 2;

  static final class Flags {
    @Parameter(
        names = METHOD,
        description =
            "NAME ols, in levels; ecm, the error-correction estimator; dols, dynamic OLS (the default); or dgls, dynamic GLS")
    @Nullable String method;

    @Parameter(
        names = LEADS_LAGS,
        description =
            "P for dols and dgls, the leads and the lags of the regressors' differences (default "
                + USUAL_LEADS_LAGS
                + ")")
    @Nullable String leadsLags;

    @Parameter(
        names = EquationFlags.BANDWIDTH,
        description =
            "Q for dols, the autocovariances in the long-run variance (default: 4 (T/100)^(2/9), rounded down)")
    @Nullable String bandwidth;

    @Parameter(
        names = ERROR_ORDER,
        description = "N for dgls, the order of the errors' autoregression (default 1)")
    @Nullable String errorOrder;

    @Parameter(
        names = ERRORS,
        description =
            "NAME for dols, the long-run variance: newey-west (the default), or prewhitened, for persistent residuals")
    @Nullable String errors;
  }

  @Override
  public String name() {
    return "long-run";
  }

  @Override
  public String summary() {
    return "One cointegrating relation, by OLS, error correction, dynamic OLS or dynamic GLS.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "fit long-run examples/us-macro.csv --columns consumption,gdp --method dols --leads-lags 2 --bandwidth 4",
        "fit long-run examples/us-macro.csv --columns consumption,gdp --method ecm --restrictions gdp=1");
  }

  @Override
  public List<Object> flags() {
    return List.of(
        new Flags(), new RestrictionFlags(), new EquationFlags(), new EquationFlags.Order());
  }

  @Override
  Function<EquationTerms, EquationModel> model(Settings settings, Terminal terminal) {
    LongRunSpec.Estimator estimator =
        settings
            .get(
                METHOD,
                text -> Spelling.constant("method", text, List.of(LongRunSpec.Estimator.values())))
            .orElse(LongRunSpec.Estimator.DOLS);
    Settings used = withoutIdle(settings, estimator, terminal);
    Lags lags =
        used.get(ERROR_ORDER, text -> LongRunSpec.errorOrder(Values.integer(text)))
            .or(() -> ModelFlags.lags(used))
            .orElse(Lags.inLevels(1));
    int leadsAndLags = used.get(LEADS_LAGS, Values::integer).orElse(USUAL_LEADS_LAGS);
    int bandwidth = EquationFlags.bandwidth(used).orElse(LongRunSpec.USUAL_BANDWIDTH);
    boolean prewhitened =
        used.get(
                ERRORS,
                text ->
                    Spelling.oneOf("kind of errors", text, List.of("newey-west", "prewhitened")))
            .equals(Optional.of("prewhitened"));
    return terms ->
        new LongRunSpec(
            estimator,
            new EquationTerms(terms.deterministic(), lags, terms.seasons(), terms.dummies()),
            leadsAndLags,
            bandwidth,
            prewhitened);
  }

  /** Another estimator's options get a notice and no error, so that one script can run all four. */
  private static Settings withoutIdle(
      Settings settings, LongRunSpec.Estimator estimator, Terminal terminal) {
    List<String> order = List.of(ModelFlags.LAGS, ModelFlags.DIFF_LAGS, ModelFlags.MAX_LAGS);
    List<String> own =
        switch (estimator) {
          case OLS -> List.of();
          case ECM -> order;
          case DOLS -> List.of(LEADS_LAGS, EquationFlags.BANDWIDTH, ERRORS);
          case DGLS -> List.of(LEADS_LAGS, ERROR_ORDER);
        };
    Settings used = settings;
    for (String flag :
        Stream.concat(
                order.stream(), Stream.of(LEADS_LAGS, EquationFlags.BANDWIDTH, ERRORS, ERROR_ORDER))
            .toList()) {
      if (settings.has(flag) && !own.contains(flag)) {
        terminal.notice(
            flag
                + " has no effect on the method "
                + estimator
                + (own.isEmpty() ? "" : ", which takes " + String.join(", ", own)));
        used = used.without(flag);
      }
    }
    return used;
  }
}
