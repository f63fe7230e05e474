package org.cointsim.cli;

import java.util.List;

/** The analyses of common trends and common cycles. */
final class CommonFeatures {
  static final List<Analysis> TESTS = List.of(new CommonCyclesAnalysis());
  static final List<Analysis> MODELS = List.of(new FactorsAnalysis(), new CyclesAnalysis());

  private CommonFeatures() {}
}
