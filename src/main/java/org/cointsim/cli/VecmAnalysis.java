package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import java.util.Optional;
import org.cointsim.estimate.Vecm;
import org.cointsim.estimate.VecmFit;
import org.cointsim.internal.OutputFile;
import org.cointsim.internal.method.vecm.Spans;
import org.cointsim.internal.method.vecm.VecmProcedure;
import org.cointsim.internal.method.vecm.VecmReport;
import org.cointsim.internal.study.procedure.Procedure;
import org.jspecify.annotations.Nullable;

/** {@code fit vecm}: the error-correction model at a given rank. */
final class VecmAnalysis implements Analysis {
  private static final String RANK = "--rank";
  private static final String BETA_SPAN = "--beta-span";
  private static final String ALPHA_SPAN = "--alpha-span";
  private static final String RESIDUALS = "--residuals";

  static final class Flags {
    @Parameter(
        names = RANK,
        description = "R the number of cointegrating relations, from 0 to the number of series")
    @Nullable String rank;

    @Parameter(
        names = BETA_SPAN,
        description = "VECTORS confine beta to a span, such as \"1,0,0;0,0,1\", and test that")
    @Nullable String betaSpan;

    @Parameter(
        names = ALPHA_SPAN,
        description =
            "VECTORS confine alpha to a span, and test that; a series with zeros throughout is weakly exogenous")
    @Nullable String alphaSpan;
  }

  static final class CommandFlags {
    @Parameter(
        names = RESIDUALS,
        description = "FILE.csv also write the residuals, with the data's dates")
    @Nullable String residuals;
  }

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
  public List<Object> flags() {
    return List.of(new Flags(), new ModelFlags());
  }

  @Override
  public List<Object> commandFlags() {
    return List.of(new CommandFlags());
  }

  @Override
  public Procedure procedure(Settings settings, Terminal terminal) {
    return new VecmProcedure(ModelFlags.spec(settings), rank(settings), spans(settings));
  }

  @Override
  public void run(Settings settings, Terminal terminal, Output output) {
    int rank = rank(settings);
    Optional<double[][]> betaSpan = settings.get(BETA_SPAN, Values::vectors);
    Optional<double[][]> alphaSpan = settings.get(ALPHA_SPAN, Values::vectors);

    Optional<OutputFile> residuals = ForceFlags.output(settings, RESIDUALS);
    ModelFlags.Problem problem = ModelFlags.read(settings, terminal);

    Vecm model = betaSpan.map(problem.model()::withBetaIn).orElse(problem.model());
    VecmFit fit = alphaSpan.map(model::withAlphaIn).orElse(model).fit(problem.data(), rank);
    List<String> notices = fit.notices();
    VecmReport report = new VecmReport(fit, problem.notices(notices));
    output.show(
        report,
        notices,
        () -> residuals.ifPresent(file -> file.writeText("the residuals", report::writeResiduals)));
  }

  private static int rank(Settings settings) {
    return RankFlags.required(settings, "fit vecm");
  }

  private static Spans spans(Settings settings) {
    return new Spans(RankFlags.betaSpan(settings), RankFlags.vectors(settings, ALPHA_SPAN));
  }
}
