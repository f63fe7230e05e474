package org.cointsim.internal.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.cli.batch.Columns;
import org.cointsim.internal.cli.batch.Request;
import org.cointsim.internal.data.Piped;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.report.format.Format;
import org.cointsim.internal.report.format.HtmlPage;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.text.Recipe;
import org.cointsim.internal.text.Remedy;
import org.jspecify.annotations.Nullable;

/** The surroundings of one request of a batch. They keep what a terminal would print. */
final class RequestTerminal extends Terminal {
  /**
   * A result, from which any part of an answer can be made without more computing.
   *
   * @param report the result
   * @param format the format of its text
   * @param recipe how it was made
   * @param data reads its data again, if it has any
   */
  record Shown(Report report, Format format, Recipe recipe, Optional<Supplier<Series>> data) {
    /** Some of its parts, by their names in an answer, with any advice reworded. */
    Map<String, Object> parts(List<Request.Part> wanted, UnaryOperator<String> wording) {

      Map<String, Object> parts = new LinkedHashMap<>();
      for (Request.Part part : wanted) {
        switch (part) {
          case ROWS -> parts.put("rows", Columns.of(report.records()));
          case JSON -> parts.put("json", Format.tree(report, wording));
          case TEXT -> parts.put("text", format.render(report, wording));
          case HTML ->
              parts.put(
                  "html",
                  HtmlPage.of(report.document().reworded(wording), report.charts(), recipe));
          case SERIES -> {
            data.ifPresent(series -> parts.put("series", Columns.of(series.get())));
            report.regression().ifPresent(rows -> parts.put("regression", Columns.of(rows)));
          }
        }
      }
      parts.put("source", report.preamble());
      return parts;
    }
  }

  private final Consumer<String> progress;
  private final StringBuilder printed = new StringBuilder();
  private final Set<String> notices = new LinkedHashSet<>();
  private final List<String> errors = new ArrayList<>();
  private final Map<String, Supplier<Records>> files = new LinkedHashMap<>();
  private Recipe recipe;
  private @Nullable Supplier<Series> data;
  private @Nullable Shown shown;

  /** {@code progress} is told of the work as it goes, perhaps from several threads. */
  RequestTerminal(
      List<String> words, Piped data, Map<String, String> environment, Consumer<String> progress) {
    super(data, environment);
    this.progress = progress;
    recipe = new Recipe(words, Map.of(), Map.of());
  }

  @Override
  void print(String text) {
    printed.append(text);
  }

  @Override
  void show(Report report, Format format) {
    shown = new Shown(report, format, recipe, Optional.ofNullable(data));
    report.notices().forEach(this::notice);
    if (report instanceof Result result) {
      result.files().forEach((option, file) -> files.put(option.key(), file));
    }
  }

  @Override
  void describe(Report report) {
    if (shown == null) {
      show(report, Format.TEXT);
    }
  }

  @Override
  void offerRecipe(Supplier<Recipe> offered) {
    recipe = offered.get();
  }

  @Override
  void offerData(Supplier<Series> offered) {
    data = offered;
  }

  @Override
  public synchronized void notice(String message) {
    notices.add(Remedy.withFlags(message));
  }

  @Override
  public void progress(String message) {
    progress.accept(Remedy.withFlags(message));
  }

  @Override
  void error(String message) {
    errors.add(Remedy.withFlags(message));
  }

  @Override
  void fault(RuntimeException failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    error(FAULT + "\n" + trace);
  }

  Optional<Shown> shown() {
    return Optional.ofNullable(shown);
  }

  /** What was printed that is no result, such as the help. */
  String printed() {
    return printed.toString();
  }

  synchronized List<String> notices() {
    return List.copyOf(notices);
  }

  List<String> errors() {
    return errors;
  }

  /** The columns of one of the analysis's other outputs. */
  Map<String, List<@Nullable Object>> file(String key) {
    Supplier<Records> file = files.get(key);
    if (file == null) {
      throw new InvalidInputException(
          Option.flag(key) + ": this result has none to give; leave it out");
    }
    return Columns.turned(file.get());
  }
}
