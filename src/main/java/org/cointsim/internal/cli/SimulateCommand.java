package org.cointsim.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.engine.Histograms;
import org.cointsim.internal.engine.parts.ShardSet;
import org.cointsim.internal.inference.Simulator;
import org.cointsim.internal.io.Failures;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.option.Config;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Section;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.report.CriticalValueReport;
import org.cointsim.internal.report.SurfaceReport;
import org.cointsim.internal.simulate.cell.Precision;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.job.PreciseRun;
import org.cointsim.internal.simulate.job.TableExperiment;
import org.cointsim.internal.simulate.job.TableLayout;
import org.cointsim.internal.simulate.job.TableRequest;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Arithmetic;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.FarTail;
import org.cointsim.internal.table.Levels;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.Surface;
import org.cointsim.internal.table.TableFile;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Lists;

/** {@code simulate}: makes a table of critical values, prints it, and stores it if asked. */
final class SimulateCommand extends CellCommand implements Command.Splittable {
  private static final Option<TabulatedTest> TEST = Option.of("test", "NAME", "", Tests::tabulated);
  private static final Option<Integer> TERMS =
      Option.integer(
          "terms",
          "N",
          "Legendre terms (default: enough to keep the bias under the standard error)");
  private static final Option<Integer> STEPS =
      Option.integer("steps", "T", "use the textbook random walk of T steps instead");

  private static final Option<Precision> PRECISION =
      Option.of(
          "precision",
          "ERROR",
          "instead of --replications: simulate until every value has this standard error, such as 0.05% or 0.01",
          Precision::parse);
  private static final Option<Boolean> SURFACE =
      Option.toggle(
          "surface",
          "with five or more sample sizes: fit each value as b_inf + b1/T + b2/T^2 + b3/T^3");

  SimulateCommand(Optional<TabulatedTest> chosen) {
    super(
        "simulate",
        "Simulate a test's null distributions and print critical values.",
        List.of("simulate TEST [OPTIONS]", "simulate CONFIG.toml [OPTIONS]"),
        chosen);
  }

  @Override
  public List<String> examples() {
    return Stream.concat(
            CellOptions.examples(chosen)
                .limit(1)
                .map(cell -> "simulate " + cell + " --replications 200000"),
            Stream.of("simulate configs/hamilton-b10-b11.toml --format latex")
                .filter(line -> chosen.isEmpty()))
        .toList();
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
            PRECISION,
            InferenceOptions.ARITHMETIC.meaning(
                InferenceOptions.ARITHMETIC.help()
                    + "; --precision takes single where that is safe"),
            SURFACE,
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
        settings.get(TEST).orElseGet(() -> Tests.tabulated(flags.arguments().get(0)));
    Sampling sampling = sampling(settings);
    Output output = Output.prepare(settings, terminal);
    TableRequest request = request(settings, test, sampling, terminal);
    if (!settings.has(PRECISION)) {
      FarTail.decades(
          request.keys().get(0), sampling.replications(), TableOptions.listedLevels(settings));
    }
    Optional<PreciseRun> precise =
        settings.get(PRECISION).map(precision -> precise(request, precision, settings));
    JobRunner runner = new JobRunner(settings, terminal);
    Forecast forecast =
        new Forecast(
            InferenceOptions.executor(settings).threads(), runner.onSpark(), terminal::notice);
    TableExperiment experiment =
        precise
            .map(run -> run.plan(InferenceOptions.executor(settings), forecast::ofPilot))
            .orElseGet(request::whole);
    if (!runner.onSpark()) {
      experiment.requireKernel();
    }
    warnOfFewTerms(experiment, sampling, terminal);
    if (precise.isPresent()) {
      forecast.ofRun(experiment);
    } else if (request.arithmetic() != Arithmetic.DOUBLE
        && !experiment.layout().provenances().stream().allMatch(Provenance::isSingle)) {
      terminal.notice(
          "at this many replications single precision could show in some cells, so those keep double");
    }
    runner.run(
        new JobRunner.Work<>(
            experiment.job(),
            experiment.provenance().toString(),
            experiment::identity,
            experiment.layout()::write),
        (tally, out) ->
            finish(
                precise
                    .map(run -> run.complete(experiment.layout(), tally, runner::runMore))
                    .orElseGet(() -> experiment.layout().rows(tally)),
                experiment.command(),
                settings,
                output,
                out));
  }

  private static TableRequest request(
      Settings settings, TabulatedTest test, Sampling sampling, Terminal terminal) {
    List<TableKey> keys = CellOptions.select(settings, test, terminal);
    boolean limits = keys.get(0).sampleSize() == 0;
    Arithmetic arithmetic =
        settings
            .get(InferenceOptions.ARITHMETIC)
            .orElse(limits && settings.has(PRECISION) ? Arithmetic.SINGLE : Arithmetic.DOUBLE);
    if (!limits && arithmetic != Arithmetic.DOUBLE) {
      throw new InvalidInputException(
          "a finite sample's regressions need double precision; leave --arithmetic out");
    }
    if (settings.isOn(SURFACE)) {
      Surface.requireSizes(keys);
    }
    return new TableRequest(test, keys, sampling, arithmetic, settings.isOn(SURFACE));
  }

