package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import org.cointsim.internal.report.format.Format;
import org.jspecify.annotations.Nullable;

/** The option that picks the output format. */
final class FormatFlags {
  static final String FORMAT = "--format";
  static final String HELP = "NAME text (the default), csv, json, markdown or latex";

  @Parameter(names = FORMAT, description = HELP)
  @Nullable String format;

  static Format format(Settings settings) {
    return settings.get(FORMAT, Format::parse).orElse(Format.TEXT);
  }
}
