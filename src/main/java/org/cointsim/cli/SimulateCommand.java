package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.internal.Registry;
import org.cointsim.inference.internal.Simulator;
import org.cointsim.internal.Failures;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.OutputFile;
import org.cointsim.model.Statistic;
import org.cointsim.report.internal.CriticalValueReport;
import org.cointsim.simulate.internal.Sampling;
import org.cointsim.simulate.internal.TableExperiment;
import org.cointsim.simulate.internal.TabulatedTest;
import org.cointsim.simulate.lanes.internal.Kernel;
import org.cointsim.table.internal.Distribution;
import org.cointsim.table.internal.Levels;
import org.cointsim.table.internal.Provenance;
import org.cointsim.table.internal.TableFile;
import org.jspecify.annotations.Nullable;

/** {@code simulate}: makes a table of critical values, prints it, and stores it if asked. */
final class SimulateCommand implements Command {
  private static final String TEST_KEY = "test";
  private static final String TERMS = "--terms";
  private static final String STEPS = "--steps";
  private static final String OUT = "--out";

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
        names = OUT,
        description =
            "FILE.h5 also store the whole distributions, for 'table --from' and 'pvalue --from'")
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
        "simulate " + String.join("|", Registry.tabulatedNames()) + " [OPTIONS]",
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
        new Output.Flags(),
        new ForceFlags());
  }

  @Override
  public void run(Settings flags, Terminal terminal) {
    Settings settings = withConfig(flags, terminal);
    TabulatedTest test =
        settings
            .get(TEST_KEY, Registry::tabulated)
            .orElseGet(() -> Registry.tabulated(flags.arguments().get(0)));
    List<Double> levels = LayoutFlags.levels(settings);
    Output output = Output.prepare(settings, terminal);
    Simulator simulator = RunFlags.simulator(settings, terminal);
    Sampling sampling = sampling(settings);
    levels.forEach(level -> Levels.require(sampling.replications(), level));
    TableExperiment experiment =
        TableExperiment.of(test, CellFlags.select(settings, test, terminal), sampling);

    Optional<OutputFile> out = ForceFlags.output(settings, OUT);
    warnOfFewTerms(experiment, terminal);

    long start = System.nanoTime();
    List<Distribution> rows = simulator.run(experiment);
    terminal.notice(
        "simulated "
            + experiment.provenance()
            + ", in "
            + Numbers.fixed((System.nanoTime() - start) / 1e9, 1)
            + " s on the "
            + Kernel.current());
    // Each of the two outputs is attempted even if the other fails.
    try {
      out.ifPresent(file -> store(file, rows, experiment));
    } finally {
      output.show(
          new CriticalValueReport(test, rows, levels, LayoutFlags.titles(settings)), List.of());
    }
  }

  /** The flags, laid over the config if the argument names one. */
  private Settings withConfig(Settings flags, Terminal terminal) {
    String argument =
        flags.firstArgument("a test or a config, as in 'cointsim " + examples().get(0) + "'");
    flags.allowArguments(1);
    Path file = Values.path(argument);
    boolean looksLikeFile =
        argument.contains(".") || file.getParent() != null || Files.isRegularFile(file);
    if (Registry.tabulatedNames().contains(argument) || !looksLikeFile) {
      return flags;
    }
    List<String> keys = new ArrayList<>(List.of(TEST_KEY));
    Option.of(this).forEach(option -> keys.add(Option.key(option.flag())));
    Arrays.stream(Statistic.values()).map(LayoutFlags::captionKey).forEach(keys::add);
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

  private static void store(OutputFile file, List<Distribution> rows, TableExperiment experiment) {
    try {
      TableFile.write(file, rows, experiment.command());
    } catch (IOException e) {
      throw new UncheckedIOException(
          "the table is printed, but could not be stored: " + Failures.reason(e), e);
    }
  }
}
