package org.cointsim.internal.method.vecm;

import java.nio.file.Path;
import java.util.List;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.study.procedure.Procedure;

/** {@code fit vecm}: the error-correction model at a given rank. */
public final class VecmDefinition implements Analysis {
  private static final Option<Path> RESIDUALS =
      Option.path(
          "residuals",
          Option.Role.OUTPUT,
          "FILE.csv",
          "also write the residuals, with the data's dates");

  @Override
  public String name() {
    return "vecm";
  }

  @Override
  public String summary() {
    return "A vector error-correction model, by maximum likelihood.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "fit vecm examples/denmark.csv --rank 1 --case rconst --seasons 4",
        "fit vecm examples/ppp.csv --start 1973-02 --lags 12 --rank 1 --beta-span 1,-1,-1");
  }

  @Override
  public List<Option<?>> options() {
    return Option.all(
        List.of(
            VecmOptions.RANK.meaning(
                "the number of cointegrating relations, from 0 to the number of series"),
            VecmOptions.BETA_SPAN,
            VecmOptions.ALPHA_SPAN),
        VecmOptions.REGRESSORS);
  }

  @Override
  public List<Option<?>> dataOptions() {
    return List.of(RESIDUALS);
  }

  @Override
  public Result analyse(Settings settings, Context context) {
    int rank = VecmOptions.rank(settings, "fit vecm");
    Input input = VecmOptions.read(settings, context);
    VecmReport report =
        new VecmReport(FittedVecm.of(VecmOptions.design(input), rank, VecmOptions.spans(settings)));
    return input.result(report, report.fit().notices()).with(RESIDUALS, report::writeResiduals);
  }

  @Override
  public Procedure procedure(Settings settings, Context context) {
    return new VecmProcedure(
        VecmOptions.spec(settings),
        VecmOptions.rank(settings, "fit vecm"),
        VecmOptions.spans(settings));
  }
}
