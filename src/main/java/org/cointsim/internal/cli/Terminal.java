package org.cointsim.internal.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.cointsim.data.Series;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.Result;
import org.cointsim.internal.data.Piped;
import org.cointsim.internal.inference.Observer;
import org.cointsim.internal.report.format.Format;
import org.cointsim.internal.report.format.Report;
import org.cointsim.internal.text.Recipe;
import org.cointsim.internal.text.Remedy;

/**
 * The process's surroundings. Results go to standard output; progress, notices and errors to
 * standard error. A request of {@code batch} has a {@link RequestTerminal} instead.
 */
class Terminal implements Observer {
  static final String FAULT =
      "an internal fault stopped the command; please report it with these lines";

  private final InputStream in;
  private final PrintStream out;
  private final PrintStream err;
  private final boolean interactive;
  private final boolean isProcess;
  private final Context context;
  private final Set<String> told = ConcurrentHashMap.newKeySet();

  /** {@code interactive} says whether {@code err} is a terminal, which can show a progress bar. */
  Terminal(
      InputStream in,
      PrintStream out,
      PrintStream err,
      boolean interactive,
      Map<String, String> environment) {
    this(in, Piped.of(in), out, err, interactive, environment);
  }

  /** The surroundings of one command of a batch, which cannot reach the process's streams. */
  Terminal(Piped data, Map<String, String> environment) {
    this(
        InputStream.nullInputStream(),
        data,
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8),
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8),
        false,
        environment);
  }

  private Terminal(
      InputStream in,
      Piped data,
      PrintStream out,
      PrintStream err,
      boolean interactive,
      Map<String, String> environment) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.interactive = interactive;
    isProcess = in == System.in;
    context =
        new Context(
            this,
            environment,
            data,
            (config, settings, size) -> StudyCommand.config(config, settings, this).process(size));
  }

  /** Standard input. */
  InputStream in() {
    return in;
  }

  /** What an analysis may use. */
  Context context() {
    return context;
  }

  /** The real streams, in UTF-8 whatever the locale. */
  static Terminal ofProcess() {
    return new Terminal(
        System.in,
        new PrintStream(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
        isTerminal(2),
        System.getenv());
  }

  /** Prints a result. */
  void print(String text) {
    out.print(text);
    if (out.checkError()) {
      throw new UncheckedIOException(
          "the output could not be written in full; check the disk or the pipe", new IOException());
    }
  }

  /**
   * Prints a report. Where a program reads the output, its notices go to standard error, and so
   * does whatever the CSV's columns have no place for.
   */
  void show(Report report, Format format) {
    // On one screen with the notices that were told already, the report does not repeat them.
    boolean oneScreen = interactive && (!isProcess || isTerminal(1));
    format.write(
        oneScreen && format != Format.JSON && report instanceof Result all
            ? all.noting(all.notices().stream().filter(notice -> !told.contains(notice)).toList())
            : report,
        this::print);
    if (format == Format.CSV) {
      describe(report);
    }
    if (format == Format.CSV || format == Format.JSON) {
      report.notices().stream()
          .filter(notice -> !told.contains(notice))
          .toList()
          .forEach(this::notice);
    }
  }

  /** Tells where a result came from, when the form that it was given in has no place for that. */
  void describe(Report report) {
    report.preamble().forEach(this::notice);
  }

  /** Is told, before any work, how the command's page would say that it was made. */
  void offerRecipe(Supplier<Recipe> recipe) {}

  /** Offers a way to read the data of an analysis again. */
  void offerData(Supplier<Series> data) {}

  @Override
  public void notice(String message) {
    String worded = Remedy.withFlags(message);
    told.add(worded);
    // On a terminal, the line may hold a progress bar.
    err.println((interactive ? ProgressDisplay.WIPE : "") + "cointsim: " + worded);
  }

  void error(String message) {
    notice("error: " + message);
  }

  /** Reports a failure that is the program's own. */
  void fault(RuntimeException failure) {
    error(FAULT);
    failure.printStackTrace(err);
  }

  @Override
  public <T> T track(long replications, String item, Function<LongConsumer, T> work) {
    return interactive
        ? ProgressDisplay.around(work, replications, err)
        : work.apply(new ProgressLog(replications, item, this::progress, System::nanoTime));
  }

  /** Java tells only whether input and output are both terminals; Linux tells of each stream. */
  private static boolean isTerminal(int stream) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + stream)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return hasConsole();
    }
  }

  /** JDK 22 to 24 have a console even when redirected, and a method that tells the difference. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
