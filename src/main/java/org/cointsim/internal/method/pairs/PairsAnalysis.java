package org.cointsim.internal.method.pairs;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.analysis.Spread;
import org.cointsim.internal.analysis.equation.EquationAnalysis;
import org.cointsim.internal.analysis.equation.EquationTestReport;
import org.cointsim.internal.analysis.equation.SampleStatistics;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.method.cointegration.EngleGranger;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.text.Lists;

/** Engle and Granger's test, which can also screen every pair of the series. */
public final class PairsAnalysis extends EquationAnalysis {
  private static final Option<Boolean> PAIRS =
      Option.toggle(
          "pairs",
          "test every pair of the series, and sort them by p-value; --levels are then false-discovery rates, and the default method is finite");

  private static final Option<Integer> TOP =
      Option.of(
          "top",
          "N",
          "with --pairs, list only the best N, or all; the CSV then also has intercept, half_life and stationary",
          PairsAnalysis::top);

  /** Adds the screen to the test. */
  public PairsAnalysis() {
    super(new EngleGranger());
  }

  @Override
  public List<Option<?>> dataOptions() {
    return Option.all(
        List.of(PAIRS, TOP, DataOptions.COMMON_SAMPLE, Spread.OPTION), super.dataOptions());
  }

  @Override
  public Result analyse(Settings settings, Context context) {
    if (!settings.isOn(PAIRS)) {
      return ofOneRelation(settings, context);
    }
    if (settings.has(Spread.OPTION)) {
      throw new InvalidInputException(
          Spread.OPTION
              + " writes one spread, and a screen has many; leave "
              + PAIRS
              + " out, and choose the pair with "
              + DataOptions.COLUMNS);
    }
    // A file that is given without a method holds a limit.
    boolean named = settings.has(InferenceOptions.METHOD) || settings.has(InferenceOptions.FROM);
    Inference inference =
        inference(
            named ? settings : settings.with(InferenceOptions.METHOD, Method.FINITE), context);
    if (spec(settings).terms().breaks().any() || inference.resamples()) {
      throw new InvalidInputException(
          "a screen shares its tables among its pairs, so it has no breaks and no bootstrap; screen without them, and then test the best pairs one by one");
    }
    List<Double> rates = InferenceOptions.levels(settings);
    Optional<Integer> top = settings.get(TOP);
    Input input = Input.readPairs(settings, context);
    PairStatistics statistics = new PairStatistics(spec(input.settings()), input.data());
    PairScreen.requireRoom(statistics, top.orElse(Integer.MAX_VALUE));
    PairScreen screen =
        PairScreen.of(
            statistics,
            new PairTables(statistics, inference, named, Collections.min(rates)),
            StationarySeries.find(input, context),
            InferenceOptions.executor(settings).threads(),
            context.observer());
    return input.result(
        new PairReport(screen, rates, top),
        Lists.joined(screen.notices(), DiscoveryChecks.notices(screen, statistics, input)));
  }

  private Result ofOneRelation(Settings settings, Context context) {
    if (settings.has(TOP)) {
      throw new InvalidInputException(TOP + " keeps the best pairs of a screen; add " + PAIRS);
    }
    settings.isOn(
        DataOptions.COMMON_SAMPLE); // Refuses a bad value, though one relation has one sample.
    Result result = super.analyse(settings, context);
    SampleStatistics test = ((EquationTestReport) result.report()).tests().get(0).statistics();
    return Spread.added(
        result, test.sample().data(), () -> test.computed().relations().values().iterator().next());
  }

  private static int top(String text) {
    int count = text.equalsIgnoreCase("all") ? Integer.MAX_VALUE : Values.integer(text);
    if (count < 1) {
      throw new InvalidInputException("give 1 or more, or all, not " + count);
    }
    return count;
  }
}
