package org.cointsim.internal.method.cycles;

import java.util.List;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.analysis.checks.Checks;
import org.cointsim.internal.method.vecm.VecmOptions;
import org.cointsim.internal.option.Described;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;

/** {@code test common-cycles}: the tests of the number of common cycles. */
public final class CycleTestDefinition extends Described implements Analysis {
  private static final Option<Integer> EXTRA =
      Option.integer(
          "extra", "G", "lr_extra and lr_det_extra test against this many more cycles (default 1)");

  public CycleTestDefinition() {
    super(
        "common-cycles",
        "Likelihood-ratio tests of the number of common cycles.",
        List.of(
            "test common-cycles examples/us-macro.csv --lags 3 --rank 1",
            "test common-cycles examples/denmark.csv --case rconst --seasons 4 --rank 1 --cycles 1 --extra 2"));
  }

  @Override
  public List<Option<?>> options() {
    return CycleOptions.with(
        CycleOptions.CYCLES.meaning(
            "test only this number of cycles (default: each from the rank to one less than the series)"),
        EXTRA,
        CycleOptions.ESTIMATOR,
        InferenceOptions.of(CycleBootstrap.METHODS).get(0),
        InferenceOptions.DRAWS);
  }

  @Override
  public List<Option<?>> dataOptions() {
    return InferenceOptions.ON_DATA;
  }

  @Override
  public Result analyse(Settings settings, Context context) {
    CycleTestProcedure asked = procedure(settings, context);
    CycleQuestion question = asked.question();
    List<Double> levels = InferenceOptions.levels(settings);
    Input input = Input.read(settings, context);
    CommonCycles.Tests tests =
        CycleTests.compared(
            CycleBootstrap.tests(
                CycleModel.of(
                    CycleOptions.spec(input.settings(), CycleOptions.ESTIMATOR),
                    input.data(),
                    asked.rank()),
                question,
                asked.inference(),
                InferenceOptions.neededLevels(settings)),
            levels);
    return input.result(
        new CycleTestReport(
            tests,
            question.extra(),
            settings.get(CycleOptions.ESTIMATOR),
            question.only() == null ? levels : List.of(),
            asked.inference()),
        Checks.after(asked.inference().method(), tests.notices()));
  }

  @Override
  public CycleTestProcedure procedure(Settings settings, Context context) {
    // In 'fit cycles' that flag chooses the estimator, so it is often tried here too.
    String method = settings.text(Option.text(InferenceOptions.METHOD.key(), "", "")).strip();
    if (Stream.of(CommonCycles.Estimator.values())
        .anyMatch(each -> each.toString().equalsIgnoreCase(method))) {
      throw new InvalidInputException(
          "--method says where the p-values come from; "
              + CycleOptions.ESTIMATOR
              + " chooses two-stage, iterated or one-stage");
    }
    return new CycleTestProcedure(
        CycleOptions.spec(settings, CycleOptions.ESTIMATOR),
        VecmOptions.rank(settings, "test common-cycles"),
        new CycleQuestion(
            settings.get(CycleOptions.CYCLES).orElse(null), settings.get(EXTRA).orElse(1)),
        CycleBootstrap.inference(settings, context));
  }
}
