package org.cointsim.internal.method.cointegration;

import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.analysis.equation.EquationAnalysis;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.report.TestRows;

/** Engle and Granger's test, which can also screen every pair of the series. */
public final class PairsAnalysis extends EquationAnalysis {
  private static final Option<Boolean> PAIRS =
      Option.toggle(
          "pairs",
          "test every pair of the series, and sort them by p-value; --levels are then false-discovery rates");

  /** Adds the screen to the test. */
  public PairsAnalysis() {
    super(new EngleGranger());
  }

  @Override
  public List<Option<?>> dataOptions() {
    return Option.all(List.of(PAIRS), super.dataOptions());
  }

  @Override
  public Result analyse(Settings settings, Context context) {
    if (!settings.isOn(PAIRS)) {
      return super.analyse(settings, context);
    }
    if (spec(settings).terms().breaks().any() || inference(settings, context).resamples()) {
      throw new InvalidInputException(
          "a screen reads one table for all its pairs, so it has no breaks and no bootstrap; screen without them, and then test the best pairs one by one");
    }
    Inference inference = inference(settings, context);
    List<Double> rates = InferenceOptions.levels(settings);
    Input input = Input.read(settings, context);
    PairScreen screen =
        PairScreen.of(
            spec(input.settings()),
            input.data(),
            inference,
            TestRows.LEVELS,
            InferenceOptions.executor(settings).threads());
    return input.result(new PairReport(screen, rates), screen.notices());
  }
}
