package org.cointsim.internal.method.cycles;

import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.CommonCycles;
import org.cointsim.estimate.CycleFit;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.method.dynamics.NamedDecomposition;
import org.cointsim.internal.method.dynamics.NullSpace;
import org.cointsim.internal.method.vecm.VecmOptions;
import org.cointsim.internal.option.Described;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;

/** {@code fit cycles}: a VECM with a given number of common cycles. */
public final class CycleFitDefinition extends Described implements Analysis {
  private static final Option<CommonCycles.Estimator> METHOD =
      Option.of(
          "method",
          "NAME",
          "two-stage, iterated, one-stage, or merged for as many cycles as the rank (default: merged if it applies, else iterated)",
          CycleOptions.ESTIMATOR.parser());

  public CycleFitDefinition() {
    super(
        "cycles",
        "A VECM with common cycles, and its co-features.",
        List.of(
            "fit cycles examples/us-macro.csv --lags 3 --rank 1 --cycles 1",
            "fit cycles examples/us-macro.csv --lags 3 --rank 1 --cycles 2 --method one-stage --beta-pattern 1,0,a"));
  }

  @Override
  public List<Option<?>> options() {
    return CycleOptions.with(
        CycleOptions.CYCLES,
        METHOD,
        NullSpace.NORMALISE_ON.meaning(
            "the series that carry the identity in the co-features (default: the first that carry it well)"));
  }

  @Override
  public List<Option<?>> dataOptions() {
    return List.of(NamedDecomposition.COMPONENTS);
  }

  @Override
  public Result analyse(Settings settings, Context context) {
    CycleProcedure asked = procedure(settings, context);
    if (settings.has(NamedDecomposition.COMPONENTS) && settings.has(DataOptions.WEAKLY_EXOGENOUS)) {
      throw new InvalidInputException(
          "trends and cycles need a forecast of every series, which a partial system lacks; leave out "
              + NamedDecomposition.COMPONENTS
              + " or "
              + DataOptions.WEAKLY_EXOGENOUS);
    }
    Input input = Input.read(settings, context);
    CycleFit fit =
        CycleModel.of(CycleOptions.spec(input.settings(), METHOD), input.data(), asked.rank())
            .fit(asked.cycles());
    Optional<NamedDecomposition> parts =
        fit.beveridgeNelson()
            .map(trends -> NamedDecomposition.beveridgeNelson(trends, fit.sample()));
    return input
        .result(new CycleReport(fit, input.data(), parts), fit.notices())
        .with(
            NamedDecomposition.COMPONENTS,
            () -> NamedDecomposition.table(input.data(), parts.stream().toList()));
  }

  @Override
  public CycleProcedure procedure(Settings settings, Context context) {
    return new CycleProcedure(
        CycleOptions.spec(settings, METHOD),
        VecmOptions.rank(settings, "fit cycles"),
        settings
            .get(CycleOptions.CYCLES)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "fit cycles needs --cycles; 'cointsim test common-cycles' helps to choose it")));
  }
}
