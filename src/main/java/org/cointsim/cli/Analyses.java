package org.cointsim.cli;

import java.util.List;
import org.cointsim.internal.Spelling;
import org.cointsim.model.internal.EquationKind;

/** The tests and the models that {@code test}, {@code fit} and {@code study} know. */
final class Analyses {
  static final List<Analysis> TESTS =
      List.of(
          new JohansenAnalysis(),
          new EquationAnalysis(EquationKind.ADF),
          new EquationAnalysis(EquationKind.ENGLE_GRANGER),
          new EquationAnalysis(EquationKind.PHILLIPS_OULIARIS),
          new EquationAnalysis(EquationKind.HORVATH_WATSON),
          new EquationAnalysis(EquationKind.ARDL_BOUNDS),
          new RootBoundsAnalysis(),
          new CommonCyclesAnalysis());

  static final List<Analysis> MODELS =
      List.of(
          new VecmAnalysis(),
          new FactorsAnalysis(),
          new CyclesAnalysis(),
          new LongRunAnalysis(),
          new OlsAnalysis());

  private Analyses() {}

  /** The one of some analyses that has a name; {@code kind} says what they are, for the error. */
  static Analysis named(String kind, String name, List<Analysis> analyses) {
    List<String> names = analyses.stream().map(Analysis::name).toList();
    return analyses.get(names.indexOf(Spelling.oneOf(kind, name, names)));
  }
}
