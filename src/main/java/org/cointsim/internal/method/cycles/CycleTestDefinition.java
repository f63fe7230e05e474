package org.cointsim.internal.method.cycles;

import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.analysis.TestDefinition;
import org.cointsim.internal.method.vecm.VecmOptions;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.simulate.TabulatedTest;

/** {@code test common-cycles}: the tests of the number of common cycles. */
public final class CycleTestDefinition implements TestDefinition {
  private static final Option<Integer> EXTRA =
      Option.integer(
          "extra", "G", "lr_extra and lr_det_extra test against this many more cycles (default 1)");
  private static final Option<String> METHOD =
      Option.text("method", "NAME", "where p-values come from: asymptotic, the only choice");

  @Override
  public String name() {
    return "common-cycles";
  }

  @Override
  public String summary() {
    return "Likelihood-ratio tests of the number of common cycles.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "test common-cycles examples/us-macro.csv --lags 3 --rank 1",
        "test common-cycles examples/denmark.csv --case rconst --seasons 4 --rank 1 --cycles 1 --extra 2");
  }

  @Override
  public List<Option<?>> options() {
    return CycleOptions.with(
        CycleOptions.CYCLES.meaning(
            "test only this number of cycles (default: each from the rank to one less than the series)"),
        EXTRA,
        CycleOptions.ESTIMATOR,
        METHOD);
  }

  @Override
  public List<Option<?>> dataOptions() {
    return List.of(InferenceOptions.LEVELS);
  }

  @Override
  public Optional<TabulatedTest> tables() {
    return Optional.empty();
  }

  @Override
  public Result analyse(Settings settings, Context context) {
    CycleTestProcedure asked = procedure(settings, context);
    CycleQuestion question = asked.question();
    List<Double> levels = InferenceOptions.levels(settings);
    Input input = Input.read(settings, context);
    CommonCycles.Tests tests =
        CycleTests.compared(
            CycleTests.of(
                CycleModel.of(
                    CycleOptions.spec(input.settings(), CycleOptions.ESTIMATOR),
                    input.data(),
                    asked.rank()),
                question),
            levels);
    return input.result(
        new CycleTestReport(
            tests,
            question.extra(),
            settings.get(CycleOptions.ESTIMATOR),
            question.only() == null ? levels : List.of()),
        tests.notices());
  }

  @Override
  public CycleTestProcedure procedure(Settings settings, Context context) {
    if (settings.has(METHOD) && !settings.text(METHOD).strip().equalsIgnoreCase("asymptotic")) {
      throw new InvalidInputException(
          "the common-cycles test has only --method asymptotic, not '"
              + settings.text(METHOD)
              + "'; "
              + CycleOptions.ESTIMATOR
              + " chooses two-stage, iterated or one-stage");
    }
    return new CycleTestProcedure(
        CycleOptions.spec(settings, CycleOptions.ESTIMATOR),
        VecmOptions.rank(settings, "test common-cycles"),
        new CycleQuestion(
            settings.get(CycleOptions.CYCLES).orElse(null), settings.get(EXTRA).orElse(1)));
  }
}