  private static PreciseRun precise(TableRequest request, Precision precision, Settings settings) {
    List<Double> levels = TableOptions.listedLevels(settings);
    if (levels.isEmpty()) {
      throw new InvalidInputException(
          "--precision needs the levels that must have it; list them, as in --levels 0.05,0.01");
    }
    if (settings.has(JobRunner.SHARD)) {
      throw new InvalidInputException(
          "shards cannot know when the whole run is precise enough; use --engine spark, or --replications in place of --precision");
    }
    if (settings.has(InferenceOptions.REPLICATIONS)) {
      throw new InvalidInputException(
          "--precision decides the replications; give only one of --precision and --replications");
    }
    levels.forEach(level -> Levels.require(Levels.MAX_REPLICATIONS, level));
    return new PreciseRun(request, precision, levels);
  }

  @Override
  public void merge(ShardSet shards, Settings settings, Output output, Optional<OutputFile> out) {
    TableLayout layout = shards.layout(in -> TableLayout.read(in, Tests::stored));
    finish(
        layout.rows(shards.merge(new Histograms.Stored())),
        layout.command(),
        settings,
        output,
        out);
  }

  private static void finish(
      List<Distribution> drawn,
      String command,
      Settings settings,
      Output output,
      Optional<OutputFile> out) {
    TabulatedTest test = Tests.stored(drawn.get(0).key().test(), command);
    int decades =
        FarTail.decades(
            drawn.get(0).key(), drawn.get(0).replications(), TableOptions.listedLevels(settings));
    Simulator simulator = InferenceOptions.simulator(settings, output.terminal);
    List<Distribution> rows =
        drawn.stream()
            .map(row -> decades == 0 ? row : simulator.follow(test, row, decades))
            .toList();
    CriticalValueReport table = TableOptions.report(test, rows, settings);
    output.show(
        settings.isOn(SURFACE) ? SurfaceReport.of(table) : table,
        () -> out.ifPresent(file -> store(file, rows, command)));
  }

  /** The flags, laid over the config if the argument names one. */
  private Settings withConfig(Settings flags, Terminal terminal) {
    String argument =
        flags.firstArgument("a test or a config, as in 'cointsim " + examples().get(0) + "'");
    flags.allowArguments(1);
    if (Tests.isTabulated(argument)) {
      return flags;
    }
    Path file = Values.path(argument);
    boolean looksLikeFile =
        argument.contains(".") || file.getParent() != null || Files.isRegularFile(file);
    if (!looksLikeFile) {
      return flags;
    }
    List<String> statistics =
        Catalogue.tabulated().stream()
            .flatMap(test -> test.statistics().stream())
            .map(TestStatistic::name)
            .distinct()
            .toList();
    List<String> keys = Lists.led(TEST.key(), Option.keys(options()));
    Section top = new Section(file, "", Config.parse(file, terminal::notice));
    Map<String, Settings.Entry> config =
        Section.entries(top.items(Lists.led(TableOptions.CAPTIONS, keys)), keys);
    // A switch may never be asked for, and its mistake should show all the same.
    options().stream()
        .filter(option -> option.role() == Option.Role.SWITCH)
        .forEach(Settings.NONE.over(config)::get);
    if (!config.containsKey(TEST.key())) {
      throw new InvalidInputException(
          file
              + " names no test; add a line such as test = \""
              + Catalogue.TESTS.get(0).name()
              + "\" at its top");
    }

    top.table(TableOptions.CAPTIONS)
        .ifPresent(
            captions ->
                captions
                    .items(statistics)
                    .forEach(
                        (name, item) ->
                            config.put(TableOptions.caption(name).key(), item.entry())));
    if (flags.has(TERMS) || flags.has(STEPS)) {
      config.remove(TERMS.key());
      config.remove(STEPS.key());
    }
    if (flags.has(PRECISION) || flags.has(InferenceOptions.REPLICATIONS)) {
      config.remove(PRECISION.key());
      config.remove(InferenceOptions.REPLICATIONS.key());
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

  private static void warnOfFewTerms(
      TableExperiment experiment, Sampling sampling, Terminal terminal) {
    Provenance chosen = experiment.provenance();
    int sufficient =
        experiment
            .test()
            .plan(experiment.keys(), Sampling.of(chosen.replications(), chosen.seed()))
            .terms();
    if (sampling.terms().isPresent() && chosen.terms() < sufficient) {
      terminal.notice(
          "with "
              + chosen.terms()
              + " terms the bias may exceed the standard errors; the default here is "
              + sufficient);
    }
  }

  private static void store(OutputFile file, List<Distribution> rows, String command) {
    Failures.attempt(
        "the table is printed, but could not be stored",
        () -> TableFile.write(file, rows, command));
  }
}
