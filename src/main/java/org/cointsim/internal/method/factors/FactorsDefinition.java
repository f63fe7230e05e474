package org.cointsim.internal.method.factors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cointsim.data.Series;
import org.cointsim.estimate.FactorFit;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.method.dynamics.NamedDecomposition;
import org.cointsim.internal.method.dynamics.NullSpace;
import org.cointsim.internal.method.johansen.JohansenDefinition;
import org.cointsim.internal.method.vecm.VecmOptions;
import org.cointsim.internal.option.Described;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.text.Lists;

/**
 * {@code fit factors}: Gonzalo and Granger's common factors, and the other trend decompositions.
 */
public final class FactorsDefinition extends Described implements Analysis {
  public static final Option<List<double[]>> WEIGHTS_SPAN =
      Option.vectors("weights_span", "confine the factors' weights to a span, and test that");
  public static final Option<List<double[]>> GIVEN_BETA =
      Option.vectors(
          "vectors",
          "take beta as given, such as \"1,-1,0;1,0,-1\"; the rank is then their number");
  private static final Option<Integer> LEADS_LAGS =
      Option.integer(
          "leads_lags",
          "N",
          "add the orthogonal decomposition, from N leads and N lags, to that file and the charts");

  /** The specification in some settings. */
  public static FactorSpec spec(Settings settings) {
    return new FactorSpec(
        VecmOptions.spec(settings),
        VecmOptions.spans(settings),
        settings.list(GIVEN_BETA),
        settings.list(WEIGHTS_SPAN),
        settings.list(NullSpace.NORMALISE_ON));
  }

  public FactorsDefinition() {
    super(
        "factors",
        "Common trends: Gonzalo-Granger factors, Beveridge-Nelson trends, price discovery.",
        List.of(
            "fit factors examples/us-macro.csv --rank 2",
            "fit factors examples/us-macro.csv --rank 2 --weights-span 1,0,0",
            "fit factors examples/us-macro.csv --columns gdp --lags 3",
            "fit factors examples/denmark.csv --groups \"real=LRM,LRY;rates=IBO,IDE\" --group-ranks 0,1"));
  }

  @Override
  public List<Option<?>> options() {
    return Option.all(
        List.of(
            VecmOptions.RANK,
            VecmOptions.BETA_SPAN,
            WEIGHTS_SPAN,
            VecmOptions.ALPHA_SPAN,
            GIVEN_BETA,
            NullSpace.NORMALISE_ON.meaning(
                "the series that carry the identity in the weights (default: the first that carry it well)"),
            DataOptions.WEAKLY_EXOGENOUS.unlisted()),
        VecmOptions.REGRESSORS);
  }

  @Override
  public List<Option<?>> dataOptions() {
    return List.of(
        NamedDecomposition.COMPONENTS, LEADS_LAGS, GroupRequest.GROUPS, GroupRequest.RANKS);
  }

  @Override
  public Result analyse(Settings settings, Context context) {
    Optional<Integer> leadsAndLags = settings.get(LEADS_LAGS);
    Optional<GroupRequest> groups = GroupRequest.of(settings);
    Optional<Integer> rank = rank(settings);
    Input input =
        VecmOptions.read(
            groups.map(request -> request.selecting(settings)).orElse(settings), context);
    FactorSpec spec = spec(input.settings());
    Optional<LargeSystem> system =
        groups.map(
            request ->
                LargeSystem.of(
                    spec,
                    input.data(),
                    request.in(input.data(), spec.model()),
                    rank,
                    JohansenDefinition.inference(settings, context)));
    boolean single = input.data().names().size() == 1 + spec.model().dummies().size();
    FactorFit fit =
        system
            .map(LargeSystem::fit)
            .orElseGet(
                () ->
                    FittedFactors.of(
                        spec,
                        input.data(),
                        rank.orElseGet(
                            () -> single ? 0 : VecmOptions.rank(settings, "fit factors"))));
    Series data = system.map(large -> large.groups().series()).orElse(input.data());
    List<NamedDecomposition> parts =
        new ArrayList<>(
            List.of(
                NamedDecomposition.plain(fit.decomposition()),
                NamedDecomposition.beveridgeNelson(fit.beveridgeNelson(), fit.sample())));
    leadsAndLags.ifPresent(
        count -> parts.add(NamedDecomposition.orthogonal(fit.orthogonal(count), count)));
    return input
        .result(
            new FactorReport(fit, data, parts, system),
            Lists.joined(system.map(LargeSystem::notices).orElse(List.of()), fit.notices()))
        .with(NamedDecomposition.COMPONENTS, () -> NamedDecomposition.table(data, parts));
  }

  @Override
  public Procedure procedure(Settings settings, Context context) {
    return new FactorProcedure(
        spec(settings), rank(settings).orElseGet(() -> VecmOptions.rank(settings, "fit factors")));
  }

  private static Optional<Integer> rank(Settings settings) {
    return settings.get(VecmOptions.RANK).or(() -> settings.get(GIVEN_BETA, List::size));
  }
}
