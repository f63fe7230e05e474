package org.cointsim.cli;

import java.util.List;

/** The residual-based and single-equation analyses. */
final class SingleEquations {
  static final List<Analysis> TESTS = List.of();
  static final List<Analysis> MODELS = List.of();

  private SingleEquations() {}
}
