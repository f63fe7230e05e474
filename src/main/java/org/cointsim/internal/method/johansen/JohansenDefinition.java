package org.cointsim.internal.method.johansen;

import java.util.List;
import java.util.Optional;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.method.vecm.VecmOptions;
import org.cointsim.internal.option.Described;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.text.Ranges;

/** {@code test johansen}: the tests of the cointegrating rank. */
public final class JohansenDefinition extends Described implements Analysis {
  private static final List<Method> METHODS = List.of(Method.values());
  private static final Option<List<Integer>> RANKS =
      Option.of("rank", "RANGE", "test only these ranks (default: all)", Ranges::parse);

  /** Where some settings take the null distributions from. */
  public static Inference inference(Settings settings, Context context) {
    return InferenceOptions.inference(settings, new TabulatedJohansen(), METHODS, context);
  }

  public JohansenDefinition() {
    super(
        TabulatedJohansen.NAME,
        "Johansen's trace and max-eigenvalue tests of the cointegrating rank.",
        List.of(
            "test johansen examples/denmark.csv --case rconst --lags 2 --seasons 4",
            "test johansen examples/us-macro.csv --lags bic --format csv",
            "test johansen examples/denmark.csv --case rconst --seasons 4 --method bootstrap"));
  }

  @Override
  public List<Option<?>> options() {
    return Option.all(VecmOptions.REGRESSORS, List.of(RANKS), InferenceOptions.of(METHODS));
  }

  @Override
  public List<Option<?>> dataOptions() {
    return Option.all(InferenceOptions.ON_DATA, List.of(InferenceOptions.SMALLEST_P));
  }

  @Override
  public Optional<TabulatedTest> tables() {
    return Optional.of(new TabulatedJohansen());
  }

  @Override
  public Result analyse(Settings settings, Context context) {
    List<Integer> ranks = settings.list(RANKS);
    List<Double> levels = InferenceOptions.levels(settings);
    Inference inference = inference(settings, context);
    Input input = VecmOptions.read(settings, context);
    RankTests tests =
        new RankTests(
            VecmOptions.design(input), ranks, inference, InferenceOptions.neededLevels(settings));
    return input.result(new RankTestReport(tests, levels), tests.notices(levels));
  }

  @Override
  public Procedure procedure(Settings settings, Context context) {
    return new RankProcedure(
        VecmOptions.spec(settings), settings.list(RANKS), inference(settings, context));
  }
}
