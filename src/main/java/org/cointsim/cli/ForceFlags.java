package org.cointsim.cli;

import com.beust.jcommander.Parameter;
import java.util.Optional;
import org.cointsim.internal.OutputFile;

/** The switch that lets a command replace files. */
final class ForceFlags {
  private static final String FORCE = "--force";

  @Parameter(names = FORCE, description = "replace output files that exist")
  boolean force;

  /** The file that an option names, if it is given, checked before any work. */
  static Optional<OutputFile> output(Settings settings, String flag) {
    boolean force = settings.isOn(FORCE);
    return settings.get(flag, text -> OutputFile.prepare(flag, Values.path(text), force));
  }
}
