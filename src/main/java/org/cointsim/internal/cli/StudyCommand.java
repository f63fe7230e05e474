package org.cointsim.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.config.StudyConfig;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.engine.Ledgers;
import org.cointsim.internal.engine.parts.ShardSet;
import org.cointsim.internal.inference.Simulator;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.study.Replications;
import org.cointsim.internal.study.StoredLayout;
import org.cointsim.internal.study.StudyExperiment;
import org.cointsim.internal.study.StudyLayout;
import org.cointsim.internal.study.StudyResult;
import org.cointsim.internal.study.StudySpec;
import org.cointsim.internal.study.report.StudyFiles;
import org.cointsim.internal.study.report.StudyReport;
import org.cointsim.internal.text.Numbers;

/** {@code study}: runs the Monte Carlo experiment that a config describes. */
final class StudyCommand extends Command implements Command.Splittable {
  static final Option<StudyReport.Layout> LAYOUT =
      Option.choice(
          "layout",
          "layout",
          List.of(StudyReport.Layout.values()),
          "a study's tables: wide (the default) has a column for each procedure, and long a row");

  private static final Option<Path> DRAWS =
      Option.path(
          "draws",
          Option.Role.OUTPUT,
          "FILE",
          "also write every replication's statistics and p-values, as .csv or .h5");

  private static final List<Option<?>> OPTIONS =
      Option.all(
          StudyConfig.OPTIONS,
          List.of(TableOptions.TITLE, LAYOUT, DRAWS),
          JobRunner.options("also store the results as HDF5"));

  /**
   * Reads a config, which may have any of a study's options at its top. Those of {@code flags} win.
   */
  static StudyConfig config(Path file, Settings flags, Terminal terminal) {
    return new StudyConfig(file, flags, OPTIONS, terminal.context());
  }

  /** Reads the config that is a command's only argument. */
  static StudyConfig config(Command command, Settings flags, Terminal terminal) {
    String file =
        flags.firstArgument("a config, as in 'cointsim " + command.examples().get(0) + "'");
    flags.allowArguments(1);
    return config(Values.path(file), flags, terminal);
  }

  StudyCommand() {
    super(
        "study",
        "Run a Monte Carlo study of size, power or estimators.",
        List.of(
            "study CONFIG.toml [OPTIONS]   (options win over the same keys at the config's top)"),
        List.of(
            "study configs/johansen-size.toml",
            "study configs/johansen-size.toml --replications 2000 --measures rejection_rate --format csv"));
  }

  @Override
  public List<Option<?>> options() {
    return OPTIONS;
  }

  @Override
  public void run(Settings flags, Terminal terminal) {
    StudyConfig config = config(this, flags, terminal);
    Settings settings = config.settings();
    Output output = Output.prepare(settings, terminal);
    StudyReport.Layout tables = tables(settings);
    JobRunner runner = new JobRunner(settings, terminal);
    Optional<OutputFile> draws = Output.file(settings, DRAWS).map(StudyFiles::forDraws);
    if (draws.isPresent() && (settings.has(JobRunner.SHARD) || runner.onSpark())) {
      throw new InvalidInputException(
          "--draws needs the whole study on this machine; leave out --shard and --engine, or --draws");
    }
    StudySpec spec = config.spec(config.cells(Optional.empty()));
    if (spec.uses().isEmpty()) {
      throw new InvalidInputException(
          flags.arguments().get(0)
              + " has nothing to study; add a [[test]] or a [[fit]] with a name");
    }
    StudyExperiment experiment = config.experiment(spec, runner.begun());
    StudyLayout layout = experiment.layout();
    String path = flags.arguments().get(0);
    BiConsumer<Ledgers, Optional<OutputFile>> finish =
        (tally, out) ->
            finish(
                new StudyReport(
                    new StudyResult(layout, tally),
                    settings.text(TableOptions.TITLE),
                    path,
                    tables),
                output,
                out);
    if (draws.isPresent()) {
      finish.accept(
          run(experiment, draws.get(), settings, terminal), Output.file(settings, JobRunner.OUT));
      return;
    }
    runner.run(
        new JobRunner.Work<>(
            experiment.job(),
            Numbers.counted(experiment.job().replications(), "replication")
                + " in "
                + Numbers.counted(layout.cells().size(), "cell")
                + ", seed "
                + layout.seed(),
            () -> {
              Map<String, String> identity = experiment.identity();
              identity.put("tests or estimators", config.procedureDigest(spec.cells()));
              return identity;
            },
            out -> StoredLayout.write(layout, out.text(path))),
        finish);
  }

  /** A checkpoint could not hold the draws, so this run has none. */
  private static Ledgers run(
      StudyExperiment experiment, OutputFile file, Settings settings, Terminal terminal) {
    Replications study = new Replications(experiment);
    ForkJoinExecutor threads = InferenceOptions.executor(settings);
    return new Simulator(threads, terminal)
        .track(
            experiment.job().replications(),
            progress -> {
              StudyFiles.draws(file, study, study.run(threads, progress));
              return study.tally();
            });
  }

  @Override
  public void merge(ShardSet shards, Settings settings, Output output, Optional<OutputFile> out) {
    Map.Entry<String, StudyLayout> stored =
        shards.layout(in -> Map.entry(in.text(), StoredLayout.read(in)));
    StudyResult result = new StudyResult(stored.getValue(), shards.merge(new Ledgers.Stored()));
    finish(
        new StudyReport(
            result, settings.text(TableOptions.TITLE), stored.getKey(), tables(settings)),
        output,
        out);
  }

  private static StudyReport.Layout tables(Settings settings) {
    return settings.get(LAYOUT).orElse(StudyReport.Layout.WIDE);
  }

  private static void finish(StudyReport report, Output output, Optional<OutputFile> out) {
    output.show(
        new Result(report, report.notices(), List.of(), Map.of()),
        () -> out.ifPresent(file -> StudyFiles.results(file, report)));
  }
}
