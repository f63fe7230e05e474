package org.cointsim.internal.method.firstlook;

import java.util.ArrayList;
import java.util.List;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataAnalysis;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.method.vecm.VecmOptions;
import org.cointsim.internal.option.Described;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.text.Recipe;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/** {@code analyse}: the tests that come first, what they support, and how to go on. */
public final class FirstLookDefinition extends Described implements DataAnalysis {
  private static final List<Option<?>> DRAWS =
      List.of(InferenceOptions.REPLICATIONS, InferenceOptions.SEED);

  public FirstLookDefinition() {
    super(
        "analyse",
        "Take a first look at a data file: unit roots, drift, lags and rank.",
        List.of(
            "analyse examples/denmark.csv --seasons 4",
            "analyse examples/us-macro.csv --format markdown"));
  }

  @Override
  public List<Option<?>> options() {
    return Option.all(
        List.of(
            VecmOptions.CASE.meaning(
                "test the rank in this one of Johansen's cases (default: in each that is plausible)"),
            RegressionOptions.LAGS.meaning(
                "test the rank at this order in levels; or aic, bic or hq, to lead with that criterion's (default hq)")),
        RegressionOptions.order("hq"),
        List.of(RegressionOptions.SEASONS, DataOptions.DUMMIES));
  }

  @Override
  public List<Option<?>> dataOptions() {
    return List.of(
        InferenceOptions.METHOD.meaning(
            "where the rank test's p-values come from: asymptotic, finite, bootstrap or wild (default: wild if the variance changes, and otherwise bootstrap unless the sample is long)"),
        InferenceOptions.DRAWS,
        InferenceOptions.SEED,
        InferenceOptions.THREADS);
  }

  @Override
  public Result analyse(Settings settings, Context context) {
    Input input = VecmOptions.read(completed(settings), context);
    Evidence evidence = new Evidence(input.data(), input.settings(), context);
    Conclusion conclusion = Conclusion.of(evidence);
    List<String> notices =
        evidence.ranks.stream()
            .limit(1)
            .flatMap(
                lead -> lead.design().terms.sampleChecks(lead.method(), false).notices().stream())
            .toList();
    return input.result(
        new FirstLookReport(
            evidence,
            conclusion,
            commands(evidence, conclusion.kind(), settings),
            InferenceOptions.seed(settings)),
        notices);
  }

  /** The settings, with the usual criterion if they give no lags. */
  static Settings completed(Settings settings) {
    return settings.has(RegressionOptions.DIFF_LAGS) || settings.has(RegressionOptions.LAGS)
        ? settings
        : settings.with(RegressionOptions.LAGS, Lags.chosenBy(Criterion.HQ));
  }

  private List<String> commands(Evidence evidence, Conclusion.Kind kind, Settings settings) {
    List<String> commands = new ArrayList<>();
    if (evidence.seasons > 1) {
      List<Option<?>> own = Option.all(options(), dataOptions());
      commands.add(command("analyse", "--seasons " + evidence.seasons, settings, own));
    }
    String bootstrap =
        "--lags bic --method " + (evidence.changingVariance ? Method.WILD : Method.BOOTSTRAP);
    if (kind == Conclusion.Kind.ONE_SERIES) {
      EquationCase deterministic =
          evidence.series.get(0).levels().unitRoot().sample().deterministic();
      commands.add(
          command("test adf", "--case " + deterministic + " " + bootstrap, settings, DRAWS));
      return commands;
    }
    RankChoice lead = evidence.ranks.get(0);
    String model = "--case " + lead.deterministic() + " --lags " + lead.lags();
    if (kind == Conclusion.Kind.INTEGRATED_TWICE) {
      commands.add(command("test adf", "--case trend " + bootstrap, settings, DRAWS));
      commands.add(command("test causality", model + " --extra-lags 2", settings, List.of()));
      return commands;
    }
    commands.add(
        command(
            "test johansen",
            model + " --method " + lead.method(),
            settings,
            lead.method() == Method.ASYMPTOTIC ? List.of() : DRAWS));
    if (kind != Conclusion.Kind.UNCLEAR) {
      int rank = kind == Conclusion.Kind.STATIONARY ? evidence.series.size() : lead.rank();
      commands.add(command("fit vecm", model + " --rank " + rank, settings, List.of()));
    }
    commands.add(command("test causality", model, settings, List.of()));
    return commands;
  }

  /** A command on the same data, read in the same way, with some more of the user's options. */
  private static String command(
      String name, String flags, Settings settings, List<Option<?>> more) {
    List<String> words = new ArrayList<>(List.of(name.split(" ", -1)));
    settings.arguments().stream().skip(1).forEach(words::add);
    for (Option<?> option :
        Option.all(
            DataOptions.READING,
            List.of(RegressionOptions.SEASONS, DataOptions.DUMMIES),
            more.stream().filter(other -> !other.equals(DataOptions.DUMMIES)).toList())) {
      Settings.Entry entry = settings.entries().get(option.key());
      if (entry != null) {
        words.addAll(
            option.role() == Option.Role.SWITCH
                ? List.of(option.toString())
                : List.of(option.toString(), entry.text()));
      }
    }
    return "cointsim " + Recipe.words(words) + " " + flags;
  }
}
