package org.cointsim.internal.method.ardl;

import java.util.List;
import java.util.function.Consumer;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.method.longrun.EquationModel;
import org.cointsim.internal.method.longrun.RegressionDefinition;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.model.Lags;

/**
 * {@code fit ardl}: the long-run coefficients and the error-correction form of an autoregressive
 * distributed lag model.
 */
public final class ArdlDefinition extends RegressionDefinition {

  /** The model in some settings. */
  public static EquationModel spec(Settings given) {
    Settings settings = ArdlOrders.complete(given);
    return new ArdlSpec(
        RegressionOptions.terms(
            settings, ArdlBounds.CASES, RegressionOptions.lags(settings).orElse(Lags.inLevels(2))),
        ArdlOrders.TABLES.in(settings));
  }

  public ArdlDefinition() {
    super(
        "ardl",
        "An ARDL model: long-run coefficients, the error-correction form, and checks of the residuals.",
        List.of(
            "fit ardl examples/denmark.csv --orders 3,1,3,2 --case rconst",
            "fit ardl examples/denmark.csv --orders bic --max-lags 4"));
  }

  @Override
  public List<Option<?>> options() {
    return Option.all(
        List.of(ArdlOrders.OPTION, RegressionOptions.equationCase(ArdlBounds.CASES)),
        SHARED,
        RegressionOptions.order("2"));
  }

  @Override
  protected EquationModel model(Settings settings, Consumer<String> notices) {
    return spec(settings);
  }
}
