package org.cointsim.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.cointsim.internal.io.FileClaims;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Format;
import org.cointsim.internal.report.format.HtmlPage;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.text.Recipe;

/** Where the result of {@code simulate}, {@code study}, {@code test} or {@code fit} goes. */
final class Output {
  static final Option<Format> FORMAT =
      Option.choice(
          "format",
          "format",
          List.of(Format.values()),
          "text (the default), csv, json, markdown or latex");
  static final Option<Path> REPORT =
      Option.path(
          "report",
          Option.Role.OUTPUT,
          "FILE.html",
          "also write one page with the tables, the charts and the command");
  static final Option<Path> CHARTS =
      Option.path("charts", Option.Role.OUTPUT, "FOLDER", "also save each chart there, as SVG");
  static final Option<Boolean> FORCE = Option.toggle("force", "replace output files that exist");
  static final List<Option<?>> OPTIONS = List.of(FORMAT, REPORT, CHARTS, FORCE);

  final Terminal terminal;
  private final Format format;

  /** Each writes the files of one option, from a report and its charts. */
  private final List<BiConsumer<Report, List<Chart>>> writers = new ArrayList<>();

  private Output(Terminal terminal, Format format) {
    this.terminal = terminal;
    this.format = format;
  }

  /** The format of standard output. */
  static Format format(Settings settings) {
    return settings.get(FORMAT).orElse(Format.TEXT);
  }

  /** The file that an option names, if it is given, checked before any work. */
  static Optional<OutputFile> file(Settings settings, Option<?> option) {
    return settings.get(
        option, path -> OutputFile.prepare(option.toString(), (Path) path, settings.isOn(FORCE)));
  }

  /** Checks the options and the files that they name, before any work. */
  static Output prepare(Settings settings, Terminal terminal) {
    return prepare(settings, terminal, () -> Recipes.of(settings));
  }

  /** As {@link #prepare(Settings, Terminal)}, where the page tells of another command. */
  static Output prepare(Settings settings, Terminal terminal, Supplier<Recipe> recipes) {
    Output output = new Output(terminal, format(settings));
    terminal.offerRecipe(recipes);
    if (settings.has(REPORT) || settings.has(CHARTS)) {
      output.prepareFiles(settings, recipes);
    }
    return output;
  }

  /**
   * Shows a report, as {@link Terminal#show} does, and writes its page and charts. Every output is
   * attempted even if another fails.
   *
   * @param files each writes one more output file of the command
   */
  void show(Report report, Runnable... files) {
    List<Runnable> steps = new ArrayList<>();
    steps.add(() -> terminal.show(report, format));
    Collections.addAll(steps, files);
    if (!writers.isEmpty()) {
      List<Chart> charts = new ArrayList<>();
      steps.add(() -> charts.addAll(report.charts()));
      writers.forEach(writer -> steps.add(() -> writer.accept(report, charts)));
    }
    attemptAll(steps, terminal);
  }

  /** Runs every step. Throws the first failure, having told of any others. */
  static void attemptAll(List<Runnable> steps, Terminal terminal) {
    List<RuntimeException> failures = new ArrayList<>();
    for (Runnable step : steps) {
      try {
        step.run();
      } catch (RuntimeException e) {
        failures.add(e);
      }
    }
    if (!failures.isEmpty()) {
      failures.stream()
          .skip(1)
          .forEach(failure -> terminal.error(String.valueOf(failure.getMessage())));
      throw failures.get(0);
    }
  }

  /** The folder comes first, because the page and other outputs may go into it. */
  private void prepareFiles(Settings settings, Supplier<Recipe> recipes) {

    settings.get(REPORT).ifPresent(page -> FileClaims.write(REPORT.toString(), page));
    settings
        .get(CHARTS, path -> new ChartFolder(path, settings.isOn(FORCE)).prepare())
        .ifPresent(folder -> writers.add((report, charts) -> folder.write(charts, terminal)));
    file(settings, REPORT)
        .ifPresent(
            file -> {
              Recipe recipe = recipes.get();
              writers.add(
                  (report, charts) ->
                      file.writeText(
                          "the page",
                          out -> out.write(HtmlPage.of(report.document(), charts, recipe))));
            });
  }
}
