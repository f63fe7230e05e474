package org.cointsim.internal.method.vecm.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.estimate.VecmDynamics;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.FutureRows;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.analysis.checks.Checks;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.method.dynamics.Bands;
import org.cointsim.internal.method.dynamics.Forecasts;
import org.cointsim.internal.method.dynamics.Impulses;
import org.cointsim.internal.method.vecm.FittedVecm;
import org.cointsim.internal.method.vecm.Patterns;
import org.cointsim.internal.method.vecm.RatioBootstrap;
import org.cointsim.internal.method.vecm.VecmOptions;
import org.cointsim.internal.method.vecm.VecmProcedure;
import org.cointsim.internal.option.Described;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.report.FitTables;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.text.Spelling;

/** {@code fit vecm}: the error-correction model at a given rank. */
public final class VecmDefinition extends Described implements Analysis {
  private static final Option<Path> RESIDUALS =
      Option.path(
          "residuals",
          Option.Role.OUTPUT,
          "FILE.csv",
          "also write the residuals, with the data's dates");

  private static final Option<List<String>> WALD =
      Patterns.option(
          "beta_wald", "test by Wald's statistic that beta, as it is normalised, has this pattern");
  private static final Option<Integer> FORECAST =
      Option.of(
          "forecast",
          "H",
          "forecast H steps; dummies and weakly exogenous series take their values from the rows after the sample",
          text -> Impulses.requireSteps(Values.integer(text)));
  private static final Option<Integer> RESPONSES =
      Option.of(
          "responses",
          "H",
          "impulse responses and variance decompositions, up to horizon H",
          FORECAST.parser());
  private static final Option<VecmDynamics.Shock> SHOCK =
      Option.of(
          "shock",
          "NAME",
          "cholesky (the default), unit or generalised",
          text ->
              Spelling.constant(
                  "shock", text.replace("ized", "ised"), List.of(VecmDynamics.Shock.values())));

  /** With more series, their tests take longer than the fit and are left out. */
  private static final int MOST_TESTED = 20;

  public VecmDefinition() {
    super(
        "vecm",
        "A vector error-correction model, by maximum likelihood.",
        List.of(
            "fit vecm examples/denmark.csv --rank 1 --case rconst --seasons 4",
            "fit vecm examples/ppp.csv --start 1973-02 --lags 12 --rank 1 --beta-span 1,-1,-1",
            "fit vecm examples/denmark.csv --rank 1 --case rconst --seasons 4 --beta-pattern 1,-1,a,-a --alpha-pattern b,0,0,0",
            "fit vecm examples/us-macro.csv --rank 1 --forecast 8 --responses 12"));
  }

  @Override
  public List<Option<?>> options() {
    return Option.all(
        List.of(
            VecmOptions.RANK.meaning(
                "the number of cointegrating relations, from 0 to the number of series"),
            VecmOptions.BETA_SPAN,
            VecmOptions.ALPHA_SPAN,
            Patterns.BETA,
            Patterns.ALPHA,
            RatioBootstrap.METHOD,
            InferenceOptions.DRAWS),
        VecmOptions.REGRESSORS);
  }

  @Override
  public List<Option<?>> dataOptions() {
    return Option.all(List.of(WALD, FORECAST, RESPONSES, SHOCK), Bands.OPTIONS, List.of(RESIDUALS));
  }

  @Override
  public Result analyse(Settings settings, Context context) {
    int rank = VecmOptions.rank(settings, "fit vecm");
    Optional<Integer> steps = settings.get(FORECAST);
    Optional<Integer> horizon = settings.get(RESPONSES);
    VecmDynamics.Shock shock = settings.get(SHOCK).orElse(VecmDynamics.Shock.CHOLESKY);
    Bands bands = Bands.of(settings, context);
    Inference inference = RatioBootstrap.inference(settings, context);
    boolean banded = steps.isPresent() || horizon.isPresent();
    requireUsed(settings, SHOCK, horizon.isPresent(), "--responses");
    List.of(Bands.METHOD, Bands.COVERAGE)
        .forEach(option -> requireUsed(settings, option, banded, "--forecast or --responses"));
    FutureRows future = new FutureRows(settings, context);
    Input input = VecmOptions.read(settings, future.context());
    FittedVecm fit =
        FittedVecm.of(
            VecmOptions.design(input), rank, VecmOptions.spans(settings), Patterns.of(settings));
    List<ChiSquaredTest> tests = new ArrayList<>(fit.tests());
    settings
        .get(WALD)
        .ifPresent(vectors -> tests.add(fit.waldTest(vectors.toArray(String[]::new))));
    List<Supplement> supplements = new ArrayList<>();
    Set<String> notices = new LinkedHashSet<>(Checks.after(inference.method(), fit.notices()));
    RatioBootstrap bootstrap =
        new RatioBootstrap(rank, VecmOptions.spans(settings), Patterns.of(settings));
    Map<String, TestOutcome> resampled = bootstrap.run(fit, inference, notices::add);
    Optional.of(fit)
        .filter(small -> small.sample().variables.size() <= MOST_TESTED)
        .map(FittedVecm::seriesTests)
        .filter(some -> !some.isEmpty())
        .map(
            some ->
                new SeriesTestReport(
                    some,
                    inference.resamples()
                        ? bootstrap.ofSeries(fit, resampled, inference, notices::add)
                        : Map.of()))
        .ifPresent(supplements::add);
    steps
        .map(count -> new Forecasts(fit, count, future.after(input), bands))
        .ifPresent(
            forecasts -> {
              supplements.add(new ForecastReport(fit.sample(), forecasts, bands));
              notices.addAll(forecasts.notices());
            });
    horizon
        .map(last -> new Impulses(fit, last, shock, bands))
        .ifPresent(
            impulses -> {
              supplements.add(new ResponseReport(fit, impulses, shock, bands));
              notices.addAll(impulses.notices());
            });

    if (inference.resamples()
        && resampled.isEmpty()
        && supplements.stream().noneMatch(SeriesTestReport.class::isInstance)) {
      notices.add(
          "this model has no restriction to test, so nothing is bootstrapped for its tests");
    }
    VecmReport report =
        new VecmReport(
            fit,
            tests,
            new FitTables.Resampled(resampled, inference),
            supplements,
            Optional.of(bands).filter(how -> banded));
    return input.result(report, List.copyOf(notices)).with(RESIDUALS, report::residuals);
  }

  private static void requireUsed(
      Settings settings, Option<?> option, boolean used, String needed) {
    if (settings.has(option) && !used) {
      throw new InvalidInputException(
          option + " has no effect without " + needed + "; add that, or leave it out");
    }
  }

  @Override
  public Procedure procedure(Settings settings, Context context) {
    Inference inference = RatioBootstrap.inference(settings, context);
    return new VecmProcedure(
        VecmOptions.spec(settings),
        VecmOptions.rank(settings, "fit vecm"),
        VecmOptions.spans(settings),
        Patterns.of(settings),
        inference.resampling(List.of()));
  }
}
