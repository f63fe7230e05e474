package org.cointsim.cli;

import java.util.List;
import java.util.stream.Stream;

/** Finds the flags that name files. */
final class NamedPaths {
  private NamedPaths() {}

  /** The flags, of any command, whose values look like a pattern in the help. */
  static List<String> flagsShaped(String pattern) {
    Stream<List<Object>> analyses =
        Stream.concat(Analyses.TESTS.stream(), Analyses.MODELS.stream())
            .flatMap(analysis -> Stream.of(analysis.flags(), analysis.commandFlags()));
    return Stream.concat(Program.COMMANDS.stream().map(Command::flags), analyses)
        .flatMap(flags -> Option.declaredBy(flags).stream())
        .filter(option -> option.value().matches(pattern))
        .map(Option::flag)
        .distinct()
        .toList();
  }
}
