package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.engine.internal.Ledgers;
import org.cointsim.engine.parts.internal.ShardSet;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.OutputFile;
import org.cointsim.internal.study.StoredLayout;
import org.cointsim.internal.study.StudyExperiment;
import org.cointsim.internal.study.StudyLayout;
import org.cointsim.internal.study.StudyResult;
import org.cointsim.internal.study.StudySpec;
import org.cointsim.internal.study.report.StudyFile;
import org.cointsim.internal.study.report.StudyReport;
import org.jspecify.annotations.Nullable;

/** {@code study}: runs the Monte Carlo experiment that a config describes. */
final class StudyCommand implements Splittable {
  static final String QUANTILES = "--quantiles";
  static final String MEASURES = "--measures";

  private static final String TITLE = "--title";

  static final class Flags {
    @Parameter(
        names = SourceFlags.REPLICATIONS,
        description = "N samples in each cell (default " + StudySpec.DEFAULT_REPLICATIONS + ")")
    @Nullable String replications;

    @Parameter(
        names = LayoutFlags.LEVELS,
        description = "LIST levels of the tests and the intervals (default 0.05)")
    @Nullable String levels;

    @Parameter(
        names = QUANTILES,
        description =
            "LIST probabilities below the quantiles (default: the median, and each level in both tails)")
    @Nullable String quantiles;

    @Parameter(
        names = MEASURES,
        description =
            "LIST report only these, such as rejection_rate,bias (default: all that apply)")
    @Nullable String measures;

    @Parameter(names = TITLE, description = "TEXT a title above the tables")
    @Nullable String title;

    @Parameter(
        names = JobRunner.OUT,
        description = "FILE.h5 also store the results as HDF5; a stopped run then resumes")
    @Nullable String out;
  }

  @Override
  public String name() {
    return "study";
  }

  @Override
  public String summary() {
    return "Run a Monte Carlo study of size, power or estimators.";
  }

  @Override
  public List<String> usage() {
    return List.of(
        "study CONFIG.toml [OPTIONS]   (options win over the same keys at the config's top)");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "study configs/johansen-size.toml",
        "study configs/johansen-size.toml --replications 2000 --measures rejection_rate --format csv");
  }

  @Override
  public List<Object> flags() {
    return List.of(
        new Flags(), new RunFlags(), new JobRunner.Flags(), new Output.Flags(), new ForceFlags());
  }

  @Override
  public void run(Settings flags, Terminal terminal) {
    StudyConfig config = StudyConfig.read(this, flags, terminal);
    Settings settings = config.settings();
    Output output = Output.prepare(settings, terminal);
    JobRunner runner = new JobRunner(settings, terminal);
    StudySpec spec = config.spec(config.cells(Optional.empty()));
    if (spec.uses().isEmpty()) {
      throw new InvalidInputException(
          flags.arguments().get(0)
              + " has nothing to study; add a [[test]] or a [[fit]] with a name");
    }
    StudyExperiment experiment = StudyExperiment.of(spec);
    StudyLayout layout = experiment.layout();
    String path = flags.arguments().get(0);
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
              identity.put("tests or estimators", config.procedureDigest());
              return identity;
            },
            out -> StoredLayout.write(layout, out.text(path))),
        (tally, out) ->
            finish(
                new StudyReport(new StudyResult(layout, tally), settings.text(TITLE), path),
                output,
                out));
  }

  @Override
  public void merge(ShardSet shards, Settings settings, Output output, Optional<OutputFile> out) {
    Map.Entry<String, StudyLayout> stored =
        shards.layout(in -> Map.entry(in.text(), StoredLayout.read(in)));
    StudyResult result = new StudyResult(stored.getValue(), shards.merge(new Ledgers.Stored()));
    finish(new StudyReport(result, settings.text(TITLE), stored.getKey()), output, out);
  }

  private static void finish(StudyReport report, Output output, Optional<OutputFile> out) {
    output.show(
        report, report.notices(), () -> out.ifPresent(file -> StudyFile.write(file, report)));
  }
}
