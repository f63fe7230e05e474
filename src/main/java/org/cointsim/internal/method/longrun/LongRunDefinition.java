package org.cointsim.internal.method.longrun;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.analysis.SmoothingOptions;
import org.cointsim.internal.analysis.Spread;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.text.Spelling;
import org.cointsim.model.Lags;

/** {@code fit long-run}: one cointegrating relation, by a single equation. */
public final class LongRunDefinition extends RegressionDefinition {
  public static final Option<LongRunSpec.Estimator> METHOD =
      Option.choice(
          "method",
          "method",
          List.of(LongRunSpec.Estimator.values()),
          "ols, in levels; ecm, the error-correction estimator; dols, dynamic OLS (the default); dgls, dynamic GLS; fmols, fully modified OLS; or ccr, canonical cointegrating regression");
  public static final Option<Integer> LEADS_LAGS =
      Option.integer(
          "leads_lags",
          "P",
          "for dols and dgls, the leads and the lags of the regressors' differences (default 2)");
  public static final Option<Integer> ERROR_ORDER =
      Option.integer(
          "error_order", "N", "for dgls, the order of the errors' autoregression (default 1)");
  public static final Option<Boolean> PREWHITENED =
      Option.of(
          "errors",
          "NAME",
          "for dols, the long-run variance: newey-west (the default), or prewhitened, for persistent residuals",
          text ->
              Spelling.oneOf("kind of errors", text, List.of("newey-west", "prewhitened"))
                  .equals("prewhitened"));

  private static final List<Option<?>> ORDER = RegressionOptions.order("1; for ecm");

  /** The specification in some settings. */
  public static LongRunSpec spec(Settings settings) {
    Lags lags =
        settings
            .get(ERROR_ORDER, LongRunSpec::errorOrder)
            .or(() -> RegressionOptions.lags(settings))
            .orElse(Lags.inLevels(1));
    return new LongRunSpec(
        estimator(settings),
        RegressionOptions.terms(settings, EquationCases.POLYNOMIAL, lags),
        settings.get(LEADS_LAGS).orElse(2),
        SmoothingOptions.of(settings),
        settings.isOn(PREWHITENED));
  }

  public LongRunDefinition() {
    super(
        "long-run",
        "One cointegrating relation, by OLS, error correction, dynamic OLS or GLS, FM-OLS or CCR.",
        List.of(
            "fit long-run examples/us-macro.csv --columns consumption,gdp --method dols --leads-lags 2 --bandwidth 4",
            "fit long-run examples/denmark.csv --method fmols --kernel qs --bandwidth auto",
            "fit long-run examples/us-macro.csv --columns consumption,gdp --method ecm --restrictions gdp=1"));
  }

  @Override
  public List<Option<?>> options() {
    return Option.all(
        List.of(
            METHOD,
            LEADS_LAGS,
            RegressionOptions.BANDWIDTH,
            SmoothingOptions.KERNEL,
            PREWHITENED,
            ERROR_ORDER),
        SHARED,
        ORDER);
  }

  @Override
  public List<Option<?>> dataOptions() {
    return List.of(Spread.OPTION);
  }

  /** Another estimator's options get a notice and no error, so that one script can run them all. */
  @Override
  protected EquationModel model(Settings settings, Consumer<String> notices) {
    LongRunSpec.Estimator estimator = estimator(settings);
    List<Option<?>> own = own(estimator);
    Settings used = settings;
    for (Option<?> option :
        Stream.of(LongRunSpec.Estimator.values())
            .flatMap(each -> own(each).stream())
            .distinct()
            .toList()) {
      if (settings.has(option) && !own.contains(option)) {
        notices.accept(
            option
                + " has no effect on the method "
                + estimator
                + (own.isEmpty()
                    ? ""
                    : ", which takes "
                        + own.stream().map(Object::toString).collect(Collectors.joining(", "))));
        used = used.without(option);
      }
    }
    return spec(used);
  }

  private static LongRunSpec.Estimator estimator(Settings settings) {
    return settings.get(METHOD).orElse(LongRunSpec.Estimator.DOLS);
  }

  private static List<Option<?>> own(LongRunSpec.Estimator estimator) {
    return switch (estimator) {
      case OLS -> List.of();
      case ECM -> ORDER;
      case FMOLS, CCR -> List.of(RegressionOptions.BANDWIDTH, SmoothingOptions.KERNEL);
      case DOLS ->
          List.of(LEADS_LAGS, RegressionOptions.BANDWIDTH, SmoothingOptions.KERNEL, PREWHITENED);
      case DGLS -> List.of(LEADS_LAGS, ERROR_ORDER);
    };
  }
}
