package org.cointsim.cli;

import java.util.Arrays;
import java.util.List;
import org.cointsim.model.internal.EquationKind;

/** The residual-based and single-equation analyses. */
final class SingleEquations {
  static final List<Analysis> TESTS =
      Arrays.stream(EquationKind.values()).<Analysis>map(EquationAnalysis::new).toList();
  static final List<Analysis> MODELS = List.of(new LongRunAnalysis(), new OlsAnalysis());

  private SingleEquations() {}
}
