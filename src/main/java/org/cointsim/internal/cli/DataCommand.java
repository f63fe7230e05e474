package org.cointsim.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.DataAnalysis;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.report.format.Csv;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Remedy;

/** {@code test} or {@code fit}, before it is known which analysis is meant. */
final class DataCommand extends Command {
  private static final List<Option<?>> SHARED = Option.all(DataOptions.READING, Output.OPTIONS);

  static final DataCommand TEST =
      new DataCommand("test", "Test a data file for cointegration.", "test", Catalogue.TESTS);
  static final DataCommand FIT =
      new DataCommand("fit", "Estimate a model on a data file.", "model", Catalogue.MODELS);

  static final Command FIRST_LOOK = new Chosen("", Catalogue.FIRST_LOOK);

  private static final String DATA =
      " DATA... [OPTIONS]   (CSV, text, xlsx, xls, dta or gdt; - is standard input)";

  private final String kind;
  final List<Analysis> analyses;

  /** Takes what its analyses are called, and those. */
  private DataCommand(String name, String summary, String kind, List<Analysis> analyses) {
    super(
        name,
        summary,
        List.of(
            name + " NAME" + DATA,
            name + " NAME --help           (lists the " + kind + "'s own options)"),
        List.of());
    this.kind = kind;
    this.analyses = analyses;
  }

  @Override
  public List<Analysis> choices() {
    return equals(TEST) ? Tests.ALL : analyses;
  }

  @Override
  public List<String> examples() {
    return analyses.stream().map(analysis -> analysis.examples().get(0)).toList();
  }

  @Override
  public List<Option<?>> options() {
    return SHARED;
  }

  /** The options of all its analyses. */
  List<Option<?>> analysisOptions() {
    return analyses.stream()
        .flatMap(analysis -> new Chosen(name(), analysis).options().stream())
        .toList();
  }

  @Override
  public Command narrowedBy(List<String> words) {
    return Command.firstArgument(words, this::analysisOptions)
        .<Command>map(
            word ->
                new Chosen(
                    name(),
                    equals(TEST) ? Tests.named(word) : Catalogue.named(kind, word, analyses)))
        .orElse(this);
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    throw new InvalidInputException(
        "name a " + kind + " and a data file, as in 'cointsim " + examples().get(0) + "'");
  }

  /** An analysis after the name of its command, which is empty if it stands alone. */
  private static final class Chosen extends Command {
    private final boolean alone;
    private final DataAnalysis analysis;

    Chosen(String command, DataAnalysis analysis) {
      super(
          (command + " " + analysis.name()).strip(),
          analysis.summary(),
          List.of((command + " " + analysis.name()).strip() + DATA),
          analysis.examples());
      alone = command.isEmpty();
      this.analysis = analysis;
    }

    @Override
    public List<Option<?>> options() {
      return Option.all(
          analysis.options(),
          analysis.dataOptions(),
          List.of(
              InferenceOptions.THREADS.meaning(
                  "the most threads to use; this command needs only one")),
          SHARED);
    }

    @Override
    public List<Option<?>> otherOutputs() {
      return analysis.dataOptions().stream()
          .filter(option -> option.role() == Option.Role.OUTPUT)
          .toList();
    }

    @Override
    public void run(Settings settings, Terminal terminal) {
      InferenceOptions.executor(settings); // Refuses a bad --threads, even where it is not used.
      Output output = Output.prepare(settings, terminal);
      Map<Option<?>, OutputFile> files = new LinkedHashMap<>();
      otherOutputs()
          .forEach(
              option -> Output.file(settings, option).ifPresent(file -> files.put(option, file)));
      Result result = analysis.analyse(named(settings), terminal.context());

      terminal.offerData(() -> Input.read(named(settings), terminal.context()).data());
      output.show(
          result.noting(Lists.map(result.notices(), Remedy::withFlags)),
          files.entrySet().stream()
              .<Runnable>map(
                  file ->
                      () ->
                          file.getValue()
                              .writeText(
                                  "the " + file.getKey().key(),
                                  out ->
                                      Csv.write(
                                          out,
                                          Objects.requireNonNull(result.files().get(file.getKey()))
                                              .get())))
              .toArray(Runnable[]::new));
    }

    /** An analysis finds its name in the first argument, and the data after it. */
    private Settings named(Settings settings) {
      return alone
          ? new Settings(
              Lists.led(name(), settings.arguments()), settings.entries(), settings.line())
          : settings;
    }
  }
}
