package org.cointsim.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.engine.internal.Histograms;
import org.cointsim.engine.parts.internal.ShardSet;
import org.cointsim.internal.Failures;
import org.cointsim.internal.OutputFile;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.option.Config;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.simulate.Sampling;
import org.cointsim.internal.simulate.TableExperiment;
import org.cointsim.internal.simulate.TableLayout;
import org.cointsim.internal.simulate.TabulatedTest;
import org.cointsim.table.internal.Distribution;
import org.cointsim.table.internal.Provenance;
import org.cointsim.table.internal.TableFile;

/**
 * {@code simulate}: makes a table of critical values, prints it, and stores it if asked.
 *
 * @param chosen the test, once the command line is known to name it
 */
record SimulateCommand(Optional<TabulatedTest> chosen) implements Command.Splittable {
  private static final Option<TabulatedTest> TEST =
      Option.of("test", "NAME", "", Catalogue::tabulated);
  private static final Option<Integer> TERMS =
      Option.integer(
          "terms",
          "N",
          "Legendre terms (default: enough to keep the bias under the standard error)");
  private static final Option<Integer> STEPS =
      Option.integer("steps", "T", "use the textbook random walk of T steps instead");

  @Override
  public String name() {
    return "simulate";
  }

  @Override
  public String summary() {
    return "Simulate a test's null distributions and print critical values.";
  }

  @Override
  public List<String> usage() {
    return List.of("simulate TEST [OPTIONS]", "simulate CONFIG.toml [OPTIONS]");
  }

  @Override
  public List<String> examples() {
    return Stream.concat(
            CellOptions.examples(chosen)
                .limit(1)
                .map(cell -> "simulate " + cell + " --replications 200000"),
            Stream.of("simulate configs/hamilton-b10-b11.toml --format latex"))
        .toList();
  }

  @Override
  public Map<String, String> choices() {
    return CellOptions.choices(chosen);
  }

  @Override
  public List<Option<?>> options() {
    return Option.all(
        CellOptions.of(chosen),
        List.of(
            TableOptions.LEVELS,
            TableOptions.TITLE,
            InferenceOptions.REPLICATIONS.meaning(
                "statistics to draw (default " + Sampling.DEFAULT_REPLICATIONS + ")"),
            TERMS,
            STEPS),
        JobRunner.options(
            "also store the whole distributions, for 'table --from' and 'pvalue --from'"));
  }

  @Override
  public Command narrowedBy(List<String> words) {
    return new SimulateCommand(CellOptions.test(words, this));
  }

  @Override
  public void run(Settings flags, Terminal terminal) {
    Settings settings = withConfig(flags, terminal);
    TabulatedTest test =
        settings.get(TEST).orElseGet(() -> Catalogue.tabulated(flags.arguments().get(0)));
    Sampling sampling = sampling(settings);
    TableOptions.levels(settings, sampling.replications());
    Output output = Output.prepare(settings, terminal);
    TableExperiment experiment =
        TableExperiment.of(test, CellOptions.select(settings, test, terminal), sampling);
    JobRunner runner = new JobRunner(settings, terminal);
    warnOfFewTerms(experiment, terminal);

    TableLayout layout = experiment.layout();
    runner.run(
        new JobRunner.Work<>(
            experiment.job(), layout.provenance().toString(), experiment::identity, layout::write),
        (tally, out) -> finish(layout, tally, settings, output, out));
  }

  @Override
  public void merge(ShardSet shards, Settings settings, Output output, Optional<OutputFile> out) {
    finish(
        shards.layout(in -> TableLayout.read(in, Catalogue::tabulated)),
        shards.merge(new Histograms.Stored()),
        settings,
        output,
        out);
  }

  private static void finish(
      TableLayout layout,
      Histograms tally,
      Settings settings,
      Output output,
      Optional<OutputFile> out) {
    List<Distribution> rows = layout.rows(tally);
    output.show(
        TableOptions.report(Catalogue.tabulated(layout.keys().get(0).test()), rows, settings),
        () -> out.ifPresent(file -> store(file, rows, layout.command())));
  }

  /** The flags, laid over the config if the argument names one. */
  private Settings withConfig(Settings flags, Terminal terminal) {
    String argument =
        flags.firstArgument("a test or a config, as in 'cointsim " + examples().get(0) + "'");
    flags.allowArguments(1);
    Path file = Values.path(argument);
    boolean looksLikeFile =
        argument.contains(".") || file.getParent() != null || Files.isRegularFile(file);
    if (Catalogue.tabulatedNames().contains(argument) || !looksLikeFile) {
      return flags;
    }
    List<String> keys =
        Option.keys(
            Option.all(
                List.of(TEST),
                options(),
                Catalogue.tabulated().stream()
                    .flatMap(test -> test.statistics().stream())
                    .map(TableOptions::caption)
                    .toList()));
    Map<String, Settings.Entry> config = Config.read(file, keys, terminal::notice);
    // A switch may never be asked for, and its mistake should show all the same.
    options().stream()
        .filter(option -> option.role() == Option.Role.SWITCH)
        .forEach(Settings.NONE.over(config)::get);
    if (!config.containsKey(TEST.key())) {
      throw new InvalidInputException(
          file
              + " names no test; add a line such as test = \""
              + Catalogue.tabulatedNames().get(0)
              + "\" at its top");
    }
    if (flags.has(TERMS) || flags.has(STEPS)) {
      config.remove(TERMS.key());
      config.remove(STEPS.key());
    }
    return flags.over(config);
  }

  private static Sampling sampling(Settings settings) {
    return new Sampling(
        InferenceOptions.replications(settings).orElse(Sampling.DEFAULT_REPLICATIONS),
        InferenceOptions.seed(settings),
        settings.get(TERMS, OptionalInt::of).orElse(OptionalInt.empty()),
        settings.get(STEPS, OptionalInt::of).orElse(OptionalInt.empty()));
  }

  private static void warnOfFewTerms(TableExperiment experiment, Terminal terminal) {
    Provenance chosen = experiment.provenance();
    int sufficient =
        experiment
            .test()
            .plan(experiment.keys(), Sampling.of(chosen.replications(), chosen.seed()))
            .terms();
    if (chosen.terms() > 0 && chosen.terms() < sufficient) {
      terminal.notice(
          "with "
              + chosen.terms()
              + " terms the bias may exceed the standard errors; the default here is "
              + sufficient);
    }
  }

  private static void store(OutputFile file, List<Distribution> rows, String command) {
    try {
      TableFile.write(file, rows, command);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "the table is printed, but could not be stored: " + Failures.reason(e), e);
    }
  }
}
