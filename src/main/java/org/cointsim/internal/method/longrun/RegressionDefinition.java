package org.cointsim.internal.method.longrun;

import java.util.List;
import java.util.function.Consumer;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.analysis.Spread;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.option.Described;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.study.procedure.Procedure;

/** {@code fit} of a single equation, with tests of its coefficients. */
public abstract class RegressionDefinition extends Described implements Analysis {
  private static final Option<String> RESTRICTIONS =
      Option.text(
          "restrictions",
          "EQUATIONS",
          "test these, each by t and all by Wald, such as \"s = 1; s - pstar = 0\" (default: that each coefficient is 0, by t)");

  /** The options that every such model has. */
  protected static final List<Option<?>> SHARED =
      List.of(
          RESTRICTIONS,
          RegressionOptions.equationCase(EquationCases.POLYNOMIAL)
              .meaning(
                  "none, const (the default), trend or quadratic; or const_drift, for fmols and ccr with drifting regressors"),
          RegressionOptions.SEASONS,
          DataOptions.DUMMIES,
          RegressionOptions.BREAKS,
          RegressionOptions.SHIFT);

  protected RegressionDefinition(String name, String summary, List<String> examples) {
    super(name, summary, examples);
  }

  /** The model in some settings, with a notice of any option that it ignores. */
  protected abstract EquationModel model(Settings settings, Consumer<String> notices);

  @Override
  public Result analyse(Settings settings, Context context) {
    model(settings, context.observer()::notice);
    Input input = Input.read(settings, context);
    EquationFit fit = model(input.settings(), told -> {}).fit(input.data());
    Result result =
        input.result(
            new EquationFitReport(
                name(),
                fit,
                settings
                    .get(RESTRICTIONS, text -> Restriction.of(text, fit.main()))
                    .orElse(List.of())),
            fit.notices());
    return Spread.added(result, input.data(), () -> LongRunEstimator.spread(fit));
  }

  @Override
  public Procedure procedure(Settings settings, Context context) {
    return new RegressionProcedure(
        model(settings, context.observer()::notice), settings.text(RESTRICTIONS));
  }
}
