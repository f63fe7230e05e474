package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.estimate.FactorFit;
import org.cointsim.inference.Method;
import org.cointsim.internal.OutputFile;
import org.cointsim.internal.method.dynamics.NamedDecomposition;
import org.cointsim.internal.method.factors.FactorProcedure;
import org.cointsim.internal.method.factors.FactorReport;
import org.cointsim.internal.method.factors.FactorSpec;
import org.cointsim.internal.method.factors.FittedFactors;
import org.cointsim.internal.method.factors.LargeSystem;
import org.cointsim.internal.method.johansen.RankMethod;
import org.cointsim.internal.method.johansen.RankTests;
import org.cointsim.internal.method.vecm.Spans;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.report.TestRows;
import org.cointsim.internal.study.procedure.Procedure;
import org.jspecify.annotations.Nullable;

/**
 * {@code fit factors}: Gonzalo and Granger's common factors, and the other trend decompositions.
 */
final class FactorsAnalysis implements Analysis {
  static final String NORMALISE_ON = "--normalise-on";
  static final String COMPONENTS = "--components";
  private static final String WEIGHTS_SPAN = "--weights-span";
  private static final String ALPHA_SPAN = "--alpha-span";
  private static final String VECTORS = "--vectors";
  private static final String LEADS_LAGS = "--leads-lags";

  static final class Flags {
    @Parameter(
        names = WEIGHTS_SPAN,
        description = "VECTORS confine the factors' weights to a span, and test that")
    @Nullable String weightsSpan;

    @Parameter(
        names = ALPHA_SPAN,
        description = "VECTORS confine alpha to a span instead, and test that")
    @Nullable String alphaSpan;

    @Parameter(
        names = VECTORS,
        description =
            "VECTORS take beta as given, such as \"1,-1,0;1,0,-1\"; the rank is then their number")
    @Nullable String vectors;

    @Parameter(
        names = NORMALISE_ON,
        description =
            "LIST the series that carry the identity in the weights (default: the first that carry it well)")
    @Nullable String normaliseOn;
  }

  static final class CommandFlags {
    @Parameter(
        names = COMPONENTS,
        description =
            "FILE.csv also write the factors, the permanent and transitory parts, and the trends and cycles, with the data's dates")
    @Nullable String components;

    @Parameter(
        names = LEADS_LAGS,
        description =
            "N add the orthogonal decomposition, from N leads and N lags, to that file and the charts")
    @Nullable String leadsLags;
  }

  @Override
  public String name() {
    return "factors";
  }

  @Override
  public String summary() {
    return "Common trends: Gonzalo-Granger factors, Beveridge-Nelson trends, price discovery.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "fit factors examples/us-macro.csv --rank 2",
        "fit factors examples/us-macro.csv --rank 2 --weights-span 1,0,0",
        "fit factors examples/us-macro.csv --columns gdp --lags 3",
        "fit factors examples/denmark.csv --groups \"real=LRM,LRY;rates=IBO,IDE\" --group-ranks 0,1");
  }

  @Override
  public List<Object> flags() {
    return List.of(new RankFlags(), new Flags(), new ModelFlags());
  }

  @Override
  public List<Object> commandFlags() {
    return List.of(new CommandFlags(), new GroupFlags());
  }

  @Override
  public Procedure procedure(Settings settings, Terminal terminal) {
    FactorSpec spec = spec(settings, ModelFlags.spec(settings));
    return new FactorProcedure(
        spec, rank(settings, spec).orElseThrow(() -> RankFlags.missing("fit factors")));
  }

  @Override
  public void run(Settings settings, Terminal terminal, Output output) {
    Optional<Integer> leadsAndLags = settings.get(LEADS_LAGS, Values::integer);
    Optional<OutputFile> file = ForceFlags.output(settings, COMPONENTS);
    Optional<GroupFlags.Request> groups = GroupFlags.request(settings);
    ModelFlags.Problem problem =
        ModelFlags.read(
            groups.map(request -> request.selecting(settings)).orElse(settings), terminal);
    FactorSpec spec = spec(settings, problem.spec());
    Optional<Integer> rank = rank(settings, spec);
    Optional<LargeSystem> system =
        groups.map(
            request ->
                LargeSystem.of(
                    spec,
                    problem.data(),
                    request.in(problem),
                    rank,
                    solved ->
                        RankTests.tabulated(
                            solved,
                            RankMethod.of(Method.ASYMPTOTIC, List.of(), OptionalLong.empty()),
                            SourceFlags.standard(settings, terminal),
                            TestRows.LEVELS)));
    boolean single = problem.data().names().size() == 1 + spec.model().dummies().size();
    FactorFit fit =
        system
            .map(LargeSystem::fit)
            .orElseGet(
                () ->
                    FittedFactors.of(
                        spec,
                        problem.data(),
                        rank.or(() -> Optional.of(0).filter(zero -> single))
                            .orElseThrow(() -> RankFlags.missing("fit factors"))));
    Series data = system.map(large -> large.groups().series()).orElse(problem.data());

    List<NamedDecomposition> parts =
        new ArrayList<>(
            List.of(
                NamedDecomposition.plain(fit.decomposition()),
                NamedDecomposition.beveridgeNelson(fit.beveridgeNelson(), fit.sample())));
    leadsAndLags.ifPresent(
        count -> parts.add(NamedDecomposition.orthogonal(fit.orthogonal(count), count)));
    List<String> notices =
        Stream.concat(
                system.map(LargeSystem::notices).orElse(List.of()).stream(), fit.notices().stream())
            .toList();
    output.show(
        new FactorReport(fit, data, parts, system, problem.notices(notices)),
        notices,
        () ->
            file.ifPresent(
                csv ->
                    csv.writeText(
                        "the components", out -> NamedDecomposition.write(out, data, parts))));
  }

  private static Optional<Integer> rank(Settings settings, FactorSpec spec) {
    return RankFlags.rank(settings)
        .or(() -> Optional.of(spec.givenBeta().size()).filter(vectors -> vectors > 0));
  }

  private static FactorSpec spec(Settings settings, VecmSpec model) {
    return new FactorSpec(
        model,
        new Spans(RankFlags.betaSpan(settings), RankFlags.vectors(settings, ALPHA_SPAN)),
        RankFlags.vectors(settings, VECTORS),
        RankFlags.vectors(settings, WEIGHTS_SPAN),
        RankFlags.names(settings, NORMALISE_ON));
  }
}
