package org.cointsim.cli;

import java.util.List;
import org.cointsim.internal.cli.Program;

/** The {@code cointsim} program. */
public final class Main {
  private static final String BOUNDS_CHECKS = "jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK";

  private Main() {}

  /** Runs a command, and exits with 0 on success, 2 for bad input and 1 otherwise. */
  public static void main(String[] args) {
    // The kernels' offsets come from their own layout, never from input, and the tests run them
    // with the checks on. A library must not change the setting for its host, so it is made here.
    System.setProperty(BOUNDS_CHECKS, System.getProperty(BOUNDS_CHECKS, "0"));
    System.exit(Program.ofProcess().run(List.of(args)));
  }
}
