package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.engine.internal.Histograms;
import org.cointsim.engine.parts.internal.ShardSet;
import org.cointsim.internal.Failures;
import org.cointsim.internal.OutputFile;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.report.CriticalValueReport;
import org.cointsim.internal.simulate.Sampling;
import org.cointsim.internal.simulate.TableExperiment;
import org.cointsim.internal.simulate.TableLayout;
import org.cointsim.internal.simulate.TabulatedTest;
import org.cointsim.table.internal.Distribution;
import org.cointsim.table.internal.Provenance;
import org.cointsim.table.internal.TableFile;
import org.cointsim.table.internal.TableKey;
import org.jspecify.annotations.Nullable;

/** {@code simulate}: makes a table of critical values, prints it, and stores it if asked. */
final class SimulateCommand implements Splittable {
  private static final String TEST_KEY = "test";
  private static final String TERMS = "--terms";
  private static final String STEPS = "--steps";

  static final class Flags {
    @Parameter(
        names = SourceFlags.REPLICATIONS,
        description = "N statistics to draw (default " + Sampling.DEFAULT_REPLICATIONS + ")")
    @Nullable String replications;

    @Parameter(
        names = TERMS,
        description =
            "N Legendre terms (default: enough to keep the bias under the standard error)")
    @Nullable String terms;

    @Parameter(names = STEPS, description = "T use the textbook random walk of T steps instead")
    @Nullable String steps;

    @Parameter(
        names = JobRunner.OUT,
        description =
            "FILE.h5 also store the whole distributions, for 'table --from' and 'pvalue --from'; a stopped run then resumes")
    @Nullable String out;
  }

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
    return List.of(
        "simulate " + String.join("|", Catalogue.tabulatedNames()) + " [OPTIONS]",
        "simulate CONFIG.toml [OPTIONS]");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "simulate johansen --case rconst --trends 1..5 --replications 200000",
        "simulate configs/hamilton-b10-b11.toml --format latex");
  }

  @Override
  public List<Object> flags() {
    return List.of(
        new CellFlags(),
        new LayoutFlags(),
        new Flags(),
        new RunFlags(),
        new JobRunner.Flags(),
        new Output.Flags(),
        new ForceFlags());
  }

  @Override
  public void run(Settings flags, Terminal terminal) {
    Settings settings = withConfig(flags, terminal);
    TabulatedTest test =
        settings
            .get(TEST_KEY, Catalogue::tabulated)
            .orElseGet(() -> Catalogue.tabulated(flags.arguments().get(0)));
    Sampling sampling = sampling(settings);
    LayoutFlags.levels(settings, sampling.replications());
    Output output = Output.prepare(settings, terminal);
    TableExperiment experiment =
        TableExperiment.of(test, CellFlags.select(settings, test, terminal), sampling);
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
        shards.layout(TableLayout::read),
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
    CriticalValueReport report =
        new CriticalValueReport(
            Catalogue.tabulated(layout.keys().get(0).test()),
            rows,
            LayoutFlags.levels(settings, layout.provenance().replications()),
            LayoutFlags.titles(settings));
    output.show(
        report, List.of(), () -> out.ifPresent(file -> store(file, rows, layout.command())));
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
    List<String> keys = new ArrayList<>(List.of(TEST_KEY));
    Option.of(this).forEach(option -> keys.add(Option.key(option.flag())));
    TableKey.STATISTICS.stream().map(LayoutFlags::captionKey).forEach(keys::add);
    Map<String, Settings.Entry> config = Config.read(file, keys, terminal::notice);
    if (!config.containsKey(TEST_KEY)) {
      throw new InvalidInputException(
          file + " names no test; add a line such as test = \"johansen\" at its top");
    }
    if (flags.has(TERMS) || flags.has(STEPS)) {
      config.remove(Option.key(TERMS));
      config.remove(Option.key(STEPS));
    }
    return flags.over(config);
  }

  private static Sampling sampling(Settings settings) {
    Function<String, OptionalInt> count = text -> OptionalInt.of(Values.integer(text));
    return new Sampling(
        SourceFlags.replications(settings).orElse(Sampling.DEFAULT_REPLICATIONS),
        RunFlags.seed(settings),
        settings.get(TERMS, count).orElse(OptionalInt.empty()),
        settings.get(STEPS, count).orElse(OptionalInt.empty()));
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
