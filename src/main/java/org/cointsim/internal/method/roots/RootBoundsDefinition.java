package org.cointsim.internal.method.roots;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.option.Described;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.study.StudySpec;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.text.Ranges;
import org.cointsim.model.Case;

/** {@code test root-bounds}: bounds on the smallest roots of the long-run covariance matrix. */
public final class RootBoundsDefinition extends Described implements Analysis {
  private static final Pattern POWER = Pattern.compile("\\s*[Tt]\\s*\\^(.*)");

  public static final Option<SpectrumSpec> ORDINATES =
      Option.of(
          "ordinates",
          "K",
          "periodogram ordinates: a number, or a power of T rounded down (default T^0.6)",
          RootBoundsDefinition::ordinates);
  public static final Option<Double> Z =
      Option.of(
          "z",
          "Z",
          "the normal point of the one-sided bounds (default " + RootBounds.DEFAULT_Z + ")",
          Values::number);
  public static final Option<Case> CASE =
      Option.choice(
          "case",
          "case",
          List.of(Case.CONST, Case.NONE),
          "const (the default) lets the series drift; none does not, and uses frequency zero too");
  public static final Option<Boolean> DIFFERENCED =
      Option.toggle(
          "differenced",
          "the series are already stationary; test whether their moving average is invertible");
  private static final Option<List<Integer>> ROOTS =
      Option.of(
          "roots",
          "LIST",
          "bound the sum of the m smallest roots, to find m relations, for each m such as 1..3 (default 1)",
          Ranges::parse);
  private static final Option<Method> METHOD =
      Option.choice(
          "method",
          "method",
          List.of(Method.ASYMPTOTIC, Method.FINITE),
          "asymptotic, the bounds alone (the default); or finite, which --dgp implies and needs");
  private static final Option<Path> DGP =
      Option.path(
          "dgp",
          Option.Role.CONFIG,
          "CONFIG.toml",
          "also simulate critical values and p-values under this config's [dgp], at the data's T");
  private static final Option<Long> REPLICATIONS =
      InferenceOptions.REPLICATIONS.meaning(
          "samples to draw with --dgp (default: the config's, or "
              + StudySpec.DEFAULT_REPLICATIONS
              + ")");

  /** The specification in some settings. */
  public static RootBoundsProcedure spec(Settings settings) {
    return new RootBoundsProcedure(
        settings
            .get(ORDINATES)
            .orElse(SpectrumSpec.DEFAULTS)
            .withData(
                settings.get(CASE).orElse(Case.CONST) == Case.CONST, settings.isOn(DIFFERENCED)),
        settings.get(Z, RootBounds::requireValid).orElse(RootBounds.DEFAULT_Z),
        settings.get(ROOTS).orElse(List.of(1)));
  }

  public RootBoundsDefinition() {
    super(
        RootBoundsReport.NAME,
        "Phillips and Ouliaris's (1988) bounds on the smallest latent roots.",
        List.of(
            "test root-bounds examples/us-macro.csv",
            "test root-bounds examples/denmark.csv --roots 1..3 --ordinates T^0.7 --z 1.96",
            "test root-bounds examples/us-macro.csv --dgp configs/root-bounds-null.toml"));
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ORDINATES, Z, ROOTS, CASE, DIFFERENCED);
  }

  @Override
  public List<Option<?>> dataOptions() {
    return List.of(METHOD, DGP, REPLICATIONS, InferenceOptions.SEED, InferenceOptions.THREADS);
  }

  @Override
  public Result analyse(Settings settings, Context context) {
    RootBoundsProcedure asked = spec(settings);
    requireConsistent(settings);
    Input input = Input.read(settings, context);
    settings.get(ROOTS, counts -> RootStatistic.all(counts, input.data().names().size(), 0));
    RootBounds bounds = RootBounds.of(asked.spec(), asked.z(), input.data());
    Optional<SimulatedBounds> simulated =
        settings
            .get(DGP)
            .map(config -> context.processes().read(config, settings, bounds.observations()))
            .map(
                stated ->
                    SimulatedBounds.of(
                        bounds,
                        asked.counts(),
                        stated.process(),
                        stated
                            .settings()
                            .get(REPLICATIONS, StudySpec::requireReplications)
                            .orElse(StudySpec.DEFAULT_REPLICATIONS),
                        InferenceOptions.seed(stated.settings()),
                        InferenceOptions.simulator(stated.settings(), context.observer())));
    return input.result(
        new RootBoundsReport(bounds, asked.counts(), simulated),
        Stream.concat(
                bounds.notices().stream(),
                simulated.stream().flatMap(nulls -> nulls.notices().stream()))
            .toList());
  }

  @Override
  public Procedure procedure(Settings settings, Context context) {
    return spec(settings);
  }

  private static void requireConsistent(Settings settings) {
    boolean simulated = settings.has(DGP);
    if (settings.get(METHOD).filter(method -> simulated != (method == Method.FINITE)).isPresent()) {
      throw new InvalidInputException(
          simulated
              ? "--dgp simulates finite samples; use --method finite, or leave one of them out"
              : "the bounds' finite-sample distributions depend on the process; state it with --dgp CONFIG.toml");
    }
    for (Option<?> option : List.of(REPLICATIONS, InferenceOptions.SEED)) {
      if (!simulated && settings.has(option)) {
        throw new InvalidInputException(
            option
                + " has no effect, because nothing is simulated; add --dgp CONFIG.toml, or leave it out");
      }
    }
  }

  private static SpectrumSpec ordinates(String text) {
    Matcher power = POWER.matcher(text);
    if (power.matches()) {
      return SpectrumSpec.DEFAULTS.withPower(Values.number(power.group(1)));
    }
    if (!text.matches("\\s*-?[\\d_]+(e\\d+)?\\s*")) {
      throw new InvalidInputException(
          "'" + text + "' is neither a whole number nor a power of T; write it like 24 or T^0.6");
    }
    return SpectrumSpec.DEFAULTS.withCount(Values.integer(text));
  }
}
