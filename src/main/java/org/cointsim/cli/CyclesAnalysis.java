package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.CycleFit;
import org.cointsim.internal.OutputFile;
import org.cointsim.internal.method.cycles.CycleModel;
import org.cointsim.internal.method.cycles.CycleProcedure;
import org.cointsim.internal.method.cycles.CycleReport;
import org.cointsim.internal.method.cycles.CycleSpec;
import org.cointsim.internal.method.dynamics.NamedDecomposition;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.study.procedure.Procedure;
import org.jspecify.annotations.Nullable;

/** {@code fit cycles}: a VECM with a given number of common cycles. */
final class CyclesAnalysis implements Analysis {
  static final class Flags {
    @Parameter(
        names = CycleFlags.CYCLES,
        description = "S the number of common cycles, from the rank to one less than the series")
    @Nullable String cycles;

    @Parameter(
        names = CycleFlags.METHOD,
        description =
            "NAME two-stage, iterated, one-stage, or merged for as many cycles as the rank (default: merged if it applies, else iterated)")
    @Nullable String method;

    @Parameter(
        names = FactorsAnalysis.NORMALISE_ON,
        description =
            "LIST the series that carry the identity in the co-features (default: the first that carry it well)")
    @Nullable String normaliseOn;
  }

  static final class CommandFlags {
    @Parameter(
        names = FactorsAnalysis.COMPONENTS,
        description =
            "FILE.csv also write the Beveridge-Nelson trends and cycles, with the data's dates")
    @Nullable String components;
  }

  @Override
  public String name() {
    return "cycles";
  }

  @Override
  public String summary() {
    return "A VECM with common cycles, and its co-features.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "fit cycles examples/us-macro.csv --lags 3 --rank 1 --cycles 1",
        "fit cycles examples/us-macro.csv --lags 3 --rank 1 --cycles 2 --method one-stage --beta-pattern 1,0,a");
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
    return new CycleProcedure(
        spec(settings, ModelFlags.spec(settings)), rank(settings), cycles(settings));
  }

  @Override
  public void run(Settings settings, Terminal terminal, Output output) {
    int rank = rank(settings);
    int cycles = cycles(settings);
    Optional<OutputFile> file = ForceFlags.output(settings, FactorsAnalysis.COMPONENTS);
    ModelFlags.Problem problem = ModelFlags.read(settings, terminal);
    if (file.isPresent() && !problem.spec().weaklyExogenous().isEmpty()) {
      throw new InvalidInputException(
          "trends and cycles need a forecast of every series, which a partial system lacks; leave out "
              + FactorsAnalysis.COMPONENTS
              + " or --weakly-exogenous");
    }
    CycleFit fit = CycleModel.of(spec(settings, problem.spec()), problem.data(), rank).fit(cycles);
    Optional<NamedDecomposition> parts =
        fit.beveridgeNelson()
            .map(trends -> NamedDecomposition.beveridgeNelson(trends, fit.sample()));
    List<String> notices = fit.notices();
    output.show(
        new CycleReport(fit, problem.data(), parts, problem.notices(notices)),
        notices,
        () ->
            file.ifPresent(
                csv ->
                    csv.writeText(
                        "the components",
                        out ->
                            NamedDecomposition.write(
                                out, problem.data(), parts.stream().toList()))));
  }

  private static int rank(Settings settings) {
    return RankFlags.required(settings, "fit cycles");
  }

  private static int cycles(Settings settings) {
    return settings
        .get(CycleFlags.CYCLES, Values::integer)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "fit cycles needs --cycles; 'cointsim test common-cycles' helps to choose it"));
  }

  private static CycleSpec spec(Settings settings, VecmSpec model) {
    return CycleFlags.spec(settings, model, CycleFlags.estimator(settings, CycleFlags.METHOD));
  }
}
