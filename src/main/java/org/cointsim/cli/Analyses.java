package org.cointsim.cli;

import java.util.List;
import java.util.stream.Stream;
import org.cointsim.internal.Spelling;

/** The tests and the models that {@code test}, {@code fit} and {@code study} know. */
final class Analyses {
  static final List<Analysis> TESTS =
      Stream.of(
              List.<Analysis>of(new JohansenAnalysis()),
              SingleEquations.TESTS,
              RootBoundsFamily.TESTS,
              CommonFeatures.TESTS)
          .flatMap(List::stream)
          .toList();

  static final List<Analysis> MODELS =
      Stream.of(
              List.<Analysis>of(new VecmAnalysis()), CommonFeatures.MODELS, SingleEquations.MODELS)
          .flatMap(List::stream)
          .toList();

  private Analyses() {}

  /** The one of some analyses that has a name; {@code kind} says what they are, for the error. */
  static Analysis named(String kind, String name, List<Analysis> analyses) {
    List<String> names = analyses.stream().map(Analysis::name).toList();
    return analyses.get(names.indexOf(Spelling.oneOf(kind, name, names)));
  }
}
