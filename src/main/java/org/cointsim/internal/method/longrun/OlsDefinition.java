package org.cointsim.internal.method.longrun;

import java.util.List;
import java.util.function.Consumer;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.model.Lags;

/** {@code fit ols}: a plain regression among series, their lags and their differences. */
public final class OlsDefinition extends RegressionDefinition {
  private static final Option<String> DEPENDENT =
      Option.of(
          "dependent",
          "TERM",
          "what is explained: a series y, a lag y(-1), a lead y(+1), or a difference d(y) or d(y(-1)) (default: the first series)",
          term -> term);
  private static final Option<List<String>> REGRESSORS =
      Option.of(
          "regressors",
          "LIST",
          "such terms, beside those of the case (default: every other series)",
          text -> Values.list(text, term -> term));

  public OlsDefinition() {
    super(
        "ols",
        "A plain regression with lags, differences and a trend, and textbook standard errors.",
        List.of(
            "fit ols examples/us-macro.csv --dependent \"d(consumption)\" --regressors \"d(gdp),consumption(-1)\"",
            "fit ols examples/us-macro.csv --columns consumption --case trend"));
  }

  @Override
  public List<Option<?>> options() {
    return Option.all(List.of(DEPENDENT, REGRESSORS), SHARED);
  }

  @Override
  protected EquationModel model(Settings settings, Consumer<String> notices) {
    return new OlsSpec(
        RegressionOptions.terms(settings, EquationCases.POLYNOMIAL, Lags.inLevels(1)),
        settings.get(DEPENDENT).orElse(null),
        settings.get(REGRESSORS).orElse(null));
  }
}
