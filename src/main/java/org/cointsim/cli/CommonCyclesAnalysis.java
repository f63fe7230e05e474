package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.internal.method.cycles.CycleModel;
import org.cointsim.internal.method.cycles.CycleQuestion;
import org.cointsim.internal.method.cycles.CycleTestProcedure;
import org.cointsim.internal.method.cycles.CycleTestReport;
import org.cointsim.internal.method.cycles.CycleTests;
import org.cointsim.internal.study.procedure.Procedure;
import org.jspecify.annotations.Nullable;

/** {@code test common-cycles}: the tests of the number of common cycles. */
final class CommonCyclesAnalysis implements Analysis {
  private static final String EXTRA = "--extra";
  private static final String ESTIMATOR = "--estimator";

  static final class Flags {
    @Parameter(
        names = CycleFlags.CYCLES,
        description =
            "S test only this number of cycles (default: each from the rank to one less than the series)")
    @Nullable String cycles;

    @Parameter(
        names = EXTRA,
        description = "G lr_extra and lr_det_extra test against this many more cycles (default 1)")
    @Nullable String extra;

    @Parameter(
        names = ESTIMATOR,
        description =
            "NAME where lr_det takes the determinants: two-stage, iterated or one-stage (default: at the maximum)")
    @Nullable String estimator;

    @Parameter(
        names = CycleFlags.METHOD,
        description = "NAME where p-values come from: asymptotic, the only choice")
    @Nullable String method;
  }

  static final class CommandFlags {
    @Parameter(
        names = LayoutFlags.LEVELS,
        description =
            "LIST the levels at which a number of cycles is selected (default 0.1,0.05,0.01)")
    @Nullable String levels;
  }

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
  public List<Object> flags() {
    return List.of(new RankFlags(), new Flags(), new CycleFlags(), new ModelFlags());
  }

  @Override
  public List<Object> commandFlags() {
    return List.of(new CommandFlags());
  }

  @Override
  public Procedure procedure(Settings settings, Terminal terminal) {
    return new CycleTestProcedure(
        CycleFlags.spec(
            settings, ModelFlags.spec(settings), CycleFlags.estimator(settings, ESTIMATOR)),
        rank(settings),
        question(settings));
  }

  @Override
  public void run(Settings settings, Terminal terminal, Output output) {
    int rank = rank(settings);
    CycleQuestion question = question(settings);
    Optional<CommonCycles.Estimator> estimator = CycleFlags.estimator(settings, ESTIMATOR);
    List<Double> levels = LayoutFlags.levels(settings);
    ModelFlags.Problem problem = ModelFlags.read(settings, terminal);
    CommonCycles.Tests tests =
        CycleTests.compared(
            CycleTests.of(
                CycleModel.of(
                    CycleFlags.spec(settings, problem.spec(), estimator), problem.data(), rank),
                question),
            levels);
    output.show(
        new CycleTestReport(
            tests,
            question.extra(),
            estimator,
            question.only() == null ? levels : List.of(),
            problem.notices(tests.notices())),
        tests.notices());
  }

  private static int rank(Settings settings) {
    return RankFlags.required(settings, "test common-cycles");
  }

  private static CycleQuestion question(Settings settings) {
    if (settings.has(CycleFlags.METHOD)
        && !settings.text(CycleFlags.METHOD).strip().equalsIgnoreCase("asymptotic")) {
      throw new InvalidInputException(
          "the common-cycles test has only --method asymptotic, not '"
              + settings.text(CycleFlags.METHOD)
              + "'; "
              + ESTIMATOR
              + " chooses two-stage, iterated or one-stage");
    }
    return new CycleQuestion(
        settings.get(CycleFlags.CYCLES, Values::integer).orElse(null),
        settings.get(EXTRA, Values::integer).orElse(1));
  }
}
