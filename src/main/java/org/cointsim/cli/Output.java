package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.List;
import org.cointsim.report.internal.Format;
import org.cointsim.report.internal.Report;
import org.jspecify.annotations.Nullable;

/** Where the result of {@code simulate}, {@code study}, {@code test} or {@code fit} goes. */
final class Output {
  /** The options that ask for more than standard output. */
  static final class Flags {
    @Parameter(names = FormatFlags.FORMAT, description = FormatFlags.HELP)
    @Nullable String format;
  }

  private final Terminal terminal;
  private final Format format;

  private Output(Terminal terminal, Format format) {
    this.terminal = terminal;
    this.format = format;
  }

  /** Checks the options, before any work. */
  static Output prepare(Settings settings, Terminal terminal) {
    return new Output(terminal, FormatFlags.format(settings));
  }

  /** Shows a report, as {@link Terminal#show} does. */
  void show(Report report, List<String> notes) {
    terminal.show(report, format, notes);
  }
}
