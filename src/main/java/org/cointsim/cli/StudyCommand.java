package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.internal.Simulator;
import org.cointsim.internal.OutputFile;
import org.cointsim.report.internal.StudyFile;
import org.cointsim.report.internal.StudyReport;
import org.cointsim.study.internal.StudyExperiment;
import org.cointsim.study.internal.StudySpec;
import org.jspecify.annotations.Nullable;

/** {@code study}: runs the Monte Carlo experiment that a config describes. */
final class StudyCommand implements Command {
  static final String QUANTILES = "--quantiles";
  static final String MEASURES = "--measures";

  private static final String TITLE = "--title";
  private static final String OUT = "--out";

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

    @Parameter(names = OUT, description = "FILE.h5 also store the results as HDF5")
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
    return List.of(new Flags(), new RunFlags(), new Output.Flags(), new ForceFlags());
  }

  @Override
  public void run(Settings flags, Terminal terminal) {
    StudyConfig config = StudyConfig.read(this, flags, terminal);
    Settings settings = config.settings();
    Output output = Output.prepare(settings, terminal);
    Simulator simulator = RunFlags.simulator(settings, terminal);
    Optional<OutputFile> out = ForceFlags.output(settings, OUT);
    StudySpec spec = config.spec(config.cells(Optional.empty()));
    if (spec.uses().isEmpty()) {
      throw new InvalidInputException(
          flags.arguments().get(0)
              + " has nothing to study; add a [[test]] or a [[fit]] with a name");
    }
    StudyExperiment experiment = StudyExperiment.of(spec);
    StudyReport report =
        new StudyReport(experiment.run(simulator), settings.text(TITLE), flags.arguments().get(0));
    try {
      out.ifPresent(file -> StudyFile.write(file, report));
    } finally {
      output.show(report, report.notices());
    }
  }
}
