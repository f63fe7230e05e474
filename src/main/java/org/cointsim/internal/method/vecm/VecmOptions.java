package org.cointsim.internal.method.vecm;

import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.model.JohansenCases;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;

/** The options that specify a VECM, for every method that builds on one. */
public final class VecmOptions {
  public static final Option<Case> CASE =
      Option.of(
          "case",
          "NAME",
          "none, rconst, const (the default), const_nodrift, rtrend, trend, trend_nodrift, or hamilton1, hamilton2, hamilton3",
          JohansenCases::parse);
  public static final Option<Integer> RANK =
      Option.integer(
          "rank", "R", "the number of cointegrating relations, from 0 to one less than the series");
  public static final Option<List<double[]>> BETA_SPAN =
      Option.vectors("beta_span", "confine beta to a span, such as \"1,0,0;0,0,1\", and test that");
  public static final Option<List<double[]>> ALPHA_SPAN =
      Option.vectors(
          "alpha_span",
          "confine alpha to a span, and test that; a series with zeros throughout is weakly exogenous");

  /** Those that give the regressors. */
  public static final List<Option<?>> REGRESSORS =
      Option.all(
          List.of(CASE),
          RegressionOptions.order("2"),
          List.of(RegressionOptions.SEASONS, DataOptions.DUMMIES, DataOptions.WEAKLY_EXOGENOUS),
          RegressionOptions.BROKEN);

  private VecmOptions() {}

  /** The regressors. */
  public static VecmSpec spec(Settings settings) {
    return new VecmSpec(
        settings.get(CASE).orElse(Case.CONST),
        RegressionOptions.lags(settings).orElse(Lags.inLevels(2)),
        settings.get(RegressionOptions.SEASONS).orElse(1),
        settings.list(DataOptions.DUMMIES),
        settings.list(DataOptions.WEAKLY_EXOGENOUS),
        RegressionOptions.breaks(settings));
  }

  /** The restrictions. */
  public static Spans spans(Settings settings) {
    return new Spans(settings.list(BETA_SPAN), settings.list(ALPHA_SPAN));
  }

  /** Checks these options, and then reads the data. */
  public static Input read(Settings settings, Context context) {
    spec(settings);
    spans(settings);
    return Input.read(settings, context);
  }

  /** The regression on those data. */
  public static VecmDesign design(Input input) {
    return VecmDesign.of(spec(input.settings()), input.data());
  }

  /** The rank of a command that cannot do without it. */
  public static int rank(Settings settings, String command) {
    return settings
        .get(RANK)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    command + " needs --rank; 'cointsim test johansen' helps to choose it"));
  }
}
