package org.cointsim.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cointsim.internal.method.Catalogue;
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

  /** The tests that have tables, each with its statistics. */
  @Override
  Map<String, String> choices() {
    Map<String, String> tests = new LinkedHashMap<>();
    if (chosen.isEmpty()) {
      Catalogue.tabulated()
          .forEach(
              test ->
                  tests.put(
                      test.name(),
                      String.join(", ", Lists.map(test.statistics(), Object::toString))));
      tests.putAll(Help.testFiles());
    }
    return tests;
  }
}
