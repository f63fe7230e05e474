package org.cointsim.internal.simulate.job;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Ranges;

/** Spells the command that simulates some cells again. */
final class TableCommandLine {
  private TableCommandLine() {}

  /** The command for some cells, with the options that say how they are simulated. */
  static String of(TabulatedTest test, List<TableKey> keys, String how) {
    return test.stored(of(keys, how));
  }

  private static String of(List<TableKey> keys, String how) {
    String criterion = keys.get(0).parameters().getOrDefault(Parameter.CRITERION, "");
    String lags =
        criterion.isEmpty()
            ? " --lags "
            : (keys.get(0).parameters().containsValue(Parameter.CHOSEN)
                    ? ""
                    : " --lags " + criterion)
                + " --max-lags ";
    return "cointsim simulate "
        + keys.get(0).test()
        + " --case "
        + distinct(keys, TableKey::deterministic)
        + " --statistic "
        + distinct(keys, TableKey::statistic)
        + " --trends "
        + range(keys, Parameter.TRENDS)
        + " --exogenous "
        + range(keys, Parameter.EXOGENOUS)
        + keys.get(0).own().stream()
            .filter(
                own ->
                    !List.of(Parameter.DUMMIES, Parameter.CRITERION, Parameter.DEFINITION)
                        .contains(own))
            .map(
                own ->
                    " "
                        + Option.flag(own.name())
                        + " '"
                        + distinct(
                            keys,
                            key ->
                                key.parameters()
                                    .getOrDefault(own, "")
                                    .replace(Parameter.CHOSEN, criterion))
                        + "'")
            .collect(Collectors.joining())
        + how
        + (keys.get(0).sampleSize() > 0
            ? " --sample-size " + distinct(keys, TableKey::sampleSize) + lags + keys.get(0).lags()
            : "");
  }

  /** The options of one simulation, with every default spelled out. */
  static String options(Provenance how) {
    return " --replications "
        + how.replications()
        + " --seed "
        + how.seed()
        + length(how.terms(), how.steps())
        + (how.isSingle() ? " --arithmetic " + how.arithmetic() : "");
  }

  /** The options for some terms or steps, where 0 is none. */
  static String length(int terms, int steps) {
    return (steps > 0 ? " --steps " + steps : "") + (terms > 0 ? " --terms " + terms : "");
  }

  private static String range(List<TableKey> keys, String column) {
    return Ranges.format(keys.stream().map(key -> key.column(column)).toList());
  }

  private static String distinct(List<TableKey> keys, Function<TableKey, Object> part) {
    return keys.stream()
        .map(part)
        .distinct()
        .map(Object::toString)
        .collect(Collectors.joining(","));
  }
}
