package org.cointsim.internal.cli;

import java.util.List;
import java.util.Optional;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.text.Lists;

/** A command on the cells of a test's tables. Its options and examples depend on the test. */
abstract class CellCommand extends Command {
  /** The test, once the command line is known to name it. */
  final Optional<TabulatedTest> chosen;

  CellCommand(String name, String summary, List<String> usage, Optional<TabulatedTest> chosen) {
    super(name, summary, usage, List.of());
    this.chosen = chosen;
  }

  @Override
  List<Analysis> choices() {
    return Tests.ALL.stream()
        .filter(
            test -> chosen.isEmpty() && (Tests.FILES.contains(test) || test.tables().isPresent()))
        .toList();
  }

  @Override
  String describe(Analysis test) {
    return String.join(", ", Lists.map(test.tables().orElseThrow().statistics(), Object::toString));
  }
}
